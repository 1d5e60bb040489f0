// The constants of `f32` and `f64`, both on the types and in the modules of the same names.

macro_rules! limits {
    ($t:ty; $($name:ident: $type:ty = $value:expr;)*) => {
        impl $t {
            $(pub const $name: $type = $value;)*
        }

        $(pub const $name: $type = $value;)*

        pub mod consts {
            pub const PI: $t = 3.14159265358979323846;
            pub const TAU: $t = 6.28318530717958647693;
            pub const E: $t = 2.71828182845904523536;
            pub const EULER_GAMMA: $t = 0.57721566490153286061;
            pub const GOLDEN_RATIO: $t = 1.61803398874989484820;
            pub const FRAC_PI_2: $t = 1.57079632679489661923;
            pub const FRAC_PI_3: $t = 1.04719755119659774615;
            pub const FRAC_PI_4: $t = 0.78539816339744830962;
            pub const FRAC_PI_6: $t = 0.52359877559829887308;
            pub const FRAC_PI_8: $t = 0.39269908169872415481;
            pub const FRAC_1_PI: $t = 0.31830988618379067154;
            pub const FRAC_2_PI: $t = 0.63661977236758134308;
            pub const FRAC_2_SQRT_PI: $t = 1.12837916709551257390;
            pub const SQRT_2: $t = 1.41421356237309504880;
            pub const FRAC_1_SQRT_2: $t = 0.70710678118654752440;
            pub const LN_2: $t = 0.69314718055994530942;
            pub const LN_10: $t = 2.30258509299404568402;
            pub const LOG2_E: $t = 1.44269504088896340736;
            pub const LOG2_10: $t = 3.32192809488736234787;
            pub const LOG10_E: $t = 0.43429448190325182765;
            pub const LOG10_2: $t = 0.30102999566398119521;
        }
    };
}

pub mod f32 {
    limits! {
        f32;
        RADIX: u32 = 2;
        MANTISSA_DIGITS: u32 = 24;
        DIGITS: u32 = 6;
        EPSILON: f32 = 1.1920929e-7;
        MIN: f32 = -3.4028235e38;
        MIN_POSITIVE: f32 = 1.1754944e-38;
        MAX: f32 = 3.4028235e38;
        MIN_EXP: i32 = -125;
        MAX_EXP: i32 = 128;
        MIN_10_EXP: i32 = -37;
        MAX_10_EXP: i32 = 38;
        NAN: f32 = f32::from_bits(0x7fc0_0000);
        INFINITY: f32 = 1.0 / 0.0;
        NEG_INFINITY: f32 = -1.0 / 0.0;
    }
}

pub mod f64 {
    limits! {
        f64;
        RADIX: u32 = 2;
        MANTISSA_DIGITS: u32 = 53;
        DIGITS: u32 = 15;
        EPSILON: f64 = 2.220446049250313e-16;
        MIN: f64 = -1.7976931348623157e308;
        MIN_POSITIVE: f64 = 2.2250738585072014e-308;
        MAX: f64 = 1.7976931348623157e308;
        MIN_EXP: i32 = -1021;
        MAX_EXP: i32 = 1024;
        MIN_10_EXP: i32 = -307;
        MAX_10_EXP: i32 = 308;
        NAN: f64 = f64::from_bits(0x7ff8_0000_0000_0000);
        INFINITY: f64 = 1.0 / 0.0;
        NEG_INFINITY: f64 = -1.0 / 0.0;
    }
}
