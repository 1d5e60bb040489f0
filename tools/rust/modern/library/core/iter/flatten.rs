use super::{Fuse, FusedIterator, Map, SizeHint, add_hints, hint_of, take_or_clear};
use crate::fmt::Debug;

// What both adapters are inside. Its names show in their `Debug` output.
#[derive(Debug, Clone)]
pub(super) struct FlattenCompat<I, U> {
    iter: Fuse<I>,
    frontiter: Option<U>,
    backiter: Option<U>,
}

impl<I: Iterator<Item: IntoIterator<IntoIter = U>>, U: Iterator> FlattenCompat<I, U> {
    pub fn new(iter: I) -> Self {
        FlattenCompat { iter: iter.fuse(), frontiter: None, backiter: None }
    }

    fn take_front(&mut self) -> Option<U::Item> {
        loop {
            if let Some(item) = take_or_clear!(self.frontiter, next()) {
                return Some(item);
            }
            let Some(inner) = self.iter.next() else { return take_or_clear!(self.backiter, next()) };
            self.frontiter = Some(inner.into_iter());
        }
    }

    fn take_back(&mut self) -> Option<U::Item>
    where
        I: DoubleEndedIterator,
        U: DoubleEndedIterator,
    {
        loop {
            if let Some(item) = take_or_clear!(self.backiter, next_back()) {
                return Some(item);
            }
            let Some(inner) = self.iter.next_back() else { return take_or_clear!(self.frontiter, next_back()) };
            self.backiter = Some(inner.into_iter());
        }
    }

    fn hint(&self) -> SizeHint {
        let (lower, upper) = add_hints(hint_of(&self.frontiter), hint_of(&self.backiter));
        (lower, if let (_, Some(0)) = self.iter.size_hint() { upper } else { None })
    }
}

#[must_use]
pub struct FlatMap<I, U: IntoIterator, F> {
    pub(super) inner: FlattenCompat<Map<I, F>, U::IntoIter>,
}

clone_fields!([I: Clone, U: Clone + IntoIterator<IntoIter: Clone>, F: Clone] FlatMap<I, U, F>: inner);
debug_fields!([I: Debug, U: IntoIterator<IntoIter: Debug>, F] FlatMap<I, U, F>: inner);

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;

    fn next(&mut self) -> Option<U::Item> {
        self.inner.take_front()
    }

    fn size_hint(&self) -> SizeHint {
        self.inner.hint()
    }
}

impl<I: DoubleEndedIterator, U: IntoIterator<IntoIter: DoubleEndedIterator>, F: FnMut(I::Item) -> U> DoubleEndedIterator
    for FlatMap<I, U, F>
{
    fn next_back(&mut self) -> Option<U::Item> {
        self.inner.take_back()
    }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}

#[must_use]
pub struct Flatten<I: Iterator<Item: IntoIterator>> {
    pub(super) inner: FlattenCompat<I, <I::Item as IntoIterator>::IntoIter>,
}

clone_fields!([I: Clone + Iterator<Item: IntoIterator<IntoIter: Clone>>] Flatten<I>: inner);
debug_fields!([I: Debug + Iterator<Item: IntoIterator<IntoIter: Debug>>] Flatten<I>: inner);

impl<I: Iterator<Item: IntoIterator>> Iterator for Flatten<I> {
    type Item = <I::Item as IntoIterator>::Item;

    fn next(&mut self) -> Option<Self::Item> {
        self.inner.take_front()
    }

    fn size_hint(&self) -> SizeHint {
        self.inner.hint()
    }
}

impl<I: DoubleEndedIterator<Item: IntoIterator<IntoIter: DoubleEndedIterator>>> DoubleEndedIterator for Flatten<I> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.inner.take_back()
    }
}

impl<I: FusedIterator<Item: IntoIterator>> FusedIterator for Flatten<I> {}

impl<I: Default + Iterator<Item: IntoIterator>> Default for Flatten<I> {
    fn default() -> Self {
        I::default().flatten()
    }
}
