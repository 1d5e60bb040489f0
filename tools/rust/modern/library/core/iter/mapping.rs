// Adapters that pass each item to a closure.

use super::{FusedIterator, SizeHint};

#[derive(Clone)]
#[must_use]
pub struct Map<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

debug_fields!([I: crate::fmt::Debug, F] Map<I, F>: iter);

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        if let Some(item) = self.iter.next() { Some((self.f)(item)) } else { None }
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> {
        if let Some(item) = self.iter.next_back() { Some((self.f)(item)) } else { None }
    }
}

impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> B> FusedIterator for Map<I, F> {}

#[derive(Clone)]
#[must_use]
pub struct Filter<I, P> {
    pub(super) iter: I,
    pub(super) predicate: P,
}

debug_fields!([I: crate::fmt::Debug, P] Filter<I, P>: iter);

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        while let Some(item) = self.iter.next() {
            if (self.predicate)(&item) {
                return Some(item);
            }
        }
        None
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }
}

impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.rfind(&mut self.predicate)
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for Filter<I, P> {}

#[derive(Clone)]
#[must_use]
pub struct FilterMap<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

debug_fields!([I: crate::fmt::Debug, F] FilterMap<I, F>: iter);

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        self.iter.find_map(&mut self.f)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {
    fn next_back(&mut self) -> Option<B> {
        self.iter.by_ref().rev().find_map(&mut self.f)
    }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> Option<B>> FusedIterator for FilterMap<I, F> {}

#[derive(Clone)]
#[must_use]
pub struct Inspect<I, F> {
    pub(super) iter: I,
    pub(super) f: F,
}

debug_fields!([I: crate::fmt::Debug, F] Inspect<I, F>: iter);

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next().inspect(&mut self.f)
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next_back().inspect(&mut self.f)
    }
}

impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator, F: FnMut(&I::Item)> FusedIterator for Inspect<I, F> {}

#[derive(Clone)]
#[must_use]
pub struct MapWhile<I, P> {
    pub(super) iter: I,
    pub(super) predicate: P,
}

debug_fields!([I: crate::fmt::Debug, P] MapWhile<I, P>: iter);

impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        (self.predicate)(self.iter.next()?)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }
}

#[derive(Clone)]
#[must_use]
pub struct Scan<I, St, F> {
    pub(super) iter: I,
    pub(super) state: St,
    pub(super) f: F,
}

debug_fields!([I: crate::fmt::Debug, St: crate::fmt::Debug, F] Scan<I, St, F>: iter state);

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        (self.f)(&mut self.state, self.iter.next()?)
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }
}
