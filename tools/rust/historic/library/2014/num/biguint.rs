//! Natural numbers of any size.

use Integer;
use bigint::{BigDigit, ToBigUint};
use digits;
use digits::{BASE, Digits, digit_at, trimmed};
use std::char::from_digit;
use std::cmp::max;
use std::fmt;
use std::from_str::FromStr;
use std::num::{Bitwise, CheckedDiv, FromStrRadix, One, ToStrRadix, Zero};

#[deriving(Clone, Eq, TotalEq)]
pub struct BigUint { digits: Digits }

fn of(digits: Digits) -> BigUint { BigUint { digits: trimmed(digits) } }

impl BigUint {
    pub fn new(words: Vec<BigDigit>) -> BigUint { BigUint::from_slice(words.as_slice()) }

    pub fn from_slice(words: &[BigDigit]) -> BigUint {
        of(Vec::from_fn(2 * words.len(), |index| (words[index / 2] >> (16 * (index % 2))) as uint % BASE))
    }

    pub fn parse_bytes(bytes: &[u8], radix: uint) -> Option<BigUint> {
        let mut value: Digits = Vec::new();
        for byte in bytes.iter() {
            let digit = match (*byte as char).to_digit(radix) { Some(digit) => digit, None => return None };
            value = digits::sum(digits::product(value.as_slice(), &[radix]).as_slice(), &[digit]);
        }
        if bytes.is_empty() { None } else { Some(of(value)) }
    }

    pub fn bits(&self) -> uint {
        self.digits.last().map_or(0, |top| 16 * self.digits.len() - (*top as u16).leading_zeros() as uint)
    }

    fn parts<'a>(&'a self) -> &'a [uint] { self.digits.as_slice() }

    fn bitwise(&self, other: &BigUint, operation: |uint, uint| -> uint) -> BigUint {
        let length = max(self.digits.len(), other.digits.len());
        of(Vec::from_fn(length, |index| operation(digit_at(self.parts(), index), digit_at(other.parts(), index))))
    }
}

static NEGATIVE_DIFFERENCE: &'static str = "Cannot subtract other from self because other is larger than self.";

macro_rules! operators(($($Operator:ident $method:ident $Right:ty, |$left:ident, $right:ident| $result:expr;)*) => ($(
    impl $Operator<$Right, BigUint> for BigUint {
        fn $method(&self, $right: &$Right) -> BigUint { let $left = self; $result }
    }
)*))

operators!(
    Add add BigUint, |left, right| of(digits::sum(left.parts(), right.parts()));
    Sub sub BigUint, |left, right| left.checked_sub(right).expect(NEGATIVE_DIFFERENCE);
    Mul mul BigUint, |left, right| of(digits::product(left.parts(), right.parts()));
    Div div BigUint, |left, right| left.div_rem(right).val0();
    Rem rem BigUint, |left, right| left.div_rem(right).val1();
    BitAnd bitand BigUint, |left, right| left.bitwise(right, |mine, theirs| mine & theirs);
    BitOr bitor BigUint, |left, right| left.bitwise(right, |mine, theirs| mine | theirs);
    BitXor bitxor BigUint, |left, right| left.bitwise(right, |mine, theirs| mine ^ theirs);
    Shl shl uint, |left, count| *left * of(digits::power_of_two(*count));
    Shr shr uint, |left, count| *left / of(digits::power_of_two(*count));
)

impl Neg<BigUint> for BigUint {
    fn neg(&self) -> BigUint { fail!() }
}

impl Ord for BigUint {
    fn lt(&self, other: &BigUint) -> bool { self.cmp(other) == Less }
}

impl TotalOrd for BigUint {
    fn cmp(&self, other: &BigUint) -> Ordering { digits::compare(self.parts(), other.parts()) }
}

impl Zero for BigUint {
    fn zero() -> BigUint { of(Vec::new()) }
    fn is_zero(&self) -> bool { self.digits.is_empty() }
}

impl One for BigUint {
    fn one() -> BigUint { of(vec!(1)) }
}

impl Num for BigUint {}

impl Unsigned for BigUint {}

impl Integer for BigUint {
    fn div_rem(&self, divisor: &BigUint) -> (BigUint, BigUint) {
        let (quotient, remainder) = digits::divided(self.parts(), divisor.parts());
        (of(quotient), of(remainder))
    }
}

impl CheckedAdd for BigUint {
    fn checked_add(&self, other: &BigUint) -> Option<BigUint> { Some(*self + *other) }
}

impl CheckedSub for BigUint {
    fn checked_sub(&self, other: &BigUint) -> Option<BigUint> {
        if *self < *other { None } else { Some(of(digits::difference(self.parts(), other.parts()))) }
    }
}

impl CheckedMul for BigUint {
    fn checked_mul(&self, other: &BigUint) -> Option<BigUint> { Some(*self * *other) }
}

impl CheckedDiv for BigUint {
    fn checked_div(&self, other: &BigUint) -> Option<BigUint> {
        if other.is_zero() { None } else { Some(*self / *other) }
    }
}

impl ToPrimitive for BigUint {
    fn to_i64(&self) -> Option<i64> { self.to_u64().and_then(|value| value.to_i64()) }

    fn to_u64(&self) -> Option<u64> {
        if self.digits.len() > 4 { return None; }
        Some(self.digits.iter().rev().fold(0u64, |high, digit| high * BASE as u64 + *digit as u64))
    }
}

impl FromPrimitive for BigUint {
    fn from_i64(value: i64) -> Option<BigUint> { value.to_u64().and_then(|natural| FromPrimitive::from_u64(natural)) }
    fn from_u64(value: u64) -> Option<BigUint> { Some(BigUint::from_slice(&[value as u32, (value >> 32) as u32])) }
}

impl ToBigUint for BigUint {
    fn to_biguint(&self) -> Option<BigUint> { Some(self.clone()) }
}

impl ToStrRadix for BigUint {
    /// Takes off several places at a time.
    fn to_str_radix(&self, radix: uint) -> ~str {
        assert!(1 < radix && radix <= 16);
        let mut places: Vec<char> = Vec::new();
        let mut rest = self.digits.clone();
        while !rest.is_empty() {
            let (quotient, mut group) = digits::divided_by_digit(rest.as_slice(), ::std::num::pow(radix, 8));
            for _ in range(0, 8) {
                places.push(from_digit(group % radix, radix).unwrap());
                group /= radix;
            }
            rest = quotient;
        }
        if places.is_empty() {
            "0".to_owned()
        } else {
            places.move_iter().rev().skip_while(|place| *place == '0').collect()
        }
    }
}

impl FromStrRadix for BigUint {
    fn from_str_radix(text: &str, radix: uint) -> Option<BigUint> { BigUint::parse_bytes(text.as_bytes(), radix) }
}

impl FromStr for BigUint {
    fn from_str(text: &str) -> Option<BigUint> { BigUint::parse_bytes(text.as_bytes(), 10) }
}

impl fmt::Show for BigUint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.buf.write_str(self.to_str_radix(10)) }
}
