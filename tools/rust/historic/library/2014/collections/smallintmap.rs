//! Maps whose keys are small numbers.

use std::iter;
use std::iter::Rev;
use std::mem::replace;
use std::slice::MoveItems;
use treemap;
use treemap::TreeMap;

pub struct SmallIntMap<V> { map: TreeMap<uint, V> }

pub type Entries<'a, V> = iter::Map<'static, (&'a uint, &'a V), (uint, &'a V), treemap::Pairs<'a, uint, V>>;
pub type MutEntries<'a, V> =
    iter::Map<'static, (&'a uint, &'a mut V), (uint, &'a mut V), treemap::MutPairs<'a, uint, V>>;
#[deprecated = "use `Rev`"]
pub type RevEntries<'a, V> = Rev<Entries<'a, V>>;
#[deprecated = "use `Rev`"]
pub type RevMutEntries<'a, V> = Rev<MutEntries<'a, V>>;

impl<V> SmallIntMap<V> {
    pub fn new() -> SmallIntMap<V> { SmallIntMap { map: TreeMap::new() } }
    pub fn with_capacity(_: uint) -> SmallIntMap<V> { SmallIntMap::new() }
    pub fn get<'a>(&'a self, key: &uint) -> &'a V { self.find(key).expect("key not present") }
    pub fn iter<'a>(&'a self) -> Entries<'a, V> { self.map.iter().source.map(|(key, value)| (*key, value)) }

    pub fn mut_iter<'a>(&'a mut self) -> MutEntries<'a, V> {
        self.map.mut_iter().source.map(|(key, value)| (*key, value))
    }

    #[deprecated = "use `.rev()`"]
    pub fn rev_iter<'a>(&'a self) -> RevEntries<'a, V> { self.iter().rev() }
    #[deprecated = "use `.rev()`"]
    pub fn mut_rev_iter<'a>(&'a mut self) -> RevMutEntries<'a, V> { self.mut_iter().rev() }
    pub fn move_iter(&mut self) -> MoveItems<(uint, V)> { replace(&mut self.map, TreeMap::new()).move_iter().source }
}

impl<V: Clone> SmallIntMap<V> {
    pub fn update(&mut self, key: uint, value: V, combine: |V, V| -> V) -> bool {
        self.update_with_key(key, value, |_, old, new| combine(old, new))
    }

    pub fn update_with_key(&mut self, key: uint, value: V, combine: |uint, V, V| -> V) -> bool {
        let combined = match self.find(&key) { Some(old) => combine(key, (*old).clone(), value), None => value };
        self.insert(key, combined)
    }
}

impl<V> Container for SmallIntMap<V> {
    fn len(&self) -> uint { self.map.len() }
}

impl<V> Mutable for SmallIntMap<V> {
    fn clear(&mut self) { self.map.clear() }
}

impl<V> Map<uint, V> for SmallIntMap<V> {
    fn find<'a>(&'a self, key: &uint) -> Option<&'a V> { self.map.find(key) }
}

impl<V> MutableMap<uint, V> for SmallIntMap<V> {
    fn find_mut<'a>(&'a mut self, key: &uint) -> Option<&'a mut V> { self.map.find_mut(key) }
    fn swap(&mut self, key: uint, value: V) -> Option<V> { self.map.swap(key, value) }
    fn pop(&mut self, key: &uint) -> Option<V> { self.map.pop(key) }
}
