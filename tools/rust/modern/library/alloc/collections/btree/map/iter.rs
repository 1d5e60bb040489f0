use super::{BTreeMap, Position, Tree};
use crate::vec::{self, Vec};
use core::borrow::Borrow;
use core::fmt::{self, Debug, Formatter};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Bound, RangeBounds};

// The addresses of the entries between two positions. Their number is known only for a whole tree.
struct Addresses<K, V> {
    leaves: *const [Vec<(K, V)>],
    front: Position,
    back: Position,
    len: Option<usize>,
}

// The markers of the iterators decide which threads may have them.
unsafe impl<K, V> Send for Addresses<K, V> {}
unsafe impl<K, V> Sync for Addresses<K, V> {}

impl<K, V> Addresses<K, V> {
    fn of(tree: &Tree<K, V>) -> Self {
        Addresses { leaves: tree.leaves.as_slice(), front: Position::START, back: tree.end(), len: Some(tree.len) }
    }

    fn within<T: Ord + ?Sized>(tree: &Tree<K, V>, start: Bound<&T>, end: Bound<&T>, owner: &str) -> Self
    where
        K: Borrow<T>,
    {
        match (start, end) {
            _ if tree.len == 0 => {}
            (Bound::Excluded(start), Bound::Excluded(end)) if *start == *end => {
                panic!("range start and end are equal and excluded in {owner}")
            }
            (Bound::Included(start) | Bound::Excluded(start), Bound::Included(end) | Bound::Excluded(end)) => {
                assert!(*start <= *end, "range start is greater than range end in {owner}")
            }
            _ => {}
        }
        Addresses { leaves: tree.leaves.as_slice(), front: tree.start_at(start), back: tree.end_at(end), len: None }
    }

    fn count_one(&mut self) -> Option<&[Vec<(K, V)>]> {
        if !self.front.is_before(self.back) {
            return None;
        }
        if let Some(len) = &mut self.len {
            *len -= 1;
        }
        Some(unsafe { &*self.leaves })
    }

    fn next(&mut self) -> Option<*mut (K, V)> {
        let position = self.front;
        let leaves = self.count_one()?;
        let address = leaves[position.leaf].slot(position.index);
        self.front = position.next(leaves);
        Some(address)
    }

    fn next_back(&mut self) -> Option<*mut (K, V)> {
        let end = self.back;
        let leaves = self.count_one()?;
        let position = end.previous(leaves);
        let address = leaves[position.leaf].slot(position.index);
        self.back = position;
        Some(address)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len.unwrap_or(0), self.len)
    }

    fn view(&self) -> Iter<'_, K, V> {
        Iter { inner: self.clone(), marker: PhantomData }
    }
}

impl<K, V> Clone for Addresses<K, V> {
    fn clone(&self) -> Self {
        Addresses { ..*self }
    }
}

impl<K, V> Default for Addresses<K, V> {
    fn default() -> Self {
        Addresses::of(&Tree::new())
    }
}

// All the entries in one vector.
struct Flattened<K, V>(vec::IntoIter<(K, V)>);

impl<K, V> Flattened<K, V> {
    fn new(tree: Tree<K, V>) -> Self {
        let mut entries = Vec::with_capacity(tree.len);
        for mut leaf in tree.leaves {
            entries.append(&mut leaf);
        }
        Flattened(entries.into_iter())
    }

    fn next(&mut self) -> Option<(K, V)> {
        self.0.next()
    }

    fn next_back(&mut self) -> Option<(K, V)> {
        self.0.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn view(&self) -> impl Iterator<Item = (&K, &V)> {
        self.0.as_slice().iter().map(|(key, value)| (key, value))
    }
}

impl<K, V> Default for Flattened<K, V> {
    fn default() -> Self {
        Flattened(Default::default())
    }
}

pub struct Iter<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a (K, V)>,
}

pub struct IterMut<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a mut (K, V)>,
}

pub struct Keys<'a, K, V> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a (K, V)>,
}

pub struct Values<'a, K, V> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a (K, V)>,
}

pub struct ValuesMut<'a, K, V> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a mut (K, V)>,
}

pub struct Range<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a (K, V)>,
}

pub struct RangeMut<'a, K: 'a, V: 'a> {
    inner: Addresses<K, V>,
    marker: PhantomData<&'a mut (K, V)>,
}

pub struct IntoIter<K, V> {
    inner: Flattened<K, V>,
}

pub struct IntoKeys<K, V> {
    inner: Flattened<K, V>,
}

pub struct IntoValues<K, V> {
    inner: Flattened<K, V>,
}

mapped_iterator!(exact ['a, K, V] Iter<'a, K, V>, (&'a K, &'a V), |at| unsafe { (&(*at).0, &(*at).1) });
mapped_iterator!(exact ['a, K, V] IterMut<'a, K, V>, (&'a K, &'a mut V), |at| unsafe { (&(*at).0, &mut (*at).1) });
mapped_iterator!(exact ['a, K, V] Keys<'a, K, V>, &'a K, |at| unsafe { &(*at).0 });
mapped_iterator!(exact ['a, K, V] Values<'a, K, V>, &'a V, |at| unsafe { &(*at).1 });
mapped_iterator!(exact ['a, K, V] ValuesMut<'a, K, V>, &'a mut V, |at| unsafe { &mut (*at).1 });
mapped_iterator!(['a, K, V] Range<'a, K, V>, (&'a K, &'a V), |at| unsafe { (&(*at).0, &(*at).1) });
mapped_iterator!(['a, K, V] RangeMut<'a, K, V>, (&'a K, &'a mut V), |at| unsafe { (&(*at).0, &mut (*at).1) });
mapped_iterator!(exact [K, V] IntoIter<K, V>, (K, V), |pair| pair);
mapped_iterator!(exact [K, V] IntoKeys<K, V>, K, |pair| pair.0);
mapped_iterator!(exact [K, V] IntoValues<K, V>, V, |pair| pair.1);
crate::__map_iterator_traits!();
crate::__map_iterator_traits!(shared Range [K: Debug, V: Debug] |pair| pair);
crate::__map_iterator_traits!(borrowed RangeMut [K: Debug, V: Debug] |pair| pair);

// Visits the entries in a range while some are removed.
pub(in super::super) struct Sweep<'a, K, V, R> {
    tree: &'a mut Tree<K, V>,
    position: Position,
    range: R,
}

impl<K, V, R> Sweep<'_, K, V, R> {
    pub fn peek(&self) -> Option<&(K, V)> {
        if self.position == self.tree.end() { None } else { Some(self.tree.at(self.position)) }
    }

    pub fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.tree.len))
    }

    pub fn take_next(&mut self, mut is_wanted: impl FnMut(&K, &mut V) -> bool) -> Option<(K, V)>
    where
        K: PartialOrd,
        R: RangeBounds<K>,
    {
        while self.range.contains::<K>(&self.peek()?.0) {
            let (key, value) = self.tree.at_mut(self.position);
            if is_wanted(key, value) {
                let entry = self.tree.remove(self.position);
                self.position = self.position.settled(&self.tree.leaves);
                return Some(entry);
            }
            self.position = self.position.next(&self.tree.leaves);
        }
        None
    }
}

#[must_use]
pub struct ExtractIf<'a, K, V, R, F> {
    sweep: Sweep<'a, K, V, R>,
    filter: F,
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, R, F> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        self.sweep.take_next(&mut self.filter)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.sweep.size_hint()
    }
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> FusedIterator for ExtractIf<'_, K, V, R, F> {}

impl<K: Debug, V: Debug, R, F> Debug for ExtractIf<'_, K, V, R, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").field("peek", &self.sweep.peek()).finish_non_exhaustive()
    }
}

impl<K, V> BTreeMap<K, V> {
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter { inner: Addresses::of(&self.tree), marker: PhantomData }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut { inner: Addresses::of(&self.tree), marker: PhantomData }
    }

    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys { inner: Addresses::of(&self.tree), marker: PhantomData }
    }

    pub fn values(&self) -> Values<'_, K, V> {
        Values { inner: Addresses::of(&self.tree), marker: PhantomData }
    }

    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        ValuesMut { inner: Addresses::of(&self.tree), marker: PhantomData }
    }

    pub fn into_keys(self) -> IntoKeys<K, V> {
        IntoKeys { inner: Flattened::new(self.tree) }
    }

    pub fn into_values(self) -> IntoValues<K, V> {
        IntoValues { inner: Flattened::new(self.tree) }
    }

    // `owner` is the collection that a panic names.
    pub(in super::super) fn range_of<T: Ord + ?Sized>(&self, range: impl RangeBounds<T>, owner: &str) -> Range<'_, K, V>
    where
        K: Borrow<T>,
    {
        Range {
            inner: Addresses::within(&self.tree, range.start_bound(), range.end_bound(), owner),
            marker: PhantomData,
        }
    }

    pub fn range<T: ?Sized, R>(&self, range: R) -> Range<'_, K, V>
    where
        T: Ord,
        K: Borrow<T> + Ord,
        R: RangeBounds<T>,
    {
        self.range_of(range, "BTreeMap")
    }

    pub fn range_mut<T: ?Sized, R>(&mut self, range: R) -> RangeMut<'_, K, V>
    where
        T: Ord,
        K: Borrow<T> + Ord,
        R: RangeBounds<T>,
    {
        RangeMut { inner: self.range(range).inner, marker: PhantomData }
    }

    pub(in super::super) fn sweep<R: RangeBounds<K>>(&mut self, range: R) -> Sweep<'_, K, V, R>
    where
        K: Ord,
    {
        Sweep { position: self.tree.start_at::<K>(range.start_bound()), tree: &mut self.tree, range }
    }

    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, K, V, R, F>
    where
        K: Ord,
        R: RangeBounds<K>,
        F: FnMut(&K, &mut V) -> bool,
    {
        ExtractIf { sweep: self.sweep(range), filter: pred }
    }
}

impl<K, V> IntoIterator for BTreeMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        IntoIter { inner: Flattened::new(self.tree) }
    }
}

impl<'a, K, V> IntoIterator for &'a BTreeMap<K, V> {
    type Item = (&'a K, &'a V);
    type IntoIter = Iter<'a, K, V>;

    fn into_iter(self) -> Iter<'a, K, V> {
        self.iter()
    }
}

impl<'a, K, V> IntoIterator for &'a mut BTreeMap<K, V> {
    type Item = (&'a K, &'a mut V);
    type IntoIter = IterMut<'a, K, V>;

    fn into_iter(self) -> IterMut<'a, K, V> {
        self.iter_mut()
    }
}
