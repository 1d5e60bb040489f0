// The methods of `f32` and `f64`. Their constants are in the modules of those names.

use super::FpCategory;
use crate::cmp::Ordering;
use crate::intrinsics::{self, Math, float_math, transmute};
use crate::panicking::{panic_joined, piece};

#[unstable]
pub trait FloatToInt<Int> {
    fn truncated(value: Self) -> Int;
}

macro_rules! float_to_int {
    ($t:ty) => {
        impl FloatToInt<$t> for f32 {
            fn truncated(value: f32) -> $t {
                value as $t
            }
        }

        impl FloatToInt<$t> for f64 {
            fn truncated(value: f64) -> $t {
                value as $t
            }
        }
    };
}

each_integer!(float_to_int);

macro_rules! from_host {
    ($($name:ident($($other:ident)?) $function:ident),*) => {$(
        pub fn $name(self $(, $other: Self)?) -> Self {
            float_math(Math::$function, self as f64, ($($other as f64,)? 0.0,).0) as Self
        }
    )*};
}

macro_rules! float_methods {
    ($t:ident, $bits:ty, $signed_bits:ty) => {
        impl $t {
            pub const fn to_bits(self) -> $bits {
                unsafe { transmute(self) }
            }

            pub const fn from_bits(v: $bits) -> Self {
                unsafe { transmute(v) }
            }

            pub const fn is_nan(self) -> bool {
                self != self
            }

            pub const fn is_infinite(self) -> bool {
                self.abs() == Self::INFINITY
            }

            pub const fn is_finite(self) -> bool {
                self.abs() < Self::INFINITY
            }

            pub const fn is_subnormal(self) -> bool {
                self != 0.0 && self.abs() < Self::MIN_POSITIVE
            }

            pub const fn is_normal(self) -> bool {
                self.is_finite() && self.abs() >= Self::MIN_POSITIVE
            }

            pub const fn classify(self) -> FpCategory {
                match self {
                    _ if self.is_nan() => FpCategory::Nan,
                    _ if self.is_infinite() => FpCategory::Infinite,
                    _ if self.is_subnormal() => FpCategory::Subnormal,
                    _ if self.is_normal() => FpCategory::Normal,
                    _ => FpCategory::Zero,
                }
            }

            pub const fn is_sign_positive(self) -> bool {
                !self.is_sign_negative()
            }

            pub const fn is_sign_negative(self) -> bool {
                (self.to_bits() as $signed_bits) < 0
            }

            pub const fn next_up(self) -> Self {
                if !(self < Self::INFINITY) {
                    return self;
                }
                Self::from_bits(if self < 0.0 { self.to_bits() - 1 } else { self.abs().to_bits() + 1 })
            }

            pub const fn next_down(self) -> Self {
                -(-self).next_up()
            }

            pub const fn recip(self) -> Self {
                1.0 / self
            }

            pub const fn to_degrees(self) -> Self {
                self * 57.295779513082320877
            }

            pub const fn to_radians(self) -> Self {
                self * (crate::$t::consts::PI / 180.0)
            }

            pub const fn max(self, other: Self) -> Self {
                if self < other || self != self { other } else { self }
            }

            pub const fn min(self, other: Self) -> Self {
                if other < self || self != self { other } else { self }
            }

            pub const fn midpoint(self, other: Self) -> Self {
                if (self + other).is_finite() { (self + other) / 2.0 } else { self / 2.0 + other / 2.0 }
            }

            pub unsafe fn to_int_unchecked<Int>(self) -> Int
            where
                Self: FloatToInt<Int>,
            {
                Self::truncated(self)
            }

            pub fn total_cmp(&self, other: &Self) -> Ordering {
                let rank = |value: Self| if value.is_sign_negative() { !value.to_bits() } else { (-value).to_bits() };
                rank(*self).cmp(&rank(*other))
            }

            pub const fn clamp(self, min: Self, max: Self) -> Self {
                if !(min <= max) { empty_interval(min, max) }
                if self < min { min } else if self > max { max } else { self }
            }

            pub const fn abs(self) -> Self {
                intrinsics::float_abs(self)
            }

            #[deprecated]
            pub fn abs_sub(self, other: Self) -> Self {
                if self <= other { 0.0 } else { self - other }
            }

            pub const fn signum(self) -> Self {
                if self.is_nan() { Self::NAN } else { Self::copysign(1.0, self) }
            }

            pub const fn copysign(self, sign: Self) -> Self {
                if sign.is_sign_negative() { -self.abs() } else { self.abs() }
            }

            pub const fn floor(self) -> Self {
                intrinsics::float_floor(self)
            }

            pub const fn ceil(self) -> Self {
                intrinsics::float_ceil(self)
            }

            pub const fn trunc(self) -> Self {
                intrinsics::float_trunc(self)
            }

            pub const fn fract(self) -> Self {
                self - self.trunc()
            }

            pub const fn round(self) -> Self {
                if self.fract().abs() >= 0.5 { self.trunc() + self.signum() } else { self.trunc() }
            }

            pub const fn round_ties_even(self) -> Self {
                intrinsics::float_round_ties_even(self)
            }

            pub const fn mul_add(self, a: Self, b: Self) -> Self {
                intrinsics::float_mul_add(self as f64, a as f64, b as f64, size_of::<Self>() == 4) as Self
            }

            pub fn div_euclid(self, rhs: Self) -> Self {
                let quotient = (self / rhs).trunc();
                if self % rhs < 0.0 { quotient - rhs.signum() } else { quotient }
            }

            pub fn rem_euclid(self, rhs: Self) -> Self {
                let remainder = self % rhs;
                if remainder < 0.0 { remainder + rhs.abs() } else { remainder }
            }

            // By repeated squaring, which rounds as a native build does and not as `powf` would.
            pub fn powi(mut self, n: i32) -> Self {
                let (mut power, mut remaining): (Self, u32) = (1.0, n.unsigned_abs());
                while remaining > 0 {
                    if remaining % 2 == 1 {
                        power *= self;
                    }
                    self *= self;
                    remaining /= 2;
                }
                if n < 0 { 1.0 / power } else { power }
            }

            pub fn sqrt(self) -> Self {
                intrinsics::float_sqrt(self)
            }

            pub fn log(self, base: Self) -> Self {
                self.ln() / base.ln()
            }

            pub fn sin_cos(self) -> (Self, Self) {
                (self.sin(), self.cos())
            }

            from_host!(sin() Sin, cos() Cos, tan() Tan, asin() Asin, acos() Acos, atan() Atan, atan2(other) Atan2);
            from_host!(sinh() Sinh, cosh() Cosh, tanh() Tanh, cbrt() Cbrt, hypot(other) Hypot, powf(n) Pow);
            from_host!(exp() Exp, exp2() Exp2, exp_m1() ExpM1, ln() Ln, ln_1p() Ln1p, log2() Log2, log10() Log10);

            // `ln(x + sqrt(x² + 1))`, arranged to keep its precision near zero and not to overflow.
            pub fn asinh(self) -> Self {
                let (x, inverse) = (self.abs(), 1.0 / self.abs());
                (x + x / (inverse + inverse.hypot(1.0))).ln_1p().copysign(self)
            }

            pub fn acosh(self) -> Self {
                if self < 1.0 { Self::NAN } else { (self + (self - 1.0).sqrt() * (self + 1.0).sqrt()).ln() }
            }

            pub fn atanh(self) -> Self {
                (2.0 * self / (1.0 - self)).ln_1p() / 2.0
            }
        }
    };
}

float_methods!(f32, u32, i32);
float_methods!(f64, u64, i64);

const fn empty_interval<T: crate::fmt::Debug + Copy>(min: T, max: T) -> ! {
    use crate::fmt::rt::Argument;
    let (min, max) = (Argument::new(&min, T::fmt), Argument::new(&max, T::fmt));
    panic_joined(&[piece(&"min > max, or either was NaN. min = "), min, piece(&", max = "), max])
}
