//! Iterators.

use num::{One, Zero, one, zero};

pub use self::adaptors::{ByRef, Chain, Cycle, Enumerate, Fuse, Peekable, Rev, Skip, Take, Zip};
pub use self::closure_adaptors::{Filter, FilterMap, FlatMap, Inspect, Map, Scan, SkipWhile, TakeWhile};
pub use self::sources::{Counter, Range, RangeInclusive, RangeStep, RangeStepInclusive, Repeat, Unfold};
pub use self::sources::{count, range, range_inclusive, range_step, range_step_inclusive};

pub mod order;

mod adaptors;
mod closure_adaptors;
mod size_hints;
mod sources;

pub trait FromIterator<A> {
    fn from_iter<I: Iterator<A>>(items: I) -> Self;
}

pub trait Extendable<A>: FromIterator<A> {
    fn extend<I: Iterator<A>>(&mut self, items: I);
}

pub trait Iterator<A> {
    fn next(&mut self) -> Option<A>;
    fn size_hint(&self) -> (uint, Option<uint>) { (0, None) }

    fn chain<U: Iterator<A>>(self, other: U) -> Chain<Self, U> { adaptors::chain(self, other) }
    fn zip<B, U: Iterator<B>>(self, other: U) -> Zip<Self, U> { adaptors::zip(self, other) }
    fn enumerate(self) -> Enumerate<Self> { adaptors::enumerate(self) }
    fn peekable(self) -> Peekable<A, Self> { adaptors::peekable(self) }
    fn skip(self, count: uint) -> Skip<Self> { adaptors::skip(self, count) }
    fn take(self, count: uint) -> Take<Self> { adaptors::take(self, count) }
    fn fuse(self) -> Fuse<Self> { adaptors::fuse(self) }
    fn by_ref<'r>(&'r mut self) -> ByRef<'r, Self> { adaptors::by_ref(self) }

    fn map<'r, B>(self, f: |A|: 'r -> B) -> Map<'r, A, B, Self> { closure_adaptors::map(self, f) }
    fn filter<'r>(self, keeps: |&A|: 'r -> bool) -> Filter<'r, A, Self> { closure_adaptors::filter(self, keeps) }
    fn inspect<'r>(self, look: |&A|: 'r) -> Inspect<'r, A, Self> { closure_adaptors::inspect(self, look) }

    fn filter_map<'r, B>(self, f: |A|: 'r -> Option<B>) -> FilterMap<'r, A, B, Self> {
        closure_adaptors::filter_map(self, f)
    }

    fn skip_while<'r>(self, skips: |&A|: 'r -> bool) -> SkipWhile<'r, A, Self> {
        closure_adaptors::skip_while(self, skips)
    }

    fn take_while<'r>(self, takes: |&A|: 'r -> bool) -> TakeWhile<'r, A, Self> {
        closure_adaptors::take_while(self, takes)
    }

    fn scan<'r, St, B>(self, state: St, step: |&mut St, A|: 'r -> Option<B>) -> Scan<'r, A, B, Self, St> {
        closure_adaptors::scan(self, state, step)
    }

    fn flat_map<'r, B, U: Iterator<B>>(self, f: |A|: 'r -> U) -> FlatMap<'r, A, Self, U> {
        closure_adaptors::flat_map(self, f)
    }

    fn collect<B: FromIterator<A>>(&mut self) -> B { FromIterator::from_iter(self.by_ref()) }
    fn advance(&mut self, goes_on: |A| -> bool) -> bool { self.all(goes_on) }
    fn all(&mut self, holds: |A| -> bool) -> bool { self.position(|item| !holds(item)).is_none() }
    fn any(&mut self, holds: |A| -> bool) -> bool { self.position(holds).is_some() }
    fn last(&mut self) -> Option<A> { self.fold(None, |_, item| Some(item)) }
    fn len(&mut self) -> uint { self.count(|_| true) }
    fn count(&mut self, counts: |A| -> bool) -> uint { self.fold(0u, |total, item| total + counts(item) as uint) }
    fn max_by<B: TotalOrd>(&mut self, score: |&A| -> B) -> Option<A> { best_by(self, score, |new, old| *new > *old) }
    fn min_by<B: TotalOrd>(&mut self, score: |&A| -> B) -> Option<A> { best_by(self, score, |new, old| *new < *old) }

    fn nth(&mut self, index: uint) -> Option<A> {
        for _ in range(0, index) {
            if self.next().is_none() { return None; }
        }
        self.next()
    }

    fn fold<B>(&mut self, start: B, f: |B, A| -> B) -> B {
        let mut total = start;
        for item in *self { total = f(total, item); }
        total
    }

    fn find(&mut self, is_wanted: |&A| -> bool) -> Option<A> {
        for item in *self {
            if is_wanted(&item) { return Some(item); }
        }
        None
    }

    fn position(&mut self, is_wanted: |A| -> bool) -> Option<uint> {
        let mut passed = 0u;
        for item in *self {
            if is_wanted(item) { return Some(passed); }
            passed += 1;
        }
        None
    }
}

/// Of items that score the same, the first.
fn best_by<A, B, I: Iterator<A>>(items: &mut I, score: |&A| -> B, beats: |&B, &B| -> bool) -> Option<A> {
    let mut best = match items.next() { Some(item) => item, None => return None };
    let mut best_score = score(&best);
    for item in *items {
        let item_score = score(&item);
        if beats(&item_score, &best_score) {
            best = item;
            best_score = item_score;
        }
    }
    Some(best)
}

pub trait DoubleEndedIterator<A>: Iterator<A> {
    fn next_back(&mut self) -> Option<A>;
    fn rev(self) -> Rev<Self> { adaptors::rev(self) }
}

pub trait RandomAccessIterator<A>: Iterator<A> {
    fn indexable(&self) -> uint;
    fn idx(&mut self, index: uint) -> Option<A>;
}

/// Promises that `size_hint` is exact.
pub trait ExactSize<A>: DoubleEndedIterator<A> {
    fn rposition(&mut self, is_wanted: |A| -> bool) -> Option<uint> {
        let (length, _) = self.size_hint();
        self.by_ref().rev().position(is_wanted).map(|from_end| length - 1 - from_end)
    }
}

pub trait MutableDoubleEndedIterator {
    fn reverse_(&mut self);
}

impl<'a, A, I: DoubleEndedIterator<&'a mut A>> MutableDoubleEndedIterator for I {
    fn reverse_(&mut self) {
        loop {
            let front = match self.next() { Some(place) => place, None => return };
            let back = match self.next_back() { Some(place) => place, None => return };
            ::mem::swap(front, back);
        }
    }
}

pub trait CloneableIterator {
    fn cycle(self) -> Cycle<Self>;
}

impl<A, I: Clone + Iterator<A>> CloneableIterator for I {
    fn cycle(self) -> Cycle<I> { adaptors::cycle(self) }
}

pub trait AdditiveIterator<A> {
    fn sum(&mut self) -> A;
}

impl<A: Add<A, A> + Zero, I: Iterator<A>> AdditiveIterator<A> for I {
    fn sum(&mut self) -> A { self.fold(zero::<A>(), |total, item| total + item) }
}

pub trait MultiplicativeIterator<A> {
    fn product(&mut self) -> A;
}

impl<A: Mul<A, A> + One, I: Iterator<A>> MultiplicativeIterator<A> for I {
    fn product(&mut self) -> A { self.fold(one::<A>(), |total, item| total * item) }
}

pub trait OrdIterator<A> {
    fn max(&mut self) -> Option<A>;
    fn min(&mut self) -> Option<A>;
    fn min_max(&mut self) -> MinMaxResult<A>;
}

impl<A: TotalOrd, I: Iterator<A>> OrdIterator<A> for I {
    fn max(&mut self) -> Option<A> { self.next().map(|first| self.fold(first, |best, item| ::cmp::max(item, best))) }
    fn min(&mut self) -> Option<A> { self.next().map(|first| self.fold(first, |best, item| ::cmp::min(item, best))) }
    fn min_max(&mut self) -> MinMaxResult<A> { self.fold(NoElements, |bounds, item| widened(bounds, item)) }
}

fn widened<A: TotalOrd>(bounds: MinMaxResult<A>, item: A) -> MinMaxResult<A> {
    match bounds {
        NoElements => OneElement(item),
        OneElement(only) => if only < item { MinMax(only, item) } else { MinMax(item, only) },
        MinMax(least, most) => if item < least { MinMax(item, most) } else { MinMax(least, ::cmp::max(item, most)) }
    }
}

#[deriving(Clone, Eq, Show)]
pub enum MinMaxResult<T> { NoElements, OneElement(T), MinMax(T, T) }

impl<T: Clone> MinMaxResult<T> {
    pub fn into_option(self) -> Option<(T, T)> {
        match self {
            NoElements => None,
            OneElement(only) => Some((only.clone(), only)),
            MinMax(least, most) => Some((least, most))
        }
    }
}
