mod entry;
mod iter;

pub use self::entry::{Entry, OccupiedEntry, VacantEntry};
pub(super) use self::iter::Sweep;
pub use self::iter::{
    ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut,
};

use super::tree::{Position, Tree};
use core::borrow::Borrow;
use core::fmt::{self, Debug, Formatter};
use core::mem;
use core::ops::Index;

#[derive(Clone)]
pub struct BTreeMap<K, V> {
    tree: Tree<K, V>,
}

impl<K, V> BTreeMap<K, V> {
    pub const fn new() -> BTreeMap<K, V> {
        BTreeMap { tree: Tree::new() }
    }

    pub const fn len(&self) -> usize {
        self.tree.len
    }

    pub const fn is_empty(&self) -> bool {
        self.tree.len == 0
    }

    pub fn clear(&mut self) {
        *self = BTreeMap::new();
    }

    pub fn get<Q: ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q> + Ord,
        Q: Ord,
    {
        Some(&self.tree.at(self.tree.search(key).ok()?).1)
    }

    pub fn get_mut<Q: ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q> + Ord,
        Q: Ord,
    {
        let position = self.tree.search(key).ok()?;
        Some(&mut self.tree.at_mut(position).1)
    }

    pub fn get_key_value<Q: ?Sized>(&self, k: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q> + Ord,
        Q: Ord,
    {
        let (key, value) = self.tree.at(self.tree.search(k).ok()?);
        Some((key, value))
    }

    pub fn contains_key<Q: ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q> + Ord,
        Q: Ord,
    {
        self.tree.search(key).is_ok()
    }

    pub fn first_key_value(&self) -> Option<(&K, &V)>
    where
        K: Ord,
    {
        self.iter().next()
    }

    pub fn last_key_value(&self) -> Option<(&K, &V)>
    where
        K: Ord,
    {
        self.iter().next_back()
    }

    pub fn pop_first(&mut self) -> Option<(K, V)>
    where
        K: Ord,
    {
        Some(self.first_entry()?.remove_entry())
    }

    pub fn pop_last(&mut self) -> Option<(K, V)>
    where
        K: Ord,
    {
        Some(self.last_entry()?.remove_entry())
    }

    pub fn insert(&mut self, key: K, value: V) -> Option<V>
    where
        K: Ord,
    {
        match self.tree.search::<K>(&key) {
            Ok(position) => Some(mem::replace(&mut self.tree.at_mut(position).1, value)),
            Err(position) => {
                self.tree.insert(position, (key, value));
                None
            }
        }
    }

    pub fn remove<Q: ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q> + Ord,
        Q: Ord,
    {
        Some(self.remove_entry(key)?.1)
    }

    pub fn remove_entry<Q: ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q> + Ord,
        Q: Ord,
    {
        let position = self.tree.search(key).ok()?;
        Some(self.tree.remove(position))
    }

    pub fn retain<F>(&mut self, mut f: F)
    where
        K: Ord,
        F: FnMut(&K, &mut V) -> bool,
    {
        for _ in self.extract_if(.., |key, value| !f(key, value)) {}
    }

    pub fn append(&mut self, other: &mut Self)
    where
        K: Ord,
    {
        for (key, value) in mem::take(other) {
            self.insert(key, value);
        }
    }

    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self
    where
        K: Borrow<Q> + Ord,
    {
        let (Ok(position) | Err(position)) = self.tree.search(key);
        BTreeMap { tree: self.tree.split_off(position) }
    }
}

impl<K: Debug, V: Debug> Debug for BTreeMap<K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self {
        BTreeMap::new()
    }
}

compare_by_items!(BTreeMap<K, V>);

impl<K: Borrow<Q> + Ord, Q: Ord + ?Sized, V> Index<&Q> for BTreeMap<K, V> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K: Ord, V> Extend<(K, V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, pairs: I) {
        for (key, value) in pairs {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Ord + Copy, V: Copy> Extend<(&'a K, &'a V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, pairs: I) {
        for (key, value) in pairs {
            self.insert(*key, *value);
        }
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    // Unlike with `insert`, the last of equal keys stays.
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut tree = Tree::<K, V>::new();
        for pair in pairs {
            match tree.search::<K>(&pair.0) {
                Ok(position) => *tree.at_mut(position) = pair,
                Err(position) => {
                    tree.insert(position, pair);
                }
            }
        }
        BTreeMap { tree }
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(pairs: [(K, V); N]) -> Self {
        Self::from_iter(pairs)
    }
}
