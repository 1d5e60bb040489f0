mod entry;
mod iter;

pub use self::entry::{Entry, OccupiedEntry, VacantEntry};
pub(super) use self::iter::Sweep;
pub use self::iter::{Drain, ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Values, ValuesMut};

use super::table::{NOT_FOUND, Table, tag_of};
use crate::borrow::Borrow;
use crate::collections::TryReserveError;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{BuildHasher, Hash, Hasher, RandomState};
use crate::marker::PhantomData;
use crate::ops::Index;
use crate::{mem, ptr};
use core::intrinsics::{needs_drop, read, write};

// A table that owns its entries.
pub(super) struct Pairs<K, V> {
    table: Table,
    marker: PhantomData<(K, V)>,
}

impl<K, V> Pairs<K, V> {
    const fn new() -> Self {
        Pairs { table: Table::new(size_of::<(K, V)>(), align_of::<(K, V)>()), marker: PhantomData }
    }

    #[inline]
    fn at(&self, slot: usize) -> *mut (K, V) {
        self.table.entry(slot) as *mut (K, V)
    }

    fn find<Q: Eq + ?Sized>(&self, tag: u32, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        let mut slot = self.table.probe(tag, tag as usize);
        while slot != NOT_FOUND && !Q::eq(key, K::borrow(unsafe { &(*self.at(slot)).0 })) {
            slot = self.table.probe(tag, slot + 1);
        }
        slot
    }

    fn add(&mut self, tag: u32, key: K, value: V) -> usize {
        let slot = self.table.claim(tag);
        unsafe { write(self.at(slot), (key, value)) };
        slot
    }

    fn take(&mut self, slot: usize) -> (K, V) {
        let pair = unsafe { read(self.at(slot)) };
        self.table.release(slot);
        pair
    }
}

unsafe impl<#[may_dangle] K, #[may_dangle] V> Drop for Pairs<K, V> {
    fn drop(&mut self) {
        if needs_drop::<(K, V)>() {
            let mut slots = self.table.occupied();
            while slots.remaining != 0 {
                unsafe { ptr::drop_in_place(self.at(slots.advance())) };
            }
        }
    }
}

pub struct HashMap<K, V, S = RandomState> {
    pairs: Pairs<K, V>,
    hasher: S,
}

impl<K, V> HashMap<K, V, RandomState> {
    pub fn new() -> HashMap<K, V, RandomState> {
        HashMap { pairs: Pairs::new(), hasher: RandomState::new() }
    }

    pub fn with_capacity(capacity: usize) -> HashMap<K, V, RandomState> {
        HashMap::with_capacity_and_hasher(capacity, RandomState::new())
    }
}

impl<K, V, S> HashMap<K, V, S> {
    pub const fn with_hasher(hash_builder: S) -> HashMap<K, V, S> {
        HashMap { pairs: Pairs::new(), hasher: hash_builder }
    }

    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashMap<K, V, S> {
        let mut map = HashMap::with_hasher(hasher);
        map.pairs.table.reserve(capacity);
        map
    }

    pub fn capacity(&self) -> usize {
        self.pairs.table.capacity()
    }

    pub fn len(&self) -> usize {
        self.pairs.table.len
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn hasher(&self) -> &S {
        &self.hasher
    }

    pub fn clear(&mut self) {
        self.drain();
    }

    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        let mut sweep = self.sweep();
        while sweep.take_next(|key, value| !f(key, value)).is_some() {}
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    fn tag<Q: Hash + ?Sized>(&self, key: &Q) -> u32 {
        let mut hasher = self.hasher.build_hasher();
        Q::hash(key, &mut hasher);
        tag_of(hasher.finish())
    }

    fn slot<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> usize
    where
        K: Borrow<Q>,
    {
        self.pairs.find(self.tag(key), key)
    }

    pub fn reserve(&mut self, additional: usize) {
        self.pairs.table.reserve(additional)
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.pairs.table.try_reserve(additional)
    }

    pub fn shrink_to_fit(&mut self) {
        self.pairs.table.shrink_to(0)
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.pairs.table.shrink_to(min_capacity)
    }

    pub fn get<Q: ?Sized>(&self, k: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        match self.slot(k) {
            NOT_FOUND => None,
            slot => Some(unsafe { &(*self.pairs.at(slot)).1 }),
        }
    }

    pub fn get_mut<Q: ?Sized>(&mut self, k: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        match self.slot(k) {
            NOT_FOUND => None,
            slot => Some(unsafe { &mut (*self.pairs.at(slot)).1 }),
        }
    }

    pub fn get_key_value<Q: ?Sized>(&self, k: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        match self.slot(k) {
            NOT_FOUND => None,
            slot => {
                let (key, value) = unsafe { &*self.pairs.at(slot) };
                Some((key, value))
            }
        }
    }

    pub fn get_disjoint_mut<Q: ?Sized, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        let slots = ks.map(|key| self.slot(key));
        for (index, slot) in slots.iter().enumerate() {
            assert!(*slot == NOT_FOUND || !slots[..index].contains(slot), "duplicate keys found");
        }
        slots.map(|slot| if slot == NOT_FOUND { None } else { Some(unsafe { &mut (*self.pairs.at(slot)).1 }) })
    }

    pub unsafe fn get_disjoint_unchecked_mut<Q: ?Sized, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        self.get_disjoint_mut(ks)
    }

    pub fn contains_key<Q: ?Sized>(&self, k: &Q) -> bool
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        self.slot(k) != NOT_FOUND
    }

    pub fn insert(&mut self, k: K, v: V) -> Option<V> {
        let tag = self.tag::<K>(&k);
        match self.pairs.find::<K>(tag, &k) {
            NOT_FOUND => {
                self.pairs.add(tag, k, v);
                None
            }
            slot => Some(mem::replace(unsafe { &mut (*self.pairs.at(slot)).1 }, v)),
        }
    }

    pub fn remove<Q: ?Sized>(&mut self, k: &Q) -> Option<V>
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        match self.slot(k) {
            NOT_FOUND => None,
            slot => Some(self.pairs.take(slot).1),
        }
    }

    pub fn remove_entry<Q: ?Sized>(&mut self, k: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
        Q: Hash + Eq,
    {
        match self.slot(k) {
            NOT_FOUND => None,
            slot => Some(self.pairs.take(slot)),
        }
    }
}

impl<K: Clone, V: Clone, S: Clone> Clone for HashMap<K, V, S> {
    // Each entry keeps its slot, so that the clone iterates in the same order.
    fn clone(&self) -> Self {
        let table = &self.pairs.table;
        let mut pairs: Pairs<K, V> = Pairs { table: table.with_slots(table.slots()), marker: PhantomData };
        let mut slots = table.occupied();
        while slots.remaining != 0 {
            let slot = slots.advance();
            unsafe { write(pairs.at(slot), <(K, V)>::clone(&*self.pairs.at(slot))) };
            pairs.table.set_tag(slot, table.tag(slot));
            pairs.table.len += 1;
        }
        HashMap { pairs, hasher: self.hasher.clone() }
    }
}

impl<K: Debug, V: Debug, S> Debug for HashMap<K, V, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self {
        HashMap::with_hasher(S::default())
    }
}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.iter().all(|(key, value)| other.get(key).is_some_and(|found| *value == *found))
    }
}

impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: Eq + Hash + Borrow<Q>, Q: Eq + Hash + ?Sized, V, S: BuildHasher> Index<&Q> for HashMap<K, V, S> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> Extend<(K, V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, pairs: I) {
        let pairs = pairs.into_iter();
        if self.is_empty() {
            self.reserve(pairs.size_hint().0);
        }
        for (key, value) in pairs {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Eq + Hash + Copy, V: Copy, S: BuildHasher> Extend<(&'a K, &'a V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, pairs: I) {
        for (key, value) in pairs {
            self.insert(*key, *value);
        }
    }
}

impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut map = Self::with_hasher(S::default());
        Extend::<(K, V)>::extend(&mut map, pairs);
        map
    }
}

impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> {
    fn from(pairs: [(K, V); N]) -> Self {
        Self::from_iter(pairs)
    }
}
