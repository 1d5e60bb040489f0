use super::{BTreeMap, Position, Tree};
use core::fmt::{self, Debug, Formatter};
use core::mem;

pub enum Entry<'a, K: 'a, V: 'a> {
    Vacant(VacantEntry<'a, K, V>),
    Occupied(OccupiedEntry<'a, K, V>),
}

pub struct OccupiedEntry<'a, K, V> {
    tree: &'a mut Tree<K, V>,
    position: Position,
}

pub struct VacantEntry<'a, K, V> {
    tree: &'a mut Tree<K, V>,
    position: Position,
    key: K,
}

impl<K, V> BTreeMap<K, V> {
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V>
    where
        K: Ord,
    {
        let tree = &mut self.tree;
        match tree.search::<K>(&key) {
            Ok(position) => Entry::Occupied(OccupiedEntry { tree, position }),
            Err(position) => Entry::Vacant(VacantEntry { tree, position, key }),
        }
    }

    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>>
    where
        K: Ord,
    {
        if self.is_empty() { None } else { Some(OccupiedEntry { position: Position::START, tree: &mut self.tree }) }
    }

    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>>
    where
        K: Ord,
    {
        if self.is_empty() { None } else { Some(OccupiedEntry { position: self.tree.last(), tree: &mut self.tree }) }
    }
}
crate::__entry_methods!(Ord);

impl<'a, K: Ord, V> OccupiedEntry<'a, K, V> {
    pub fn key(&self) -> &K {
        &self.tree.at(self.position).0
    }

    pub fn get(&self) -> &V {
        &self.tree.at(self.position).1
    }

    pub fn get_mut(&mut self) -> &mut V {
        &mut self.tree.at_mut(self.position).1
    }

    pub fn into_mut(self) -> &'a mut V {
        &mut self.tree.at_mut(self.position).1
    }

    pub fn insert(&mut self, value: V) -> V {
        mem::replace(self.get_mut(), value)
    }

    pub fn remove_entry(self) -> (K, V) {
        self.tree.remove(self.position)
    }

    pub fn remove(self) -> V {
        self.remove_entry().1
    }
}

impl<'a, K: Ord, V> VacantEntry<'a, K, V> {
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
        OccupiedEntry { position: self.tree.insert(self.position, (self.key, value)), tree: self.tree }
    }
}

impl<K: Debug + Ord, V: Debug> Debug for OccupiedEntry<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish()
    }
}
