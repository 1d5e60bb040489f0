//! Ordered maps, as sorted vectors: the host shifts elements faster than it could follow the nodes of a tree.

use forward::{Forward, forward};
use std::iter;
use std::iter::Rev;
use std::mem::replace;
use std::slice::{Items, MoveItems, MutItems};

pub use treeset::{DifferenceItems, IntersectionItems, RevSetItems, SetItems, SymDifferenceItems, TreeSet, UnionItems};

#[deriving(Clone)]
pub struct TreeMap<K, V> { entries: Vec<(K, V)> }

type Pairs<'a, K, V> = iter::Map<'static, &'a (K, V), (&'a K, &'a V), Items<'a, (K, V)>>;
type MutPairs<'a, K, V> = iter::Map<'static, &'a mut (K, V), (&'a K, &'a mut V), MutItems<'a, (K, V)>>;

pub type Entries<'a, K, V> = Forward<Pairs<'a, K, V>>;
pub type MutEntries<'a, K, V> = Forward<MutPairs<'a, K, V>>;
pub type RevEntries<'a, K, V> = Forward<Rev<Pairs<'a, K, V>>>;
pub type RevMutEntries<'a, K, V> = Forward<Rev<MutPairs<'a, K, V>>>;
pub type MoveEntries<K, V> = Forward<MoveItems<(K, V)>>;

impl<K: TotalOrd, V> TreeMap<K, V> {
    pub fn new() -> TreeMap<K, V> { TreeMap { entries: Vec::new() } }

    pub fn iter<'a>(&'a self) -> Entries<'a, K, V> { self.entries_from(0) }
    pub fn rev_iter<'a>(&'a self) -> RevEntries<'a, K, V> { forward(self.iter().source.rev()) }
    pub fn mut_iter<'a>(&'a mut self) -> MutEntries<'a, K, V> { self.mut_entries_from(0) }
    pub fn mut_rev_iter<'a>(&'a mut self) -> RevMutEntries<'a, K, V> { forward(self.mut_iter().source.rev()) }
    pub fn move_iter(self) -> MoveEntries<K, V> { forward(self.entries.move_iter()) }

    pub fn lower_bound<'a>(&'a self, key: &K) -> Entries<'a, K, V> { self.entries_from(self.search(key).val0()) }
    pub fn upper_bound<'a>(&'a self, key: &K) -> Entries<'a, K, V> { self.entries_from(self.index_after(key)) }

    pub fn mut_lower_bound<'a>(&'a mut self, key: &K) -> MutEntries<'a, K, V> {
        self.mut_entries_from(self.search(key).val0())
    }

    pub fn mut_upper_bound<'a>(&'a mut self, key: &K) -> MutEntries<'a, K, V> {
        self.mut_entries_from(self.index_after(key))
    }

    fn entries_from<'a>(&'a self, start: uint) -> Entries<'a, K, V> {
        forward(self.entries.slice_from(start).iter().map(|&(ref key, ref value)| (key, value)))
    }

    fn mut_entries_from<'a>(&'a mut self, start: uint) -> MutEntries<'a, K, V> {
        forward(self.entries.mut_slice_from(start).mut_iter().map(|&(ref key, ref mut value)| (key, value)))
    }

    /// Where the key is or belongs, and whether it is there.
    fn search(&self, key: &K) -> (uint, bool) {
        let (mut low, mut high) = (0u, self.entries.len());
        while low < high {
            let middle = (low + high) / 2;
            let (ref stored, _) = *self.entries.get(middle);
            match (*key).cmp(stored) {
                Less => high = middle,
                Greater => low = middle + 1,
                Equal => return (middle, true)
            }
        }
        (low, false)
    }

    fn index_of(&self, key: &K) -> Option<uint> { match self.search(key) { (index, true) => Some(index), _ => None } }

    fn index_after(&self, key: &K) -> uint {
        let (index, is_present) = self.search(key);
        index + is_present as uint
    }
}

impl<K: Eq + TotalOrd, V: Eq> Eq for TreeMap<K, V> {
    fn eq(&self, other: &TreeMap<K, V>) -> bool { self.entries == other.entries }
}

impl<K: Ord + TotalOrd, V: Ord> Ord for TreeMap<K, V> {
    fn lt(&self, other: &TreeMap<K, V>) -> bool { self.entries < other.entries }
}

impl<K: TotalOrd, V> Container for TreeMap<K, V> {
    fn len(&self) -> uint { self.entries.len() }
}

impl<K: TotalOrd, V> Mutable for TreeMap<K, V> {
    fn clear(&mut self) { self.entries.clear() }
}

impl<K: TotalOrd, V> Map<K, V> for TreeMap<K, V> {
    fn find<'a>(&'a self, key: &K) -> Option<&'a V> { self.index_of(key).map(|index| self.entries.get(index).ref1()) }
}

impl<K: TotalOrd, V> MutableMap<K, V> for TreeMap<K, V> {
    fn find_mut<'a>(&'a mut self, key: &K) -> Option<&'a mut V> {
        self.index_of(key).map(|index| self.entries.get_mut(index).mut1())
    }

    fn pop(&mut self, key: &K) -> Option<V> {
        self.index_of(key).map(|index| self.entries.remove(index).unwrap().val1())
    }

    fn swap(&mut self, key: K, value: V) -> Option<V> {
        let (index, is_present) = self.search(&key);
        if is_present { return Some(replace(self.entries.get_mut(index), (key, value)).val1()); }
        self.entries.insert(index, (key, value));
        None
    }
}

impl<K: TotalOrd, V> FromIterator<(K, V)> for TreeMap<K, V> {
    fn from_iter<I: Iterator<(K, V)>>(entries: I) -> TreeMap<K, V> {
        let mut map: TreeMap<K, V> = TreeMap::new();
        map.extend(entries);
        map
    }
}

impl<K: TotalOrd, V> Extendable<(K, V)> for TreeMap<K, V> {
    fn extend<I: Iterator<(K, V)>>(&mut self, mut entries: I) {
        for (key, value) in entries { self.insert(key, value); }
    }
}
