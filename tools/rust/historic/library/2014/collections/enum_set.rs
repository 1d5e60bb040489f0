//! Sets of the variants of a plain enum, as the bits of a word.

use std::num::Bitwise;

pub trait CLike {
    fn to_uint(&self) -> uint;
    fn from_uint(value: uint) -> Self;
}

#[deriving(Clone, Eq, TotalEq, Hash, Show)]
#[lacks(Decodable, Encodable)]
pub struct EnumSet<E> { bits: uint }

impl<E: CLike> EnumSet<E> {
    pub fn empty() -> EnumSet<E> { EnumSet { bits: 0 } }
    pub fn is_empty(&self) -> bool { self.bits == 0 }
    pub fn add(&mut self, variant: E) { self.bits |= 1 << variant.to_uint(); }
    pub fn contains_elem(&self, variant: E) -> bool { (self.bits >> variant.to_uint()) % 2 == 1 }
    pub fn contains(&self, other: EnumSet<E>) -> bool { (other - *self).is_empty() }
    pub fn intersects(&self, other: EnumSet<E>) -> bool { !(*self & other).is_empty() }
    pub fn intersection(&self, other: EnumSet<E>) -> EnumSet<E> { *self & other }
    pub fn union(&self, other: EnumSet<E>) -> EnumSet<E> { *self | other }
    pub fn iter(&self) -> Items<E> { Items { bits: self.bits } }
}

impl<E: CLike> BitAnd<EnumSet<E>, EnumSet<E>> for EnumSet<E> {
    fn bitand(&self, other: &EnumSet<E>) -> EnumSet<E> { EnumSet { bits: self.bits & other.bits } }
}

impl<E: CLike> BitOr<EnumSet<E>, EnumSet<E>> for EnumSet<E> {
    fn bitor(&self, other: &EnumSet<E>) -> EnumSet<E> { EnumSet { bits: self.bits | other.bits } }
}

impl<E: CLike> Sub<EnumSet<E>, EnumSet<E>> for EnumSet<E> {
    fn sub(&self, other: &EnumSet<E>) -> EnumSet<E> { EnumSet { bits: self.bits & !other.bits } }
}

pub struct Items<E> { bits: uint }

impl<E: CLike> Iterator<E> for Items<E> {
    fn next(&mut self) -> Option<E> {
        if self.bits == 0 { return None; }
        let lowest = self.bits.trailing_zeros();
        self.bits -= 1 << lowest;
        Some(CLike::from_uint(lowest))
    }

    fn size_hint(&self) -> (uint, Option<uint>) { (self.bits.count_ones(), Some(self.bits.count_ones())) }
}
