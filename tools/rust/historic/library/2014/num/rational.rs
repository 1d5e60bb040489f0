//! Fractions.

use Integer;
use bigint::{BigInt, ToBigInt};
use std::fmt;
use std::from_str::FromStr;
use std::num::{FromStrRadix, One, ToStrRadix, Zero, from_str_radix, one, zero};

#[deriving(Clone)]
pub struct Ratio<T> { numer: T, denom: T }

pub type Rational = Ratio<int>;
pub type Rational32 = Ratio<i32>;
pub type Rational64 = Ratio<i64>;
pub type BigRational = Ratio<BigInt>;

impl<T: Clone + Integer + Ord> Ratio<T> {
    pub fn new_raw(numer: T, denom: T) -> Ratio<T> { Ratio { numer: numer, denom: denom } }
    pub fn from_integer(value: T) -> Ratio<T> { Ratio::new_raw(value, one()) }

    pub fn new(numer: T, denom: T) -> Ratio<T> {
        if denom.is_zero() { fail!("denominator == 0") }
        let common = numer.gcd(&denom);
        let divisor = if denom < zero() { -common } else { common };
        Ratio::new_raw(numer / divisor, denom / divisor)
    }

    pub fn numer<'a>(&'a self) -> &'a T { &self.numer }
    pub fn denom<'a>(&'a self) -> &'a T { &self.denom }
    pub fn is_integer(&self) -> bool { self.denom == one() }
    pub fn to_integer(&self) -> T { self.numer / self.denom }
    pub fn reduced(&self) -> Ratio<T> { Ratio::new(self.numer.clone(), self.denom.clone()) }
    pub fn recip(&self) -> Ratio<T> { Ratio::new_raw(self.denom.clone(), self.numer.clone()) }
    pub fn trunc(&self) -> Ratio<T> { Ratio::from_integer(self.to_integer()) }
    pub fn fract(&self) -> Ratio<T> { Ratio::new_raw(self.numer % self.denom, self.denom.clone()) }
    pub fn floor(&self) -> Ratio<T> { Ratio::from_integer(self.numer.div_floor(&self.denom)) }
    pub fn ceil(&self) -> Ratio<T> { if self.numer.divides(&self.denom) { self.trunc() } else { self.floor() + one() } }

    /// Away from zero, however near the whole number on the other side is.
    pub fn round(&self) -> Ratio<T> { if self.numer < zero() { self.floor() } else { self.ceil() } }
}

impl Ratio<BigInt> {
    pub fn from_float<F: Float>(value: F) -> Option<BigRational> {
        if !value.is_finite() { return None; }
        let (mantissa, exponent, sign) = value.integer_decode();
        let whole = (mantissa as i64 * sign as i64).to_bigint().unwrap();
        let scale = one::<BigInt>() << (exponent.abs() as uint);
        Some(if exponent < 0 { Ratio::new(whole, scale) } else { Ratio::from_integer(whole * scale) })
    }
}

impl<T: Mul<T, T> + Eq> Eq for Ratio<T> {
    fn eq(&self, other: &Ratio<T>) -> bool { self.numer * other.denom == other.numer * self.denom }
}

impl<T: Mul<T, T> + TotalEq> TotalEq for Ratio<T> {}

impl<T: Mul<T, T> + Ord> Ord for Ratio<T> {
    fn lt(&self, other: &Ratio<T>) -> bool { self.numer * other.denom < other.numer * self.denom }
}

impl<T: Mul<T, T> + TotalOrd> TotalOrd for Ratio<T> {
    fn cmp(&self, other: &Ratio<T>) -> Ordering { (self.numer * other.denom).cmp(&(other.numer * self.denom)) }
}

// Each gives the numerator and denominator of its result from those of `a/b` and `c/d`.
macro_rules! operators(($(
    $Operator:ident $method:ident |$a:ident, $b:ident, $c:ident, $d:ident| $numer:expr, $denom:expr;
)*) => ($(
    impl<T: Clone + Integer + Ord> $Operator<Ratio<T>, Ratio<T>> for Ratio<T> {
        fn $method(&self, other: &Ratio<T>) -> Ratio<T> {
            let ($a, $b, $c, $d) = (&self.numer, &self.denom, &other.numer, &other.denom);
            Ratio::new($numer, $denom)
        }
    }
)*))

operators!(
    Add add |a, b, c, d| *a * *d + *c * *b, *b * *d;
    Sub sub |a, b, c, d| *a * *d - *c * *b, *b * *d;
    Rem rem |a, b, c, d| (*a * *d) % (*c * *b), *b * *d;
    Mul mul |a, b, c, d| *a * *c, *b * *d;
    Div div |a, b, c, d| *a * *d, *b * *c;
)

impl<T: Clone + Integer + Ord> Neg<Ratio<T>> for Ratio<T> {
    fn neg(&self) -> Ratio<T> { Ratio::new_raw(-self.numer, self.denom.clone()) }
}

impl<T: Clone + Integer + Ord> Zero for Ratio<T> {
    fn zero() -> Ratio<T> { Ratio::from_integer(zero()) }
    fn is_zero(&self) -> bool { self.numer.is_zero() }
}

impl<T: Clone + Integer + Ord> One for Ratio<T> {
    fn one() -> Ratio<T> { Ratio::from_integer(one()) }
}

impl<T: Clone + Integer + Ord> Num for Ratio<T> {}

impl<T: fmt::Show> fmt::Show for Ratio<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f.buf, "{}/{}", self.numer, self.denom) }
}

impl<T: ToStrRadix> ToStrRadix for Ratio<T> {
    fn to_str_radix(&self, radix: uint) -> ~str {
        self.numer.to_str_radix(radix) + "/" + self.denom.to_str_radix(radix)
    }
}

fn parse<T: Clone + Integer + Ord>(text: &str, parse_part: |&str| -> Option<T>) -> Option<Ratio<T>> {
    let mut parts = text.splitn('/', 1).map(|part| parse_part(part));
    match (parts.next(), parts.next()) {
        (Some(Some(numer)), Some(Some(denom))) => Some(Ratio::new(numer, denom)),
        _ => None,
    }
}

impl<T: FromStr + Clone + Integer + Ord> FromStr for Ratio<T> {
    fn from_str(text: &str) -> Option<Ratio<T>> { parse(text, |part| from_str::<T>(part)) }
}

impl<T: FromStrRadix + Clone + Integer + Ord> FromStrRadix for Ratio<T> {
    fn from_str_radix(text: &str, radix: uint) -> Option<Ratio<T>> {
        parse(text, |part| from_str_radix::<T>(part, radix))
    }
}
