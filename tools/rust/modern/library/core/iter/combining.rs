// Adapters over two iterators.

use super::{FusedIterator, SizeHint, add_hints, hint_of, take_or_clear};

#[derive(Debug, Clone)]
#[must_use]
pub struct Chain<A, B> {
    pub(super) a: Option<A>,
    pub(super) b: Option<B>,
}

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter> {
    a.into_iter().chain(b)
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;

    fn next(&mut self) -> Option<A::Item> {
        if let Some(item) = take_or_clear!(self.a, next()) {
            return Some(item);
        }
        self.b.as_mut()?.next()
    }

    fn size_hint(&self) -> SizeHint {
        add_hints(hint_of(&self.a), hint_of(&self.b))
    }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> {
        if let Some(item) = take_or_clear!(self.b, next_back()) {
            return Some(item);
        }
        self.a.as_mut()?.next_back()
    }
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

impl<A: Default, B: Default> Default for Chain<A, B> {
    fn default() -> Self {
        Chain { a: Some(A::default()), b: Some(B::default()) }
    }
}

#[derive(Clone)]
#[must_use]
pub struct Zip<A, B> {
    pub(super) a: A,
    pub(super) b: B,
}

unsupported_debug!([A: crate::fmt::Debug, B: crate::fmt::Debug] Zip<A, B>);

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> {
    a.into_iter().zip(b)
}

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);

    fn next(&mut self) -> Option<(A::Item, B::Item)> {
        let Some(left) = self.a.next() else { return None };
        if let Some(right) = self.b.next() { Some((left, right)) } else { None }
    }

    fn size_hint(&self) -> SizeHint {
        let (left, right) = (self.a.size_hint(), self.b.size_hint());
        let upper =
            if let (Some(left), Some(right)) = (left.1, right.1) { Some(left.min(right)) } else { left.1.or(right.1) };
        (left.0.min(right.0), upper)
    }
}

impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator
    for Zip<A, B>
{
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> {
        let (left, right) = (self.a.len(), self.b.len());
        self.a.nth_back(left.saturating_sub(right)).zip(self.b.nth_back(right.saturating_sub(left)))
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}

#[derive(Debug, Clone)]
#[must_use]
pub struct Cycle<I> {
    pub(super) orig: I,
    pub(super) iter: I,
}

impl<I: Clone + Iterator> Iterator for Cycle<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if let Some(item) = self.iter.next() {
            return Some(item);
        }
        self.iter = self.orig.clone();
        self.iter.next()
    }

    fn size_hint(&self) -> SizeHint {
        match self.orig.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

impl<I: Clone + Iterator> FusedIterator for Cycle<I> {}
