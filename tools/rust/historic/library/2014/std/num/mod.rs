//! The traits of numbers.

use fmt::{Binary, LowerHex, Octal, Show, UpperHex};

pub use self::conversion::{FromPrimitive, NumCast, ToPrimitive, cast};
pub use self::conversion::{from_f32, from_f64, from_i16, from_i32, from_i64, from_i8, from_int};
pub use self::conversion::{from_u16, from_u32, from_u64, from_u8, from_uint};
pub use self::float::{FPCategory, FPInfinite, FPNaN, FPNormal, FPSubnormal, FPZero, Float};

pub mod strconv;

mod conversion;
mod float;
mod float_modules;
mod integer_modules;
mod primitives;

pub trait Zero: Add<Self, Self> {
    fn zero() -> Self;
    fn is_zero(&self) -> bool;
}

pub trait One: Mul<Self, Self> {
    fn one() -> Self;
}

pub trait Num: Eq + Zero + One + Neg<Self> + Add<Self, Self> + Sub<Self, Self> + Mul<Self, Self> + Div<Self, Self>
    + Rem<Self, Self> {}

pub trait Signed: Num + Neg<Self> {
    fn abs(&self) -> Self;
    fn abs_sub(&self, other: &Self) -> Self;
    fn signum(&self) -> Self;
    fn is_positive(&self) -> bool;
    fn is_negative(&self) -> bool;
}

pub trait Unsigned: Num {}

pub trait Bounded {
    fn min_value() -> Self;
    fn max_value() -> Self;
}

pub trait Bitwise: Bounded + Not<Self> + BitAnd<Self, Self> + BitOr<Self, Self> + BitXor<Self, Self> + Shl<Self, Self>
    + Shr<Self, Self> {
    fn count_ones(&self) -> Self;
    fn count_zeros(&self) -> Self { (!*self).count_ones() }
    fn leading_zeros(&self) -> Self;
    fn trailing_zeros(&self) -> Self;
}

pub trait Primitive: Copy + Clone + Num + NumCast + Ord + Bounded {}

pub trait Int: Primitive + Bitwise + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv + Show + Binary + Octal
    + LowerHex + UpperHex {}

pub trait CheckedAdd: Add<Self, Self> { fn checked_add(&self, other: &Self) -> Option<Self>; }

pub trait CheckedSub: Sub<Self, Self> { fn checked_sub(&self, other: &Self) -> Option<Self>; }

pub trait CheckedMul: Mul<Self, Self> { fn checked_mul(&self, other: &Self) -> Option<Self>; }

pub trait CheckedDiv: Div<Self, Self> { fn checked_div(&self, other: &Self) -> Option<Self>; }

pub trait Saturating {
    fn saturating_add(self, other: Self) -> Self;
    fn saturating_sub(self, other: Self) -> Self;
}

impl<T: CheckedAdd + CheckedSub + Zero + Ord + Bounded> Saturating for T {
    fn saturating_add(self, other: T) -> T { self.checked_add(&other).unwrap_or_else(|| limit(other > zero())) }
    fn saturating_sub(self, other: T) -> T { self.checked_sub(&other).unwrap_or_else(|| limit(other < zero())) }
}

fn limit<T: Bounded>(is_upper: bool) -> T { if is_upper { Bounded::max_value() } else { Bounded::min_value() } }

pub trait ToStrRadix {
    fn to_str_radix(&self, radix: uint) -> ~str;
}

pub trait FromStrRadix {
    fn from_str_radix(text: &str, radix: uint) -> Option<Self>;
}

pub fn from_str_radix<T: FromStrRadix>(text: &str, radix: uint) -> Option<T> {
    FromStrRadix::from_str_radix(text, radix)
}

pub fn zero<T: Zero>() -> T { Zero::zero() }
pub fn one<T: One>() -> T { One::one() }
pub fn abs<T: Signed>(value: T) -> T { value.abs() }
pub fn abs_sub<T: Signed>(left: T, right: T) -> T { left.abs_sub(&right) }
pub fn signum<T: Signed>(value: T) -> T { value.signum() }
pub fn div_rem<T: Div<T, T> + Rem<T, T>>(left: T, right: T) -> (T, T) { (left / right, left % right) }

pub fn pow<T: One + Mul<T, T>>(base: T, exponent: uint) -> T {
    let (mut product, mut square, mut bits) = (one::<T>(), base, exponent);
    loop {
        if bits % 2 == 1 { product = product * square; }
        bits /= 2;
        if bits == 0 { return product; }
        square = square * square;
    }
}

pub fn is_power_of_two<T: Unsigned + Int>(value: T) -> bool { value.count_ones() <= one() }

/// Zero stays zero, and so does a value too large for the type.
pub fn next_power_of_two<T: Unsigned + Int>(value: T) -> T {
    if value.is_zero() { return value; }
    let mut power = one::<T>();
    while power < value && !power.is_zero() { power = power + power; }
    power
}

pub fn checked_next_power_of_two<T: Unsigned + Int>(value: T) -> Option<T> {
    Some(next_power_of_two(value)).filtered(|power| !power.is_zero())
}
