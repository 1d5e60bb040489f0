use super::super::table::Occupied;
use super::{HashMap, Pairs};
use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use core::intrinsics::{offset_mut, read};

// The addresses of a table's entries.
struct Addresses<K, V> {
    slots: Occupied,
    marker: PhantomData<fn() -> (K, V)>,
}

impl<K, V> Addresses<K, V> {
    fn of(pairs: &Pairs<K, V>) -> Self {
        Addresses { slots: pairs.table.occupied(), marker: PhantomData }
    }

    fn next(&mut self) -> Option<*mut (K, V)> {
        if self.slots.remaining == 0 {
            None
        } else {
            Some(offset_mut(self.slots.entries as *mut (K, V), self.slots.advance() as isize))
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.slots.remaining, Some(self.slots.remaining))
    }

    fn view(&self) -> Iter<'_, K, V> {
        Iter { inner: self.clone(), marker: PhantomData }
    }
}

impl<K, V> Clone for Addresses<K, V> {
    fn clone(&self) -> Self {
        Addresses { slots: self.slots, marker: PhantomData }
    }
}

impl<K, V> Default for Addresses<K, V> {
    fn default() -> Self {
        Addresses::of(&Pairs::new())
    }
}

// Moves the entries out of a table, and drops those that are left.
struct Emptying<K, V> {
    pairs: Pairs<K, V>,
    slots: Occupied,
}

impl<K, V> Emptying<K, V> {
    fn new(pairs: Pairs<K, V>) -> Self {
        Emptying { slots: pairs.table.occupied(), pairs }
    }

    fn next(&mut self) -> Option<(K, V)> {
        if self.slots.remaining == 0 {
            return None;
        }
        let slot = self.slots.advance();
        self.pairs.table.set_tag(slot, 0);
        self.pairs.table.len -= 1;
        Some(unsafe { read(self.pairs.at(slot)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.slots.remaining, Some(self.slots.remaining))
    }

    fn view(&self) -> Iter<'_, K, V> {
        Iter { inner: Addresses::of(&self.pairs), marker: PhantomData }
    }
}

impl<K, V> Default for Emptying<K, V> {
    fn default() -> Self {
        Emptying::new(Pairs::new())
    }
}

pub struct Iter<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<(&'a K, &'a V)>,
}

pub struct IterMut<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<(&'a K, &'a mut V)>,
}

pub struct Keys<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<(&'a K, &'a V)>,
}

pub struct Values<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<(&'a K, &'a V)>,
}

pub struct ValuesMut<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<(&'a K, &'a mut V)>,
}

pub struct IntoIter<K, V> {
    inner: Emptying<K, V>,
}

pub struct IntoKeys<K, V> {
    inner: Emptying<K, V>,
}

pub struct IntoValues<K, V> {
    inner: Emptying<K, V>,
}

// The table returns to the map once it is empty, so that the map keeps its capacity.
pub struct Drain<'a, K: 'a, V: 'a> {
    inner: Emptying<K, V>,
    home: &'a mut super::Table,
}

impl<K, V> Drop for Drain<'_, K, V> {
    fn drop(&mut self) {
        while self.inner.next().is_some() {}
        core::mem::swap(self.home, &mut self.inner.pairs.table);
    }
}

mapped_iterator!(['a, K, V] Iter<'a, K, V>, (&'a K, &'a V), |pair| unsafe { (&(*pair).0, &(*pair).1) });
mapped_iterator!(['a, K, V] IterMut<'a, K, V>, (&'a K, &'a mut V), |pair| unsafe { (&(*pair).0, &mut (*pair).1) });
mapped_iterator!(['a, K, V] Keys<'a, K, V>, &'a K, |pair| unsafe { &(*pair).0 });
mapped_iterator!(['a, K, V] Values<'a, K, V>, &'a V, |pair| unsafe { &(*pair).1 });
mapped_iterator!(['a, K, V] ValuesMut<'a, K, V>, &'a mut V, |pair| unsafe { &mut (*pair).1 });
mapped_iterator!([K, V] IntoIter<K, V>, (K, V), |pair| pair);
mapped_iterator!([K, V] IntoKeys<K, V>, K, |pair| pair.0);
mapped_iterator!([K, V] IntoValues<K, V>, V, |pair| pair.1);
mapped_iterator!([K, V] Drain<'_, K, V>, (K, V), |pair| pair);
alloc::__map_iterator_traits!();

impl<K: Debug, V: Debug> Debug for Drain<'_, K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.inner.view().fmt(f)
    }
}

impl<K, V> Drain<'_, K, V> {
    pub(in super::super) fn keys(&self) -> impl Iterator<Item = &K> {
        self.inner.view().map(|pair| pair.0)
    }
}

// Visits each entry once while some are removed. It starts at an empty slot, since entries never move back past one.
pub(in super::super) struct Sweep<'a, K, V> {
    pairs: &'a mut Pairs<K, V>,
    slot: usize,
    pub remaining: usize,
}

impl<K, V> Sweep<'_, K, V> {
    pub fn take_next(&mut self, mut is_wanted: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)> {
        while self.remaining != 0 {
            if self.pairs.table.tag(self.slot) != 0 {
                self.remaining -= 1;
                let (key, value) = unsafe { &mut *self.pairs.at(self.slot) };
                if is_wanted(key, value) {
                    return Some(self.pairs.take(self.slot));
                }
            }
            self.slot = self.pairs.table.wrap(self.slot + 1);
        }
        None
    }
}

#[must_use]
pub struct ExtractIf<'a, K, V, F> {
    sweep: Sweep<'a, K, V>,
    filter: F,
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        self.sweep.take_next(&mut self.filter)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.sweep.remaining))
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> FusedIterator for ExtractIf<'_, K, V, F> {}

opaque_debug!([K: Debug, V: Debug, F] ExtractIf<'_, K, V, F>, "ExtractIf";);

impl<K, V, S> HashMap<K, V, S> {
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter { inner: Addresses::of(&self.pairs), marker: PhantomData }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut { inner: Addresses::of(&self.pairs), marker: PhantomData }
    }

    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys { inner: Addresses::of(&self.pairs), marker: PhantomData }
    }

    pub fn values(&self) -> Values<'_, K, V> {
        Values { inner: Addresses::of(&self.pairs), marker: PhantomData }
    }

    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        ValuesMut { inner: Addresses::of(&self.pairs), marker: PhantomData }
    }

    pub fn into_keys(self) -> IntoKeys<K, V> {
        IntoKeys { inner: Emptying::new(self.pairs) }
    }

    pub fn into_values(self) -> IntoValues<K, V> {
        IntoValues { inner: Emptying::new(self.pairs) }
    }

    pub fn drain(&mut self) -> Drain<'_, K, V> {
        Drain { inner: Emptying::new(core::mem::replace(&mut self.pairs, Pairs::new())), home: &mut self.pairs.table }
    }

    pub(in super::super) fn sweep(&mut self) -> Sweep<'_, K, V> {
        let remaining = self.len();
        Sweep {
            slot: if remaining == 0 { 0 } else { self.pairs.table.empty_slot(0) },
            pairs: &mut self.pairs,
            remaining,
        }
    }

    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> {
        ExtractIf { sweep: self.sweep(), filter: pred }
    }
}

impl<K, V, S> IntoIterator for HashMap<K, V, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter { inner: Emptying::new(self.pairs) }
    }
}

impl<'a, K, V, S> IntoIterator for &'a HashMap<K, V, S> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V, S> IntoIterator for &'a mut HashMap<K, V, S> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}
