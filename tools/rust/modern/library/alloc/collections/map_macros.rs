// What `BTreeMap` and std's `HashMap` have in common. Each macro names the types of the module that calls it.

#[macro_export]
#[unstable]
macro_rules! __entry_methods {
    ($($bound:ident)?) => {
        impl<'a, K $(: $bound)?, V> Entry<'a, K, V> {
            pub fn or_insert(self, default: V) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(default),
                }
            }

            pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(default()),
                }
            }

            pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        let value = default(entry.key());
                        entry.insert(value)
                    }
                }
            }

            pub fn key(&self) -> &K {
                match self {
                    Entry::Occupied(entry) => entry.key(),
                    Entry::Vacant(entry) => entry.key(),
                }
            }

            pub fn and_modify<F: FnOnce(&mut V)>(mut self, f: F) -> Self {
                if let Entry::Occupied(entry) = &mut self {
                    f(entry.get_mut());
                }
                self
            }

            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
                match self {
                    Entry::Occupied(mut entry) => {
                        entry.insert(value);
                        entry
                    }
                    Entry::Vacant(entry) => entry.insert_entry(value),
                }
            }
        }

        impl<'a, K $(: $bound)?, V: Default> Entry<'a, K, V> {
            pub fn or_default(self) -> &'a mut V {
                self.or_insert_with(V::default)
            }
        }

        impl<K: Debug $(+ $bound)?, V: Debug> Debug for Entry<'_, K, V> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                match self {
                    Entry::Occupied(entry) => f.debug_tuple("Entry").field(entry).finish(),
                    Entry::Vacant(entry) => f.debug_tuple("Entry").field(entry).finish(),
                }
            }
        }

        impl<K: Debug $(+ $bound)?, V> Debug for VacantEntry<'_, K, V> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple("VacantEntry").field(self.key()).finish()
            }
        }
    };
}

// `Debug`, `Default` and `Clone` for a map's iterators. The field `inner` of each has a `view()` of what remains.
#[macro_export]
#[unstable]
macro_rules! __map_iterator_traits {
    () => {
        $crate::__map_iterator_traits!(shared Iter [K: Debug, V: Debug] |pair| pair);
        $crate::__map_iterator_traits!(shared Keys [K: Debug, V] |pair| pair.0);
        $crate::__map_iterator_traits!(shared Values [K, V: Debug] |pair| pair.1);
        $crate::__map_iterator_traits!(borrowed IterMut [K: Debug, V: Debug] |pair| pair);
        $crate::__map_iterator_traits!(borrowed ValuesMut [K, V: Debug] |pair| pair.1);
        $crate::__map_iterator_traits!(owned IntoIter [K: Debug, V: Debug] |pair| pair);
        $crate::__map_iterator_traits!(owned IntoKeys [K: Debug, V] |pair| pair.0);
        $crate::__map_iterator_traits!(owned IntoValues [K, V: Debug] |pair| pair.1);
    };
    (shared $name:ident $($rest:tt)*) => {
        impl<K, V> Clone for $name<'_, K, V> {
            fn clone(&self) -> Self {
                $name { inner: self.inner.clone(), marker: PhantomData }
            }
        }

        $crate::__map_iterator_traits!(borrowed $name $($rest)*);
    };
    (borrowed $name:ident $($rest:tt)*) => {
        impl<K, V> Default for $name<'_, K, V> {
            fn default() -> Self {
                $name { inner: Default::default(), marker: PhantomData }
            }
        }

        $crate::__map_iterator_traits!(debug $name<'_, K, V>, $($rest)*);
    };
    (owned $name:ident $($rest:tt)*) => {
        impl<K, V> Default for $name<K, V> {
            fn default() -> Self {
                $name { inner: Default::default() }
            }
        }

        $crate::__map_iterator_traits!(debug $name<K, V>, $($rest)*);
    };
    (debug $t:ty, [$($generics:tt)*] $shown:expr) => {
        impl<$($generics)*> Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.inner.view().map($shown)).finish()
            }
        }
    };
}
