//! Whole numbers of any size.

#![lacks(RandBigInt)]

use Integer;
use std::fmt;
use std::from_str::FromStr;
use std::num;
use std::num::{CheckedDiv, FromStrRadix, One, ToStrRadix};

pub use biguint::BigUint;

pub type BigDigit = u32;
pub type DoubleBigDigit = u64;

pub static ZERO_BIG_DIGIT: BigDigit = 0;

pub mod BigDigit {
    pub static bits: uint = 32;
    pub static base: u64 = 1 << 32;

    pub fn from_doublebigdigit(value: u64) -> (u32, u32) { ((value >> 32) as u32, value as u32) }
    pub fn to_doublebigdigit(high: u32, low: u32) -> u64 { high as u64 * base + low as u64 }
}

#[deriving(Eq, Ord, TotalEq, TotalOrd, Clone, Show)]
pub enum Sign { Minus, Zero, Plus }

impl Neg<Sign> for Sign {
    fn neg(&self) -> Sign { [Plus, Zero, Minus][*self as uint] }
}

#[deriving(Clone, Eq, TotalEq)]
pub struct BigInt { is_negative: bool, magnitude: BigUint }

fn of(is_negative: bool, magnitude: BigUint) -> BigInt {
    BigInt { is_negative: is_negative && magnitude.bits() > 0, magnitude: magnitude }
}

impl BigInt {
    pub fn new(sign: Sign, words: Vec<BigDigit>) -> BigInt { BigInt::from_slice(sign, words.as_slice()) }

    pub fn from_slice(sign: Sign, words: &[BigDigit]) -> BigInt {
        BigInt::from_biguint(sign, BigUint::from_slice(words))
    }

    pub fn from_biguint(sign: Sign, magnitude: BigUint) -> BigInt {
        if sign == Zero { num::zero() } else { of(sign == Minus, magnitude) }
    }

    pub fn to_biguint(&self) -> Option<BigUint> { if self.is_negative { None } else { Some(self.magnitude.clone()) } }

    pub fn parse_bytes(bytes: &[u8], radix: uint) -> Option<BigInt> {
        let is_negative = bytes.head() == Some(&('-' as u8));
        BigUint::parse_bytes(bytes.slice_from(is_negative as uint), radix).map(|magnitude| of(is_negative, magnitude))
    }
}

fn sum(left: &BigInt, right: &BigInt) -> BigInt {
    if left.is_negative == right.is_negative { return of(left.is_negative, left.magnitude + right.magnitude); }
    let (larger, smaller) = if left.magnitude < right.magnitude { (right, left) } else { (left, right) };
    of(larger.is_negative, larger.magnitude - smaller.magnitude)
}

macro_rules! operators(($($Operator:ident $method:ident $Right:ty, |$left:ident, $right:ident| $result:expr;)*) => ($(
    impl $Operator<$Right, BigInt> for BigInt {
        fn $method(&self, $right: &$Right) -> BigInt { let $left = self; $result }
    }
)*))

operators!(
    Add add BigInt, |left, right| sum(left, right);
    Sub sub BigInt, |left, right| sum(left, &-*right);
    Mul mul BigInt, |left, right| of(left.is_negative != right.is_negative, left.magnitude * right.magnitude);
    Div div BigInt, |left, right| of(left.is_negative != right.is_negative, left.magnitude / right.magnitude);
    Rem rem BigInt, |left, right| of(left.is_negative, left.magnitude % right.magnitude);
    Shl shl uint, |left, count| of(left.is_negative, left.magnitude << *count);
    Shr shr uint, |left, count| of(left.is_negative, left.magnitude >> *count);
)

impl Neg<BigInt> for BigInt {
    fn neg(&self) -> BigInt { of(!self.is_negative, self.magnitude.clone()) }
}

impl Ord for BigInt {
    fn lt(&self, other: &BigInt) -> bool { self.cmp(other) == Less }
}

impl TotalOrd for BigInt {
    fn cmp(&self, other: &BigInt) -> Ordering {
        if self.is_negative != other.is_negative { return other.is_negative.cmp(&self.is_negative); }
        if self.is_negative { other.magnitude.cmp(&self.magnitude) } else { self.magnitude.cmp(&other.magnitude) }
    }
}

impl num::Zero for BigInt {
    fn zero() -> BigInt { of(false, num::zero()) }
    fn is_zero(&self) -> bool { self.magnitude.bits() == 0 }
}

impl One for BigInt {
    fn one() -> BigInt { of(false, num::one()) }
}

impl Num for BigInt {}

impl Integer for BigInt {}

impl Signed for BigInt {
    fn abs(&self) -> BigInt { of(false, self.magnitude.clone()) }
    fn abs_sub(&self, other: &BigInt) -> BigInt { if *self > *other { *self - *other } else { num::zero() } }
    fn signum(&self) -> BigInt { (self.cmp(&num::zero()) as int).to_bigint().unwrap() }
    fn is_positive(&self) -> bool { *self > num::zero() }
    fn is_negative(&self) -> bool { self.is_negative }
}

impl CheckedAdd for BigInt {
    fn checked_add(&self, other: &BigInt) -> Option<BigInt> { Some(*self + *other) }
}

impl CheckedSub for BigInt {
    fn checked_sub(&self, other: &BigInt) -> Option<BigInt> { Some(*self - *other) }
}

impl CheckedMul for BigInt {
    fn checked_mul(&self, other: &BigInt) -> Option<BigInt> { Some(*self * *other) }
}

impl CheckedDiv for BigInt {
    fn checked_div(&self, other: &BigInt) -> Option<BigInt> {
        if *other == num::zero() { None } else { Some(*self / *other) }
    }
}

impl ToPrimitive for BigInt {
    fn to_u64(&self) -> Option<u64> { self.to_biguint().and_then(|magnitude| magnitude.to_u64()) }

    fn to_i64(&self) -> Option<i64> {
        if !self.is_negative { return self.magnitude.to_i64(); }
        self.magnitude.to_u64().map(|magnitude| -(magnitude as i64)).filtered(|value| *value < 0)
    }
}

impl FromPrimitive for BigInt {
    fn from_i64(value: i64) -> Option<BigInt> {
        (value.abs() as u64).to_biguint().map(|magnitude| of(value < 0, magnitude))
    }

    fn from_u64(value: u64) -> Option<BigInt> { value.to_biguint().map(|magnitude| of(false, magnitude)) }
}

pub trait ToBigUint {
    fn to_biguint(&self) -> Option<BigUint>;
}

pub trait ToBigInt {
    fn to_bigint(&self) -> Option<BigInt>;
}

impl ToBigUint for BigInt {
    fn to_biguint(&self) -> Option<BigUint> { if self.is_negative { None } else { Some(self.magnitude.clone()) } }
}

impl ToBigInt for BigInt {
    fn to_bigint(&self) -> Option<BigInt> { Some(self.clone()) }
}

impl ToBigInt for BigUint {
    fn to_bigint(&self) -> Option<BigInt> { Some(of(false, self.clone())) }
}

macro_rules! conversions(($($T:ident $from:ident),*) => ($(
    impl ToBigUint for $T { fn to_biguint(&self) -> Option<BigUint> { num::$from(*self) } }
    impl ToBigInt for $T { fn to_bigint(&self) -> Option<BigInt> { num::$from(*self) } }
)*))

conversions!(
    int from_int, i8 from_i8, i16 from_i16, i32 from_i32, i64 from_i64,
    uint from_uint, u8 from_u8, u16 from_u16, u32 from_u32, u64 from_u64
)

impl ToStrRadix for BigInt {
    fn to_str_radix(&self, radix: uint) -> ~str {
        "-".repeat(self.is_negative as uint) + self.magnitude.to_str_radix(radix)
    }
}

impl FromStrRadix for BigInt {
    fn from_str_radix(text: &str, radix: uint) -> Option<BigInt> { BigInt::parse_bytes(text.as_bytes(), radix) }
}

impl FromStr for BigInt {
    fn from_str(text: &str) -> Option<BigInt> { BigInt::parse_bytes(text.as_bytes(), 10) }
}

impl fmt::Show for BigInt {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.buf.write_str(self.to_str_radix(10)) }
}
