//! Vectors of bits, and sets of numbers over them.

use forward::{Forward, forward};
use std::iter::{Enumerate, FilterMap, Map, Rev};
use std::slice::Items;

#[deriving(Clone)]
pub struct Bitv { bits: Vec<bool> }

pub type Bits<'a> = Map<'static, &'a bool, bool, Items<'a, bool>>;

pub fn from_fn(length: uint, bit: |uint| -> bool) -> Bitv { Bitv { bits: Vec::from_fn(length, bit) } }

pub fn from_bools(bits: &[bool]) -> Bitv { Bitv { bits: Vec::from_slice(bits) } }

/// The highest bit of each byte comes first.
pub fn from_bytes(bytes: &[u8]) -> Bitv {
    from_fn(8 * bytes.len(), |index| (bytes[index / 8] & (0x80 >> (index % 8))) != 0)
}

impl Bitv {
    pub fn new(length: uint, bit: bool) -> Bitv { from_fn(length, |_| bit) }

    pub fn get(&self, index: uint) -> bool { *self.bits.get(self.checked(index)) }
    pub fn set(&mut self, index: uint, bit: bool) { *self.bits.get_mut(self.checked(index)) = bit; }
    pub fn clear(&mut self) { *self = Bitv::new(self.bits.len(), false); }
    pub fn set_all(&mut self) { *self = Bitv::new(self.bits.len(), true); }
    pub fn negate(&mut self) { self.bits = self.iter().map(|bit| !bit).collect(); }

    pub fn union(&mut self, other: &Bitv) -> bool { self.combine(other, |mine, theirs| mine || theirs) }
    pub fn intersect(&mut self, other: &Bitv) -> bool { self.combine(other, |mine, theirs| mine && theirs) }
    pub fn difference(&mut self, other: &Bitv) -> bool { self.combine(other, |mine, theirs| mine && !theirs) }
    pub fn assign(&mut self, other: &Bitv) -> bool { self.combine(other, |_, theirs| theirs) }

    pub fn equal(&self, other: &Bitv) -> bool { self.bits == other.bits }
    pub fn all(&self) -> bool { !self.bits.contains(&false) }
    pub fn any(&self) -> bool { self.bits.contains(&true) }
    pub fn none(&self) -> bool { !self.any() }
    pub fn ones(&self, goes_on: |uint| -> bool) -> bool { self.positions().all(goes_on) }
    pub fn iter<'a>(&'a self) -> Bits<'a> { self.bits.iter().map(|bit| *bit) }
    #[deprecated = "use `.rev()`"]
    pub fn rev_iter<'a>(&'a self) -> Rev<Bits<'a>> { self.iter().rev() }

    pub fn eq_vec(&self, bits: &[bool]) -> bool {
        assert_eq!(self.bits.len(), bits.len());
        self.bits.as_slice() == bits
    }

    pub fn init_to_vec(&self, index: uint) -> uint { self.get(index) as uint }
    pub fn to_vec(&self) -> Vec<uint> { self.iter().map(|bit| bit as uint).collect() }
    pub fn to_bools(&self) -> Vec<bool> { self.bits.clone() }
    pub fn to_str(&self) -> ~str { self.iter().map(|bit| if bit { '1' } else { '0' }).collect() }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::from_elem((self.bits.len() + 7) / 8, 0u8);
        for index in self.positions() { *bytes.get_mut(index / 8) |= 0x80 >> (index % 8); }
        bytes
    }

    fn checked(&self, index: uint) -> uint {
        if index < self.bits.len() { index } else { fail!("assertion failed: (i < self.nbits)") }
    }

    fn positions<'a>(&'a self) -> BitPositions<'a> {
        forward(self.iter().enumerate().filter_map(|(index, bit)| if bit { Some(index) } else { None }))
    }

    /// Tells whether anything changed.
    fn combine(&mut self, other: &Bitv, operation: |bool, bool| -> bool) -> bool {
        if self.bits.len() != other.bits.len() { fail!("Tried to do operation on bit vectors with different sizes") }
        let combined = from_fn(self.bits.len(), |index| operation(self.get(index), other.get(index)));
        let has_changed = !self.equal(&combined);
        *self = combined;
        has_changed
    }
}

impl Index<uint, bool> for Bitv {
    fn index(&self, index: &uint) -> bool { self.get(*index) }
}

#[deriving(Clone)]
pub struct BitvSet { members: Bitv }

pub type BitPositions<'a> = Forward<FilterMap<'static, (uint, bool), uint, Enumerate<Bits<'a>>>>;

impl BitvSet {
    pub fn new() -> BitvSet { BitvSet::from_bitv(Bitv::new(0, false)) }
    pub fn from_bitv(members: Bitv) -> BitvSet { BitvSet { members: members } }
    pub fn capacity(&self) -> uint { 64 * ::std::cmp::max((self.members.bits.len() + 63) / 64, 1) }
    pub fn unwrap(self) -> Bitv { from_fn(self.capacity(), |value| self.contains(&value)) }
    pub fn iter<'a>(&'a self) -> BitPositions<'a> { self.members.positions() }

    pub fn union_with(&mut self, other: &BitvSet) { *self = self.combined(other, |mine, theirs| mine || theirs); }
    pub fn intersect_with(&mut self, other: &BitvSet) { *self = self.combined(other, |mine, theirs| mine && theirs); }
    pub fn difference_with(&mut self, other: &BitvSet) { *self = self.combined(other, |mine, theirs| mine && !theirs); }

    pub fn symmetric_difference_with(&mut self, other: &BitvSet) {
        *self = self.combined(other, |mine, theirs| mine != theirs);
    }

    pub fn union(&self, other: &BitvSet, goes_on: |&uint| -> bool) -> bool {
        self.combined(other, |mine, theirs| mine || theirs).visit(goes_on)
    }

    pub fn intersection(&self, other: &BitvSet, goes_on: |&uint| -> bool) -> bool {
        self.combined(other, |mine, theirs| mine && theirs).visit(goes_on)
    }

    pub fn difference(&self, other: &BitvSet, goes_on: |&uint| -> bool) -> bool {
        self.combined(other, |mine, theirs| mine && !theirs).visit(goes_on)
    }

    pub fn symmetric_difference(&self, other: &BitvSet, goes_on: |&uint| -> bool) -> bool {
        self.combined(other, |mine, theirs| mine != theirs).visit(goes_on)
    }

    fn visit(&self, goes_on: |&uint| -> bool) -> bool { self.iter().all(|value| goes_on(&value)) }

    fn combined(&self, other: &BitvSet, operation: |bool, bool| -> bool) -> BitvSet {
        let length = ::std::cmp::max(self.capacity(), other.capacity());
        BitvSet::from_bitv(from_fn(length, |value| operation(self.contains(&value), other.contains(&value))))
    }
}

impl Eq for BitvSet {
    fn eq(&self, other: &BitvSet) -> bool { self.is_subset(other) && other.is_subset(self) }
}

impl Container for BitvSet {
    fn len(&self) -> uint { self.iter().len() }
}

impl Mutable for BitvSet {
    fn clear(&mut self) { self.members.clear() }
}

impl Set<uint> for BitvSet {
    fn contains(&self, value: &uint) -> bool { self.members.bits.as_slice().get(*value) == Some(&true) }
    fn is_disjoint(&self, other: &BitvSet) -> bool { self.visit(|value| !other.contains(value)) }
    fn is_subset(&self, other: &BitvSet) -> bool { self.visit(|value| other.contains(value)) }
}

impl MutableSet<uint> for BitvSet {
    fn insert(&mut self, value: uint) -> bool {
        let is_new = !self.contains(&value);
        self.members.bits.grow_set(value, &false, true);
        is_new
    }

    fn remove(&mut self, value: &uint) -> bool {
        let was_present = self.contains(value);
        if was_present { self.members.set(*value, false); }
        was_present
    }
}
