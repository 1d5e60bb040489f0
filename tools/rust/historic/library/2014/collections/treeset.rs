//! Ordered sets as maps without values.

use forward::{Forward, forward};
use std::iter;
use std::slice::MoveItems;
use treemap::{Entries, RevEntries, TreeMap};

#[deriving(Clone)]
pub struct TreeSet<T> { map: TreeMap<T, ()> }

pub type SetItems<'a, T> = iter::Map<'static, (&'a T, &'a ()), &'a T, Entries<'a, T, ()>>;
pub type RevSetItems<'a, T> = iter::Map<'static, (&'a T, &'a ()), &'a T, RevEntries<'a, T, ()>>;
pub type DifferenceItems<'a, T> = Forward<MoveItems<&'a T>>;
pub type IntersectionItems<'a, T> = Forward<MoveItems<&'a T>>;
pub type SymDifferenceItems<'a, T> = Forward<MoveItems<&'a T>>;
pub type UnionItems<'a, T> = Forward<MoveItems<&'a T>>;

fn keys<'a, T>(entries: Entries<'a, T, ()>) -> SetItems<'a, T> { entries.map(|(key, _)| key) }

fn in_order<'a, T: TotalOrd, I: Iterator<&'a T>>(mut items: I) -> Forward<MoveItems<&'a T>> {
    let mut all: Vec<&'a T> = items.collect();
    all.sort();
    forward(all.move_iter())
}

impl<T: TotalOrd> TreeSet<T> {
    pub fn new() -> TreeSet<T> { TreeSet { map: TreeMap::new() } }
    pub fn iter<'a>(&'a self) -> SetItems<'a, T> { keys(self.map.iter()) }
    pub fn rev_iter<'a>(&'a self) -> RevSetItems<'a, T> { self.map.rev_iter().map(|(key, _)| key) }
    pub fn lower_bound<'a>(&'a self, value: &T) -> SetItems<'a, T> { keys(self.map.lower_bound(value)) }
    pub fn upper_bound<'a>(&'a self, value: &T) -> SetItems<'a, T> { keys(self.map.upper_bound(value)) }

    pub fn difference<'a>(&'a self, other: &'a TreeSet<T>) -> DifferenceItems<'a, T> {
        in_order(self.iter().filter(|value| !other.contains(*value)))
    }

    pub fn intersection<'a>(&'a self, other: &'a TreeSet<T>) -> IntersectionItems<'a, T> {
        in_order(self.iter().filter(|value| other.contains(*value)))
    }

    pub fn symmetric_difference<'a>(&'a self, other: &'a TreeSet<T>) -> SymDifferenceItems<'a, T> {
        in_order(self.difference(other).chain(other.difference(self)))
    }

    pub fn union<'a>(&'a self, other: &'a TreeSet<T>) -> UnionItems<'a, T> {
        in_order(self.iter().chain(other.difference(self)))
    }
}

impl<T: Eq + TotalOrd> Eq for TreeSet<T> {
    fn eq(&self, other: &TreeSet<T>) -> bool { self.map == other.map }
}

impl<T: Ord + TotalOrd> Ord for TreeSet<T> {
    fn lt(&self, other: &TreeSet<T>) -> bool { self.map < other.map }
}

impl<T: TotalOrd> Container for TreeSet<T> {
    fn len(&self) -> uint { self.map.len() }
}

impl<T: TotalOrd> Mutable for TreeSet<T> {
    fn clear(&mut self) { self.map.clear() }
}

impl<T: TotalOrd> Set<T> for TreeSet<T> {
    fn contains(&self, value: &T) -> bool { self.map.contains_key(value) }
    fn is_disjoint(&self, other: &TreeSet<T>) -> bool { !self.iter().any(|value| other.contains(value)) }
    fn is_subset(&self, other: &TreeSet<T>) -> bool { self.iter().all(|value| other.contains(value)) }
}

impl<T: TotalOrd> MutableSet<T> for TreeSet<T> {
    fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()) }
    fn remove(&mut self, value: &T) -> bool { self.map.remove(value) }
}

impl<T: TotalOrd> FromIterator<T> for TreeSet<T> {
    fn from_iter<I: Iterator<T>>(values: I) -> TreeSet<T> { TreeSet { map: values.map(|value| (value, ())).collect() } }
}

impl<T: TotalOrd> Extendable<T> for TreeSet<T> {
    fn extend<I: Iterator<T>>(&mut self, values: I) { self.map.extend(values.map(|value| (value, ()))) }
}
