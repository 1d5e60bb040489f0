//! What collections have in common.

pub trait Container {
    fn len(&self) -> uint;
    fn is_empty(&self) -> bool { self.len() == 0 }
}

pub trait Mutable: Container {
    fn clear(&mut self);
}

pub trait Map<K, V>: Container {
    fn find<'a>(&'a self, key: &K) -> Option<&'a V>;
    fn contains_key(&self, key: &K) -> bool { self.find(key).is_some() }
}

pub trait MutableMap<K, V>: Map<K, V> + Mutable {
    fn swap(&mut self, key: K, value: V) -> Option<V>;
    fn pop(&mut self, key: &K) -> Option<V>;
    fn find_mut<'a>(&'a mut self, key: &K) -> Option<&'a mut V>;
    fn insert(&mut self, key: K, value: V) -> bool { self.swap(key, value).is_none() }
    fn remove(&mut self, key: &K) -> bool { self.pop(key).is_some() }
}

pub trait Set<T>: Container {
    fn contains(&self, value: &T) -> bool;
    fn is_disjoint(&self, other: &Self) -> bool;
    fn is_subset(&self, other: &Self) -> bool;
    fn is_superset(&self, other: &Self) -> bool { other.is_subset(self) }
}

pub trait MutableSet<T>: Set<T> + Mutable {
    fn insert(&mut self, value: T) -> bool;
    fn remove(&mut self, value: &T) -> bool;
}
