use super::{HashMap, NOT_FOUND, Pairs};
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash};
use crate::mem;

pub enum Entry<'a, K: 'a, V: 'a> {
    Occupied(OccupiedEntry<'a, K, V>),
    Vacant(VacantEntry<'a, K, V>),
}

pub struct OccupiedEntry<'a, K: 'a, V: 'a> {
    pairs: &'a mut Pairs<K, V>,
    slot: usize,
}

pub struct VacantEntry<'a, K: 'a, V: 'a> {
    pairs: &'a mut Pairs<K, V>,
    tag: u32,
    key: K,
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let tag = self.tag::<K>(&key);
        match self.pairs.find::<K>(tag, &key) {
            NOT_FOUND => Entry::Vacant(VacantEntry { pairs: &mut self.pairs, tag, key }),
            slot => Entry::Occupied(OccupiedEntry { pairs: &mut self.pairs, slot }),
        }
    }
}
alloc::__entry_methods!();

impl<'a, K, V> OccupiedEntry<'a, K, V> {
    pub fn key(&self) -> &K {
        unsafe { &(*self.pairs.at(self.slot)).0 }
    }

    pub fn get(&self) -> &V {
        unsafe { &(*self.pairs.at(self.slot)).1 }
    }

    pub fn get_mut(&mut self) -> &mut V {
        unsafe { &mut (*self.pairs.at(self.slot)).1 }
    }

    pub fn into_mut(self) -> &'a mut V {
        unsafe { &mut (*self.pairs.at(self.slot)).1 }
    }

    pub fn insert(&mut self, value: V) -> V {
        mem::replace(self.get_mut(), value)
    }

    pub fn remove_entry(self) -> (K, V) {
        self.pairs.take(self.slot)
    }

    pub fn remove(self) -> V {
        self.remove_entry().1
    }
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    pub fn key(&self) -> &K {
        &self.key
    }

    pub fn into_key(self) -> K {
        self.key
    }

    pub fn insert(self, value: V) -> &'a mut V {
        self.insert_entry(value).into_mut()
    }

    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        let slot = self.pairs.add(self.tag, self.key, value);
        OccupiedEntry { pairs: self.pairs, slot }
    }
}

impl<K: Debug, V: Debug> Debug for OccupiedEntry<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish_non_exhaustive()
    }
}
