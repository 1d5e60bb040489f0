// Adapters that leave items out by their position.

use super::{FusedIterator, Repeat, RepeatWith, SizeHint};

#[derive(Debug, Clone)]
#[must_use]
pub struct Skip<I> {
    pub(super) iter: I,
    pub(super) n: usize,
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { self.iter.next() } else { self.iter.nth(crate::mem::replace(&mut self.n, 0)) }
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (lower.saturating_sub(self.n), upper.map(|upper| upper.saturating_sub(self.n)))
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        if self.n > 0 {
            self.iter.nth(crate::mem::replace(&mut self.n, 0) - 1)?;
        }
        self.iter.nth(n)
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.iter.len() > self.n { self.iter.next_back() } else { None }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Skip<I> {}

#[derive(Debug, Clone)]
#[must_use]
pub struct Take<I> {
    pub(super) iter: I,
    pub(super) n: usize,
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        self.n -= 1;
        self.iter.next()
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (lower.min(self.n), Some(upper.unwrap_or(self.n).min(self.n)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        let surplus = self.iter.len().saturating_sub(self.n);
        self.n -= 1;
        self.iter.nth_back(surplus)
    }
}

impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> {
    fn next_back(&mut self) -> Option<T> {
        self.next()
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<A, F: FnMut() -> A> ExactSizeIterator for Take<RepeatWith<F>> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}

#[derive(Debug, Clone)]
#[must_use]
pub struct StepBy<I> {
    pub(super) iter: I,
    pub(super) step_minus_one: usize,
    pub(super) first_take: bool,
}

impl<I> StepBy<I> {
    // How many items lie before the next one to yield.
    fn gap(&self) -> usize {
        if self.first_take { 0 } else { self.step_minus_one }
    }

    fn steps_in(&self, length: usize) -> usize {
        length.saturating_sub(self.gap()).div_ceil(self.step_minus_one + 1)
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let gap = self.gap();
        self.first_take = false;
        self.iter.nth(gap)
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (self.steps_in(lower), upper.map(|upper| self.steps_in(upper)))
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let after_first = self.iter.len().checked_sub(self.gap() + 1)?;
        self.iter.nth_back(after_first % (self.step_minus_one + 1))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}
impl<I: FusedIterator> FusedIterator for StepBy<I> {}

// `flag` is set once the predicate has failed.
#[derive(Clone)]
#[must_use]
pub struct SkipWhile<I, P> {
    pub(super) iter: I,
    pub(super) flag: bool,
    pub(super) predicate: P,
}

debug_fields!([I: crate::fmt::Debug, P] SkipWhile<I, P>: iter flag);

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        loop {
            let item = self.iter.next()?;
            self.flag = self.flag || !(self.predicate)(&item);
            if self.flag {
                return Some(item);
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        (0, self.iter.size_hint().1)
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for SkipWhile<I, P> {}

#[derive(Clone)]
#[must_use]
pub struct TakeWhile<I, P> {
    pub(super) iter: I,
    pub(super) flag: bool,
    pub(super) predicate: P,
}

debug_fields!([I: crate::fmt::Debug, P] TakeWhile<I, P>: iter flag);

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.flag {
            return None;
        }
        let item = self.iter.next()?;
        self.flag = !(self.predicate)(&item);
        if self.flag { None } else { Some(item) }
    }

    fn size_hint(&self) -> SizeHint {
        (0, if self.flag { Some(0) } else { self.iter.size_hint().1 })
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for TakeWhile<I, P> {}
