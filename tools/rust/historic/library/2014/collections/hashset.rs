//! Sets as hash tables without values.

use hashmap::{HashMap, Keys, MoveEntries};
use std::default::Default;
use std::fmt;
use std::hash::sip::SipHasher;
use std::hash::{Hash, Hasher};
use std::iter;
use std::iter::Chain;

#[deriving(Clone)]
pub struct HashSet<T, H = SipHasher> { map: HashMap<T, (), H> }

pub type SetItems<'a, T> = Keys<'a, T, ()>;

pub type SetMoveItems<T> = iter::Map<'static, (T, ()), T, MoveEntries<T, ()>>;

impl<T: Hash + TotalEq> HashSet<T, SipHasher> {
    pub fn new() -> HashSet<T, SipHasher> { HashSet { map: HashMap::new() } }
    pub fn with_capacity(_: uint) -> HashSet<T, SipHasher> { HashSet::new() }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S>> HashSet<T, H> {
    pub fn with_hasher(hasher: H) -> HashSet<T, H> { HashSet { map: HashMap::with_hasher(hasher) } }
    pub fn with_capacity_and_hasher(_: uint, hasher: H) -> HashSet<T, H> { HashSet::with_hasher(hasher) }
    pub fn reserve(&mut self, capacity: uint) { self.map.reserve(capacity) }
    pub fn contains_equiv<Q: Hash<S> + Equiv<T>>(&self, value: &Q) -> bool { self.map.contains_key_equiv(value) }
    pub fn iter<'a>(&'a self) -> SetItems<'a, T> { self.map.keys() }
    pub fn move_iter(self) -> SetMoveItems<T> { self.map.move_iter().map(|(value, _)| value) }

    pub fn difference<'a>(&'a self, other: &'a HashSet<T, H>) -> SetAlgebraItems<'a, T, H> {
        SetAlgebraItems { items: self.iter(), other: other, wants_shared: false }
    }

    pub fn intersection<'a>(&'a self, other: &'a HashSet<T, H>) -> SetAlgebraItems<'a, T, H> {
        SetAlgebraItems { items: self.iter(), other: other, wants_shared: true }
    }

    pub fn union<'a>(&'a self, other: &'a HashSet<T, H>) -> Chain<SetItems<'a, T>, SetAlgebraItems<'a, T, H>> {
        self.iter().chain(other.difference(self))
    }

    pub fn symmetric_difference<'a>(&'a self, other: &'a HashSet<T, H>)
                                    -> Chain<SetAlgebraItems<'a, T, H>, SetAlgebraItems<'a, T, H>> {
        self.difference(other).chain(other.difference(self))
    }
}

pub struct SetAlgebraItems<'a, T, H> { items: SetItems<'a, T>, other: &'a HashSet<T, H>, wants_shared: bool }

impl<'a, T: TotalEq + Hash<S>, S, H: Hasher<S>> Iterator<&'a T> for SetAlgebraItems<'a, T, H> {
    fn next(&mut self) -> Option<&'a T> { self.items.find(|item| self.other.contains(*item) == self.wants_shared) }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S>> Container for HashSet<T, H> {
    fn len(&self) -> uint { self.map.len() }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S>> Mutable for HashSet<T, H> {
    fn clear(&mut self) { self.map.clear() }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S>> Set<T> for HashSet<T, H> {
    fn contains(&self, value: &T) -> bool { self.map.contains_key(value) }
    fn is_disjoint(&self, other: &HashSet<T, H>) -> bool { self.intersection(other).next().is_none() }
    fn is_subset(&self, other: &HashSet<T, H>) -> bool { self.difference(other).next().is_none() }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S>> MutableSet<T> for HashSet<T, H> {
    fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()) }
    fn remove(&mut self, value: &T) -> bool { self.map.remove(value) }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S>> Eq for HashSet<T, H> {
    fn eq(&self, other: &HashSet<T, H>) -> bool { self.map == other.map }
}

impl<T: TotalEq + Hash<S> + fmt::Show, S, H: Hasher<S>> fmt::Show for HashSet<T, H> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { fmt::rt::write_list(f, "{", self.iter(), "}") }
}

impl<T: TotalEq + Hash> Default for HashSet<T, SipHasher> {
    fn default() -> HashSet<T, SipHasher> { HashSet::new() }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S> + Default> FromIterator<T> for HashSet<T, H> {
    fn from_iter<I: Iterator<T>>(values: I) -> HashSet<T, H> {
        HashSet { map: values.map(|value| (value, ())).collect() }
    }
}

impl<T: TotalEq + Hash<S>, S, H: Hasher<S> + Default> Extendable<T> for HashSet<T, H> {
    fn extend<I: Iterator<T>>(&mut self, values: I) { self.map.extend(values.map(|value| (value, ()))) }
}
