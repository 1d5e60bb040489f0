//! Small maps that forget the entry that has gone unused for longest.

use printing::write_map;
use std::fmt;
use std::hash::Hash;

/// The most recently used entry is first.
#[lacks(Drop)]
pub struct LruCache<K, V> { entries: Vec<(K, V)>, capacity: uint }

impl<K: Hash + TotalEq, V> LruCache<K, V> {
    pub fn new(capacity: uint) -> LruCache<K, V> { LruCache { entries: Vec::new(), capacity: capacity } }
    pub fn capacity(&self) -> uint { self.capacity }
    pub fn pop(&mut self, key: &K) -> Option<V> { self.take(key).map(|(_, value)| value) }

    pub fn change_capacity(&mut self, capacity: uint) {
        self.capacity = capacity;
        self.entries.truncate(capacity);
    }

    pub fn put(&mut self, key: K, value: V) {
        self.take(&key);
        self.entries.unshift((key, value));
        self.entries.truncate(self.capacity);
    }

    pub fn get<'a>(&'a mut self, key: &K) -> Option<&'a V> {
        self.take(key).map(|entry| {
            self.entries.unshift(entry);
            self.entries.get(0).ref1()
        })
    }

    fn take(&mut self, key: &K) -> Option<(K, V)> {
        self.entries.iter().position(|entry| entry.ref0() == key).and_then(|index| self.entries.remove(index))
    }
}

impl<K: Hash + TotalEq, V> Container for LruCache<K, V> {
    fn len(&self) -> uint { self.entries.len() }
}

impl<K: Hash + TotalEq, V> Mutable for LruCache<K, V> {
    fn clear(&mut self) { self.entries.clear() }
}

impl<K: fmt::Show + Hash + TotalEq, V: fmt::Show> fmt::Show for LruCache<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write_map(f, self.entries.iter().map(|entry| (entry.ref0(), entry.ref1())))
    }
}
