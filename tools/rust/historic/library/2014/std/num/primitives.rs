//! The numeric traits of the built-in numbers.

use base::intrinsics::{add_overflows, count_ones, integer_text, leading_zeros, math, math2, mul_overflows};
use base::intrinsics::{sub_overflows, trailing_zeros};
use from_str::FromStr;
use num::strconv::{DigAll, ExpDec, ExpNone, float_text, parse_float, parse_integer};
use num::{Bitwise, Bounded, CheckedDiv, FromStrRadix, One, ToStrRadix, Zero};

macro_rules! numbers(($($T:ident $to:ident $MIN:ident $MAX:ident),*) => ($(
    impl Add<$T, $T> for $T { fn add(&self, other: &$T) -> $T { *self + *other } }
    impl Sub<$T, $T> for $T { fn sub(&self, other: &$T) -> $T { *self - *other } }
    impl Mul<$T, $T> for $T { fn mul(&self, other: &$T) -> $T { *self * *other } }
    impl Div<$T, $T> for $T { fn div(&self, other: &$T) -> $T { *self / *other } }
    impl Rem<$T, $T> for $T { fn rem(&self, other: &$T) -> $T { *self % *other } }
    impl Neg<$T> for $T { fn neg(&self) -> $T { -*self } }
    impl Num for $T {}
    impl Primitive for $T {}
    impl One for $T { fn one() -> $T { 1 as $T } }
    impl NumCast for $T { fn from<N: ToPrimitive>(value: N) -> Option<$T> { value.$to() } }

    impl Zero for $T {
        fn zero() -> $T { 0 as $T }
        fn is_zero(&self) -> bool { *self == 0 as $T }
    }

    impl Bounded for $T {
        fn min_value() -> $T { ::$T::$MIN }
        fn max_value() -> $T { ::$T::$MAX }
    }

    impl FromPrimitive for $T {
        fn from_i64(value: i64) -> Option<$T> { value.$to() }
        fn from_u64(value: u64) -> Option<$T> { value.$to() }
        fn from_f64(value: f64) -> Option<$T> { value.$to() }
    }
)*))

numbers!(
    int to_int MIN MAX, i8 to_i8 MIN MAX, i16 to_i16 MIN MAX, i32 to_i32 MIN MAX, i64 to_i64 MIN MAX,
    uint to_uint MIN MAX, u8 to_u8 MIN MAX, u16 to_u16 MIN MAX, u32 to_u32 MIN MAX, u64 to_u64 MIN MAX,
    f32 to_f32 MIN_VALUE MAX_VALUE, f64 to_f64 MIN_VALUE MAX_VALUE
)

fn unless<T>(overflows: bool, value: T) -> Option<T> { if overflows { None } else { Some(value) } }

fn checked_quotient<N: Int>(dividend: N, divisor: N) -> Option<N> {
    let is_minus_one = divisor < Zero::zero() && (!divisor).is_zero();
    if divisor.is_zero() || (is_minus_one && dividend == Bounded::min_value()) {
        None
    } else {
        Some(dividend / divisor)
    }
}

macro_rules! integers(($($T:ident)*) => ($(
    impl Int for $T {}
    impl BitAnd<$T, $T> for $T { fn bitand(&self, other: &$T) -> $T { *self & *other } }
    impl BitOr<$T, $T> for $T { fn bitor(&self, other: &$T) -> $T { *self | *other } }
    impl BitXor<$T, $T> for $T { fn bitxor(&self, other: &$T) -> $T { *self ^ *other } }
    impl Shl<$T, $T> for $T { fn shl(&self, other: &$T) -> $T { *self << *other } }
    impl Shr<$T, $T> for $T { fn shr(&self, other: &$T) -> $T { *self >> *other } }
    impl Not<$T> for $T { fn not(&self) -> $T { !*self } }
    impl FromStr for $T { fn from_str(text: &str) -> Option<$T> { parse_integer(text, 10) } }
    impl FromStrRadix for $T { fn from_str_radix(text: &str, radix: uint) -> Option<$T> { parse_integer(text, radix) } }
    impl ToStrRadix for $T { fn to_str_radix(&self, radix: uint) -> ~str { radix_text(*self, radix) } }
    impl CheckedDiv for $T { fn checked_div(&self, other: &$T) -> Option<$T> { checked_quotient(*self, *other) } }

    impl CheckedAdd for $T {
        fn checked_add(&self, other: &$T) -> Option<$T> { unless(add_overflows(*self, *other), *self + *other) }
    }

    impl CheckedSub for $T {
        fn checked_sub(&self, other: &$T) -> Option<$T> { unless(sub_overflows(*self, *other), *self - *other) }
    }

    impl CheckedMul for $T {
        fn checked_mul(&self, other: &$T) -> Option<$T> { unless(mul_overflows(*self, *other), *self * *other) }
    }

    impl Bitwise for $T {
        fn count_ones(&self) -> $T { count_ones(*self) }
        fn leading_zeros(&self) -> $T { leading_zeros(*self) }
        fn trailing_zeros(&self) -> $T { trailing_zeros(*self) }
    }

    impl ToPrimitive for $T {
        fn to_i64(&self) -> Option<i64> { unless(*self > 0 && (*self as i64) < 0, *self as i64) }
        fn to_u64(&self) -> Option<u64> { unless(*self < 0, *self as u64) }
        fn to_f64(&self) -> Option<f64> { Some(*self as f64) }
    }
)*))

integers!(int i8 i16 i32 i64 uint u8 u16 u32 u64)

fn radix_text<N>(value: N, radix: uint) -> ~str {
    assert!(2 <= radix && radix <= 36);
    integer_text(value, radix)
}

macro_rules! signed_and_unsigned(($($Signed:ident $Unsigned:ident),*) => ($(
    impl Unsigned for $Unsigned {}

    impl Signed for $Signed {
        fn abs(&self) -> $Signed { if *self < 0 { -*self } else { *self } }
        fn abs_sub(&self, other: &$Signed) -> $Signed { if *self > *other { *self - *other } else { 0 } }
        fn signum(&self) -> $Signed { (*self).cmp(&0) as $Signed }
        fn is_positive(&self) -> bool { *self > 0 }
        fn is_negative(&self) -> bool { *self < 0 }
    }
)*))

signed_and_unsigned!(int uint, i8 u8, i16 u16, i32 u32, i64 u64)

macro_rules! floats(($($T:ident)*) => ($(
    impl Signed for $T {
        fn abs(&self) -> $T { math("fabs", *self) }
        fn abs_sub(&self, other: &$T) -> $T { math2("fdim", *self, *other) }
        fn signum(&self) -> $T { if self.is_nan() { *self } else { math2("copysign", 1.0, *self) } }
        fn is_positive(&self) -> bool { self.signum() > 0.0 }
        fn is_negative(&self) -> bool { self.signum() < 0.0 }
    }

    impl ToPrimitive for $T {
        fn to_i64(&self) -> Option<i64> { Some(*self as i64) }
        fn to_u64(&self) -> Option<u64> { Some(*self as u64) }
        fn to_f64(&self) -> Option<f64> { Some(*self as f64) }
    }

    impl Float for $T {
        fn mantissa_digits(_: Option<$T>) -> uint { ::$T::MANTISSA_DIGITS }
        fn digits(_: Option<$T>) -> uint { ::$T::DIGITS }
        fn epsilon() -> $T { ::$T::EPSILON }
        fn min_exp(_: Option<$T>) -> int { ::$T::MIN_EXP }
        fn max_exp(_: Option<$T>) -> int { ::$T::MAX_EXP }
        fn min_10_exp(_: Option<$T>) -> int { ::$T::MIN_10_EXP }
        fn max_10_exp(_: Option<$T>) -> int { ::$T::MAX_10_EXP }
        fn min_pos_value(_: Option<$T>) -> $T { ::$T::MIN_POS_VALUE }
    }

    impl FromStr for $T { fn from_str(text: &str) -> Option<$T> { parse_float(text, 10, ExpDec) } }

    impl FromStrRadix for $T {
        fn from_str_radix(text: &str, radix: uint) -> Option<$T> { parse_float(text, radix, ExpNone) }
    }

    impl ToStrRadix for $T {
        fn to_str_radix(&self, radix: uint) -> ~str {
            assert!(self.is_finite(), "number has a special value, try to_str_radix_special() if those are expected");
            float_text(*self, radix, DigAll)
        }
    }
)*))

floats!(f32 f64)
