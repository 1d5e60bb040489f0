//! Hash tables with linear probing. The order of their entries means nothing; in the original library it was random.

use base::intrinsics::{transmute, type_id, type_name};
use printing::write_map;
use std::default::Default;
use std::fmt;
use std::hash::sip::SipHasher;
use std::hash::{Hash, Hasher};
use std::iter;
use std::mem::replace;
use std::repr::shown::{address, field, fields};
use std::slice::{Items, MoveItems, MutItems};

pub use hashset::{HashSet, SetAlgebraItems, SetItems, SetMoveItems};

#[deriving(Clone)]
struct Entry<K, V> { hash: uint, key: K, value: V }

/// The number of slots is a power of two, and at least half of them are empty.
#[deriving(Clone)]
pub struct HashMap<K, V, H = SipHasher> { slots: Vec<Option<Entry<K, V>>>, length: uint, hasher: H }

impl<K: Hash + TotalEq, V> HashMap<K, V, SipHasher> {
    pub fn new() -> HashMap<K, V, SipHasher> { HashMap::with_hasher(SipHasher::for_hash_table()) }
    pub fn with_capacity(_: uint) -> HashMap<K, V, SipHasher> { HashMap::new() }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S>> HashMap<K, V, H> {
    pub fn with_hasher(hasher: H) -> HashMap<K, V, H> {
        HashMap { slots: Vec::from_fn(8, |_| None), length: 0, hasher: hasher }
    }

    pub fn with_capacity_and_hasher(_: uint, hasher: H) -> HashMap<K, V, H> { HashMap::with_hasher(hasher) }

    pub fn reserve(&mut self, capacity: uint) {
        while self.slots.len() < 2 * capacity { self.double(); }
    }

    pub fn get<'a>(&'a self, key: &K) -> &'a V { self.find(key).unwrap_or_else(|| no_entry(key)) }
    pub fn get_mut<'a>(&'a mut self, key: &K) -> &'a mut V { self.find_mut(key).unwrap_or_else(|| no_entry(key)) }
    pub fn contains_key_equiv<Q: Hash<S> + Equiv<K>>(&self, key: &Q) -> bool { self.find_equiv(key).is_some() }

    pub fn find_equiv<'a, Q: Hash<S> + Equiv<K>>(&'a self, key: &Q) -> Option<&'a V> {
        self.value_at(self.probe(self.hash_of(key), |stored| (*key).equiv(stored)))
    }

    #[experimental]
    pub fn pop_equiv<Q: Hash<S> + Equiv<K>>(&mut self, key: &Q) -> Option<V> {
        let index = self.probe(self.hash_of(key), |stored| (*key).equiv(stored));
        self.vacate(index)
    }

    pub fn find_or_insert<'a>(&'a mut self, key: K, value: V) -> &'a mut V {
        self.insert_or_update_with(key, value, |_, _| ())
    }

    pub fn find_or_insert_with<'a>(&'a mut self, key: K, make: |&K| -> V) -> &'a mut V {
        let (hash, index) = self.place_for(&key);
        if self.slots.get(index).is_none() {
            let value = make(&key);
            self.occupy(index, Entry { hash: hash, key: key, value: value });
        }
        &mut self.slots.get_mut(index).get_mut_ref().value
    }

    pub fn insert_or_update_with<'a>(&'a mut self, key: K, value: V, update: |&K, &mut V|) -> &'a mut V {
        let (hash, index) = self.place_for(&key);
        match *self.slots.get_mut(index) {
            Some(ref mut entry) => update(&key, &mut entry.value),
            None => self.occupy(index, Entry { hash: hash, key: key, value: value })
        }
        &mut self.slots.get_mut(index).get_mut_ref().value
    }

    pub fn iter<'a>(&'a self) -> Entries<'a, K, V> { Entries { slots: self.slots.iter(), remaining: self.length } }
    pub fn keys<'a>(&'a self) -> Keys<'a, K, V> { self.iter().map(|(key, _)| key) }
    pub fn values<'a>(&'a self) -> Values<'a, K, V> { self.iter().map(|(_, value)| value) }

    pub fn mut_iter<'a>(&'a mut self) -> MutEntries<'a, K, V> {
        MutEntries { remaining: self.length, slots: self.slots.mut_iter() }
    }

    pub fn move_iter(self) -> MoveEntries<K, V> {
        MoveEntries { remaining: self.length, slots: self.slots.move_iter() }
    }

    /// Spreads even a poor hash over the low bits, which pick the slot.
    fn hash_of<Q: Hash<S>>(&self, key: &Q) -> uint {
        let spread = self.hasher.hash(key) as u32 * 0x9e37_79b1;
        ((spread ^ (spread >> 15)) & 0x3fff_ffff) as uint
    }

    fn wrapped(&self, index: uint) -> uint { index & (self.slots.len() - 1) }

    /// The slot that holds the key, or the empty one where it belongs.
    fn probe(&self, hash: uint, is_wanted: |&K| -> bool) -> uint {
        let mut index = self.wrapped(hash);
        loop {
            match *self.slots.get(index) {
                Some(ref entry) if entry.hash != hash || !is_wanted(&entry.key) => index = self.wrapped(index + 1),
                _ => return index
            }
        }
    }

    fn index_of(&self, key: &K) -> uint { self.probe(self.hash_of(key), |stored| *stored == *key) }

    fn value_at<'a>(&'a self, index: uint) -> Option<&'a V> { self.slots.get(index).as_ref().map(|entry| &entry.value) }

    /// Makes room for one more entry, and gives the key's hash and slot.
    fn place_for(&mut self, key: &K) -> (uint, uint) {
        self.reserve(self.length + 1);
        let hash = self.hash_of(key);
        (hash, self.probe(hash, |stored| *stored == *key))
    }

    fn occupy(&mut self, index: uint, entry: Entry<K, V>) {
        *self.slots.get_mut(index) = Some(entry);
        self.length += 1;
    }

    fn put_back(&mut self, entry: Entry<K, V>) {
        let index = self.probe(entry.hash, |_| false);
        *self.slots.get_mut(index) = Some(entry);
    }

    fn double(&mut self) {
        let larger = Vec::from_fn(2 * self.slots.len(), |_| None);
        for slot in replace(&mut self.slots, larger).move_iter() {
            match slot { Some(entry) => self.put_back(entry), None => {} }
        }
    }

    /// The gap would hide the entries that were pushed past it, so they find their places again.
    fn vacate(&mut self, index: uint) -> Option<V> {
        let removed = match self.slots.get_mut(index).take() { Some(entry) => entry, None => return None };
        self.length -= 1;
        let mut next = index;
        loop {
            next = self.wrapped(next + 1);
            match self.slots.get_mut(next).take() {
                Some(entry) => self.put_back(entry),
                None => return Some(removed.value),
            }
        }
    }
}

fn no_entry<K>(key: &K) -> ! { fail!("No entry found for key: {:?}", key) }

impl<K: TotalEq + Hash<S>, V: Clone, S, H: Hasher<S>> HashMap<K, V, H> {
    pub fn find_copy(&self, key: &K) -> Option<V> { self.find(key).map(|value| (*value).clone()) }
    pub fn get_copy(&self, key: &K) -> V { (*self.get(key)).clone() }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S>> Container for HashMap<K, V, H> {
    fn len(&self) -> uint { self.length }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S>> Mutable for HashMap<K, V, H> {
    fn clear(&mut self) {
        self.length = 0;
        self.slots = Vec::from_fn(8, |_| None);
    }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S>> Map<K, V> for HashMap<K, V, H> {
    fn find<'a>(&'a self, key: &K) -> Option<&'a V> { self.value_at(self.index_of(key)) }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S>> MutableMap<K, V> for HashMap<K, V, H> {
    fn find_mut<'a>(&'a mut self, key: &K) -> Option<&'a mut V> {
        let index = self.index_of(key);
        self.slots.get_mut(index).as_mut().map(|entry| &mut entry.value)
    }

    fn swap(&mut self, key: K, value: V) -> Option<V> {
        let (hash, index) = self.place_for(&key);
        match *self.slots.get_mut(index) {
            Some(ref mut entry) => return Some(replace(&mut entry.value, value)),
            None => self.occupy(index, Entry { hash: hash, key: key, value: value })
        }
        None
    }

    fn pop(&mut self, key: &K) -> Option<V> {
        let index = self.index_of(key);
        self.vacate(index)
    }
}

impl<K: TotalEq + Hash<S>, V: Eq, S, H: Hasher<S>> Eq for HashMap<K, V, H> {
    fn eq(&self, other: &HashMap<K, V, H>) -> bool {
        self.len() == other.len() && self.iter().all(|(key, value)| other.find(key) == Some(value))
    }
}

impl<K: TotalEq + Hash<S> + fmt::Show, V: fmt::Show, S, H: Hasher<S>> fmt::Show for HashMap<K, V, H> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write_map(f, self.iter()) }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S> + Default> Default for HashMap<K, V, H> {
    fn default() -> HashMap<K, V, H> { HashMap::with_hasher(hasher_for_table::<H>()) }
}

/// Swaps the default SipHash for the quick one.
fn hasher_for_table<H: Default>() -> H {
    let is_sip = type_id::<H>() == type_id::<SipHasher>();
    if is_sip { transmute(SipHasher::for_hash_table()) } else { Default::default() }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S> + Default> FromIterator<(K, V)> for HashMap<K, V, H> {
    fn from_iter<I: Iterator<(K, V)>>(entries: I) -> HashMap<K, V, H> {
        let mut map: HashMap<K, V, H> = Default::default();
        map.extend(entries);
        map
    }
}

impl<K: TotalEq + Hash<S>, V, S, H: Hasher<S> + Default> Extendable<(K, V)> for HashMap<K, V, H> {
    fn extend<I: Iterator<(K, V)>>(&mut self, mut entries: I) {
        for (key, value) in entries { self.insert(key, value); }
    }
}

pub struct Entries<'a, K, V> { slots: Items<'a, Option<Entry<K, V>>>, remaining: uint }

pub struct MutEntries<'a, K, V> { slots: MutItems<'a, Option<Entry<K, V>>>, remaining: uint }

pub struct MoveEntries<K, V> { slots: MoveItems<Option<Entry<K, V>>>, remaining: uint }

pub type Keys<'a, K, V> = iter::Map<'static, (&'a K, &'a V), &'a K, Entries<'a, K, V>>;

pub type Values<'a, K, V> = iter::Map<'static, (&'a K, &'a V), &'a V, Entries<'a, K, V>>;

macro_rules! entry_iterators(($($Entries:ty, $Item:ty, $occupied:pat => $item:expr;)*) => ($(
    impl<'a, K, V> Iterator<$Item> for $Entries {
        fn next(&mut self) -> Option<$Item> {
            for slot in self.slots {
                match slot {
                    $occupied => {
                        self.remaining -= 1;
                        return Some($item);
                    }
                    _ => {}
                }
            }
            None
        }

        fn size_hint(&self) -> (uint, Option<uint>) { (self.remaining, Some(self.remaining)) }
    }
)*))

entry_iterators!(
    Entries<'a, K, V>, (&'a K, &'a V), &Some(ref entry) => (&entry.key, &entry.value);
    MutEntries<'a, K, V>, (&'a K, &'a mut V), &Some(ref mut entry) => (&entry.key, &mut entry.value);
    MoveEntries<K, V>, (K, V), Some(Entry { key, value, .. }) => (key, value);
)

impl<K, V, H> HashMap<K, V, H> {
    /// As a table that has only grown: it doubled from 32 slots whenever nine tenths of them were taken.
    fn shown_fields(&self) -> ~str {
        let mut capacity = 32u;
        while capacity * 9 / 10 <= self.length { capacity *= 2; }
        let start = address(self.slots.as_ptr());
        let table = fields([
            field("capacity", &capacity),
            field("size", &self.length),
            field("hashes", &start),
            field("keys", &start),
            field("vals", &start),
        ]);
        let arguments = type_name::<K>() + "," + type_name::<V>();
        fields([
            field("hasher", &self.hasher),
            field("grow_at", &(capacity * 9 / 10)),
            field("minimum_capacity", &32u),
            "table: collections::hashmap::table::RawTable<" + arguments + ">{" + table + "}",
            field("load_factor", &(9u16, 10u16)),
        ])
    }
}
