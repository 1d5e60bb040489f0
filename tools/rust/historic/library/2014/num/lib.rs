//! Whole numbers of any size, fractions and complex numbers.

use std::num::{one, zero};

pub mod bigint;
pub mod complex;
pub mod rational;

mod biguint;
mod digits;

#[condensed]
pub trait Integer: Num + Ord + Div<Self, Self> + Rem<Self, Self> {
    fn div_rem(&self, divisor: &Self) -> (Self, Self) { (*self / *divisor, *self % *divisor) }
    fn div_floor(&self, divisor: &Self) -> Self { self.div_mod_floor(divisor).val0() }
    fn mod_floor(&self, divisor: &Self) -> Self { self.div_mod_floor(divisor).val1() }
    fn lcm(&self, other: &Self) -> Self { magnitude(*self * *other) / self.gcd(other) }

    /// Despite its name, whether `divisor` divides `self`.
    fn divides(&self, divisor: &Self) -> bool { (*self % *divisor).is_zero() }

    fn is_even(&self) -> bool { self.divides(&(one::<Self>() + one())) }
    fn is_odd(&self) -> bool { !self.is_even() }

    fn div_mod_floor(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.div_rem(divisor);
        let was_rounded_up = !remainder.is_zero() && (remainder < zero()) != (*divisor < zero());
        if was_rounded_up { (quotient - one(), remainder + *divisor) } else { (quotient, remainder) }
    }

    /// Adding zero makes copies without asking for `Clone`.
    fn gcd(&self, other: &Self) -> Self {
        let (mut larger, mut smaller): (Self, Self) = (*self + zero(), *other + zero());
        while !smaller.is_zero() {
            let remainder = larger % smaller;
            larger = smaller;
            smaller = remainder;
        }
        magnitude(larger)
    }
}

fn magnitude<T: Num + Ord>(value: T) -> T { if value < zero() { -value } else { value } }

macro_rules! integers(($($T:ident)*) => ($(impl Integer for $T {})*))

integers!(int i8 i16 i32 i64 uint u8 u16 u32 u64)

pub fn div_rem<T: Integer>(left: T, right: T) -> (T, T) { left.div_rem(&right) }
pub fn div_floor<T: Integer>(left: T, right: T) -> T { left.div_floor(&right) }
pub fn mod_floor<T: Integer>(left: T, right: T) -> T { left.mod_floor(&right) }
pub fn div_mod_floor<T: Integer>(left: T, right: T) -> (T, T) { left.div_mod_floor(&right) }
pub fn gcd<T: Integer>(left: T, right: T) -> T { left.gcd(&right) }
pub fn lcm<T: Integer>(left: T, right: T) -> T { left.lcm(&right) }
