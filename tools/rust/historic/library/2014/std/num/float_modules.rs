//! `std::f32` and `std::f64`.

macro_rules! float_modules(($($T:ident { $($LIMIT:ident: $Limit:ident = $limit:expr),* })*) => ($(
    pub mod $T {
        use num::strconv::{DigAll, DigExact, DigMax, ExpBin, exponential_text, float_text, parse_float};

        $(pub static $LIMIT: $Limit = $limit;)*
        pub static RADIX: uint = 2;
        pub static MIN_VALUE: $T = -MAX_VALUE;
        pub static NAN: $T = 0.0 / 0.0;
        pub static INFINITY: $T = 1.0 / 0.0;
        pub static NEG_INFINITY: $T = -1.0 / 0.0;

        pub mod consts {
            pub static PI: $T = 3.141592653589793;
            pub static PI_2: $T = 6.283185307179586;
            pub static FRAC_PI_2: $T = 1.5707963267948966;
            pub static FRAC_PI_3: $T = 1.0471975511965979;
            pub static FRAC_PI_4: $T = 0.7853981633974483;
            pub static FRAC_PI_6: $T = 0.5235987755982989;
            pub static FRAC_PI_8: $T = 0.39269908169872414;
            pub static FRAC_1_PI: $T = 0.3183098861837907;
            pub static FRAC_2_PI: $T = 0.6366197723675814;
            pub static FRAC_2_SQRTPI: $T = 1.1283791670955126;
            pub static SQRT2: $T = 1.4142135623730951;
            pub static FRAC_1_SQRT2: $T = 0.7071067811865476;
            pub static E: $T = 2.718281828459045;
            pub static LOG2_E: $T = 1.4426950408889634;
            pub static LOG10_E: $T = 0.4342944819032518;
            pub static LN_2: $T = 0.6931471805599453;
            pub static LN_10: $T = 2.302585092994046;
        }

        pub fn to_str(value: $T) -> ~str { float_text(value, 10, DigAll) }
        pub fn to_str_hex(value: $T) -> ~str { float_text(value, 16, DigAll) }
        pub fn to_str_exact(value: $T, digits: uint) -> ~str { float_text(value, 10, DigExact(digits)) }
        pub fn to_str_digits(value: $T, digits: uint) -> ~str { float_text(value, 10, DigMax(digits)) }

        pub fn to_str_exp_exact(value: $T, digits: uint, upper: bool) -> ~str {
            exponential_text(value, DigExact(digits), upper)
        }

        pub fn to_str_exp_digits(value: $T, digits: uint, upper: bool) -> ~str {
            exponential_text(value, DigMax(digits), upper)
        }

        pub fn to_str_radix_special(value: $T, radix: uint) -> (~str, bool) {
            (float_text(value, radix, DigAll), !value.is_finite())
        }

        pub fn from_str_hex(text: &str) -> Option<$T> { parse_float(text, 16, ExpBin) }
    }
)*))

float_modules!(
    f32 {
        MANTISSA_DIGITS: uint = 24, DIGITS: uint = 6, EPSILON: f32 = 1.1920928955078125e-7,
        MIN_POS_VALUE: f32 = 1.1754943508222875e-38, MAX_VALUE: f32 = 3.4028234663852886e38,
        MIN_EXP: int = -125, MAX_EXP: int = 128, MIN_10_EXP: int = -37, MAX_10_EXP: int = 38
    }
    f64 {
        MANTISSA_DIGITS: uint = 53, DIGITS: uint = 15, EPSILON: f64 = 2.220446049250313e-16,
        MIN_POS_VALUE: f64 = 2.2250738585072014e-308, MAX_VALUE: f64 = 1.7976931348623157e308,
        MIN_EXP: int = -1021, MAX_EXP: int = 1024, MIN_10_EXP: int = -307, MAX_10_EXP: int = 308
    }
)
