//! Ordered maps and sets whose keys are numbers.

use std::iter;
use treemap;
use treemap::TreeMap;

pub type Entries<'a, V> = iter::Map<'static, (&'a uint, &'a V), (uint, &'a V), treemap::Entries<'a, uint, V>>;
pub type MutEntries<'a, V> =
    iter::Map<'static, (&'a uint, &'a mut V), (uint, &'a mut V), treemap::MutEntries<'a, uint, V>>;

#[lacks(Decodable, Encodable)]
pub struct TrieMap<V> { map: TreeMap<uint, V> }

fn by_value<'a, V>(entries: treemap::Entries<'a, uint, V>) -> Entries<'a, V> {
    entries.map(|(key, value)| (*key, value))
}

fn mut_by_value<'a, V>(entries: treemap::MutEntries<'a, uint, V>) -> MutEntries<'a, V> {
    entries.map(|(key, value)| (*key, value))
}

impl<V> TrieMap<V> {
    pub fn new() -> TrieMap<V> { TrieMap { map: TreeMap::new() } }
    pub fn iter<'a>(&'a self) -> Entries<'a, V> { by_value(self.map.iter()) }
    pub fn lower_bound<'a>(&'a self, key: uint) -> Entries<'a, V> { by_value(self.map.lower_bound(&key)) }
    pub fn upper_bound<'a>(&'a self, key: uint) -> Entries<'a, V> { by_value(self.map.upper_bound(&key)) }
    pub fn mut_iter<'a>(&'a mut self) -> MutEntries<'a, V> { mut_by_value(self.map.mut_iter()) }

    pub fn mut_lower_bound<'a>(&'a mut self, key: uint) -> MutEntries<'a, V> {
        mut_by_value(self.map.mut_lower_bound(&key))
    }

    pub fn mut_upper_bound<'a>(&'a mut self, key: uint) -> MutEntries<'a, V> {
        mut_by_value(self.map.mut_upper_bound(&key))
    }

    pub fn each_reverse<'a>(&'a self, goes_on: |&uint, &'a V| -> bool) -> bool {
        self.map.rev_iter().all(|(key, value)| goes_on(key, value))
    }
}

impl<V> Map<uint, V> for TrieMap<V> {
    fn find<'a>(&'a self, key: &uint) -> Option<&'a V> { self.map.find(key) }
}

impl<V> MutableMap<uint, V> for TrieMap<V> {
    fn find_mut<'a>(&'a mut self, key: &uint) -> Option<&'a mut V> { self.map.find_mut(key) }
    fn swap(&mut self, key: uint, value: V) -> Option<V> { self.map.swap(key, value) }
    fn pop(&mut self, key: &uint) -> Option<V> { self.map.pop(key) }
}

impl<V> FromIterator<(uint, V)> for TrieMap<V> {
    fn from_iter<I: Iterator<(uint, V)>>(mut entries: I) -> TrieMap<V> { TrieMap { map: entries.collect() } }
}

impl<V> Extendable<(uint, V)> for TrieMap<V> {
    fn extend<I: Iterator<(uint, V)>>(&mut self, entries: I) { self.map.extend(entries) }
}

#[lacks(Decodable, Encodable)]
pub struct TrieSet { map: TrieMap<()> }

pub type SetItems<'a> = iter::Map<'static, (uint, &'a ()), uint, Entries<'a, ()>>;

fn keys<'a>(entries: Entries<'a, ()>) -> SetItems<'a> { entries.map(|(key, _)| key) }

impl TrieSet {
    pub fn new() -> TrieSet { TrieSet { map: TrieMap::new() } }
    pub fn iter<'a>(&'a self) -> SetItems<'a> { keys(self.map.iter()) }
    pub fn lower_bound<'a>(&'a self, value: uint) -> SetItems<'a> { keys(self.map.lower_bound(value)) }
    pub fn upper_bound<'a>(&'a self, value: uint) -> SetItems<'a> { keys(self.map.upper_bound(value)) }
    pub fn each_reverse(&self, goes_on: |&uint| -> bool) -> bool { self.map.each_reverse(|key, _| goes_on(key)) }
}

impl Set<uint> for TrieSet {
    fn contains(&self, value: &uint) -> bool { self.map.contains_key(value) }
    fn is_disjoint(&self, other: &TrieSet) -> bool { !self.iter().any(|value| other.contains(&value)) }
    fn is_subset(&self, other: &TrieSet) -> bool { self.iter().all(|value| other.contains(&value)) }
}

impl MutableSet<uint> for TrieSet {
    fn insert(&mut self, value: uint) -> bool { self.map.insert(value, ()) }
    fn remove(&mut self, value: &uint) -> bool { self.map.remove(value) }
}

impl FromIterator<uint> for TrieSet {
    fn from_iter<I: Iterator<uint>>(values: I) -> TrieSet { TrieSet { map: values.map(|value| (value, ())).collect() } }
}

impl Extendable<uint> for TrieSet {
    fn extend<I: Iterator<uint>>(&mut self, values: I) { self.map.extend(values.map(|value| (value, ()))) }
}

macro_rules! containers(($([$($V:ident)*] $Trie:ty),*) => ($(
    impl<$($V),*> Container for $Trie { fn len(&self) -> uint { self.map.len() } }
    impl<$($V),*> Mutable for $Trie { fn clear(&mut self) { self.map.clear() } }
)*))

containers!([V] TrieMap<V>, [] TrieSet)
