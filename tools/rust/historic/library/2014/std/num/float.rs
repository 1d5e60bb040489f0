//! The functions of floating-point numbers.

use base::intrinsics::{math, math2};
use f64::consts;
use num::{Bounded, cast, one};

#[deriving(Eq, Show)]
pub enum FPCategory { FPNaN, FPInfinite, FPZero, FPSubnormal, FPNormal }

fn narrow<F: NumCast>(value: f64) -> F { cast(value).unwrap() }

macro_rules! float_trait((
    constants: $($constant:ident = $value:expr),*;
    unary: $($unary:ident = $unary_name:expr),*;
    binary: $($binary:ident = $binary_name:expr),*;
) => (
    #[condensed]
    pub trait Float: Signed + Primitive {
        fn mantissa_digits(unused_self: Option<Self>) -> uint;
        fn digits(unused_self: Option<Self>) -> uint;
        fn epsilon() -> Self;
        fn min_exp(unused_self: Option<Self>) -> int;
        fn max_exp(unused_self: Option<Self>) -> int;
        fn min_10_exp(unused_self: Option<Self>) -> int;
        fn max_10_exp(unused_self: Option<Self>) -> int;
        fn min_pos_value(unused_self: Option<Self>) -> Self;

        $(fn $constant() -> Self { narrow($value) })*
        $(fn $unary(self) -> Self { math($unary_name, self) })*
        $(fn $binary(self, other: Self) -> Self { math2($binary_name, self, other) })*

        fn is_nan(self) -> bool { self != self }
        fn is_infinite(self) -> bool { self.abs() > Bounded::max_value() }
        fn is_finite(self) -> bool { self.abs() <= Bounded::max_value() }
        fn is_normal(self) -> bool { self.classify() == FPNormal }
        fn classify(self) -> FPCategory { category_of(self) }
        fn ldexp(value: Self, exponent: int) -> Self { math2("ldexp", value, narrow(exponent as f64)) }
        fn frexp(self) -> (Self, int) { fraction_and_exponent(self) }
        fn integer_decode(self) -> (u64, i16, i8) { decode(self) }
        fn fract(self) -> Self { self - self.trunc() }
        fn mul_add(self, factor: Self, term: Self) -> Self { self * factor + term }
        fn recip(self) -> Self { one::<Self>() / self }
        fn rsqrt(self) -> Self { self.sqrt().recip() }
        fn log(self, base: Self) -> Self { self.ln() / base.ln() }
        fn sin_cos(self) -> (Self, Self) { (self.sin(), self.cos()) }
        fn to_degrees(self) -> Self { self * (narrow::<Self>(180.0) / narrow(consts::PI)) }
        fn to_radians(self) -> Self { self * (narrow::<Self>(consts::PI) / narrow(180.0)) }

        fn powi(self, exponent: i32) -> Self {
            let power = ::num::pow(self, (exponent as int).abs() as uint);
            if exponent < 0 { power.recip() } else { power }
        }
    }
))

float_trait!(
    constants:
        nan = ::f64::NAN, infinity = ::f64::INFINITY, neg_infinity = ::f64::NEG_INFINITY, neg_zero = -0.0,
        sqrt2 = consts::SQRT2, frac_1_sqrt2 = consts::FRAC_1_SQRT2, pi = consts::PI, two_pi = consts::PI_2,
        frac_pi_2 = consts::FRAC_PI_2, frac_pi_3 = consts::FRAC_PI_3, frac_pi_4 = consts::FRAC_PI_4,
        frac_pi_6 = consts::FRAC_PI_6, frac_pi_8 = consts::FRAC_PI_8, frac_1_pi = consts::FRAC_1_PI,
        frac_2_pi = consts::FRAC_2_PI, frac_2_sqrtpi = consts::FRAC_2_SQRTPI, e = consts::E, log2_e = consts::LOG2_E,
        log10_e = consts::LOG10_E, ln_2 = consts::LN_2, ln_10 = consts::LN_10;
    unary:
        floor = "floor", ceil = "ceil", round = "round", trunc = "trunc", sqrt = "sqrt", cbrt = "cbrt", sin = "sin",
        cos = "cos", tan = "tan", asin = "asin", acos = "acos", atan = "atan", exp = "exp", exp2 = "exp2",
        exp_m1 = "expm1", ln = "log", log2 = "log2", log10 = "log10", ln_1p = "log1p", sinh = "sinh", cosh = "cosh",
        tanh = "tanh", asinh = "asinh", acosh = "acosh", atanh = "atanh";
    binary:
        next_after = "nextafter", max = "fmax", min = "fmin", powf = "pow", hypot = "hypot", atan2 = "atan2";
)

fn category_of<F: Float>(value: F) -> FPCategory {
    if value.is_nan() { return FPNaN; }
    if value.is_infinite() { return FPInfinite; }
    if value.is_zero() { return FPZero; }
    if value.abs() < Float::min_pos_value(Some(value)) { FPSubnormal } else { FPNormal }
}

/// Halving and doubling are exact.
fn fraction_and_exponent<F: Float>(value: F) -> (F, int) {
    if value.is_zero() || !value.is_finite() { return (value, 0); }
    let half: F = narrow(0.5);
    let (mut fraction, mut exponent) = (value, 0i);
    while fraction.abs() >= one() {
        fraction = fraction * half;
        exponent += 1;
    }
    while fraction.abs() < half {
        fraction = fraction / half;
        exponent -= 1;
    }
    (fraction, exponent)
}

/// The mantissa, exponent and sign as they are stored. The exponents of the special values lie just outside the range.
fn decode<F: Float>(value: F) -> (u64, i16, i8) {
    let digits = Float::mantissa_digits(Some(value)) as int;
    let (scaled, exponent) = match value.classify() {
        FPNormal => value.abs().frexp(),
        FPNaN => (narrow(0.75), Float::max_exp(Some(value)) + 1),
        FPInfinite => (narrow(0.5), Float::max_exp(Some(value)) + 1),
        FPZero | FPSubnormal => (value.abs() / Float::min_pos_value(Some(value)), Float::min_exp(Some(value)) - 1)
    };
    let mantissa: F = Float::ldexp(scaled, digits);
    (mantissa.to_u64().unwrap(), (exponent - digits) as i16, if value.is_negative() { -1 } else { 1 })
}
