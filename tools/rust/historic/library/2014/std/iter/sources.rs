//! Iterators that make their own items.

use iter::size_hints;
use iter::size_hints::SizeHint;
use num::{One, Zero, one, zero};
use repr::shown::{field, fields};

#[deriving(Clone)]
#[real_fields]
pub struct Range<A> { current: A, end: A, step: A }

pub fn range<A: Add<A, A> + Ord + Clone + One>(start: A, end: A) -> Range<A> {
    Range { current: start, end: end, step: one() }
}

impl<A: Add<A, A> + Ord + Clone + ToPrimitive> Iterator<A> for Range<A> {
    fn next(&mut self) -> Option<A> {
        if !(self.current < self.end) { return None; }
        let item = self.current.clone();
        self.current = item + self.step;
        Some(item)
    }

    fn size_hint(&self) -> SizeHint {
        if !(self.current < self.end) { return (0, Some(0)); }
        // Every `collect` of a range compiles this, so it calls as little as it can.
        let length = match (self.current.to_i64(), self.end.to_i64(), self.current.to_u64(), self.end.to_u64()) {
            (_, _, Some(start), Some(end)) => (end - start) as uint,
            (Some(start), Some(end), _, _) if end - start >= 0 => (end - start) as uint,
            _ => return (0, None)
        };
        (length, Some(length))
    }
}

impl<A: Int + Ord + Clone + ToPrimitive> DoubleEndedIterator<A> for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if !(self.current < self.end) { return None; }
        self.end = self.end - self.step;
        Some(self.end.clone())
    }
}

/// The end is kept apart, since the number after it may not exist.
#[deriving(Clone)]
pub struct RangeInclusive<A> { before_end: Range<A>, end: Option<A> }

pub fn range_inclusive<A: Add<A, A> + Ord + Clone + One + ToPrimitive>(start: A, end: A) -> RangeInclusive<A> {
    let last = if start <= end { Some(end.clone()) } else { None };
    RangeInclusive { before_end: range(start, end), end: last }
}

impl<A: Add<A, A> + Ord + Clone + ToPrimitive> Iterator<A> for RangeInclusive<A> {
    fn next(&mut self) -> Option<A> {
        let item = self.before_end.next();
        if item.is_some() { item } else { self.end.take().filtered(|end| *end == self.before_end.current) }
    }

    fn size_hint(&self) -> SizeHint { size_hints::sum(self.before_end.size_hint(), self.end.iter().size_hint()) }
}

impl<A: Sub<A, A> + Int + Ord + Clone + ToPrimitive> DoubleEndedIterator<A> for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> { self.end.take().or_else(|| self.before_end.next_back()) }
}

/// `current` is `None` once it has overflowed.
#[deriving(Clone)]
pub struct RangeStep<A> { current: Option<A>, end: A, step: A, descends: bool }

pub fn range_step<A: CheckedAdd + Ord + Clone + Zero>(start: A, end: A, step: A) -> RangeStep<A> {
    let descends = step < zero();
    RangeStep { current: Some(start), end: end, step: step, descends: descends }
}

impl<A: CheckedAdd + Ord + Clone> Iterator<A> for RangeStep<A> {
    fn next(&mut self) -> Option<A> { next_step(self, false) }
}

fn next_step<A: CheckedAdd + Ord + Clone>(steps: &mut RangeStep<A>, includes_end: bool) -> Option<A> {
    let item = match steps.current.take() { Some(item) => item, None => return None };
    let is_before_end = if steps.descends { item > steps.end } else { item < steps.end };
    if !is_before_end && !(includes_end && item == steps.end) { return None; }
    steps.current = item.checked_add(&steps.step);
    Some(item)
}

#[deriving(Clone)]
pub struct RangeStepInclusive<A> { steps: RangeStep<A> }

pub fn range_step_inclusive<A: CheckedAdd + Ord + Clone + Zero>(start: A, end: A, step: A) -> RangeStepInclusive<A> {
    RangeStepInclusive { steps: range_step(start, end, step) }
}

impl<A: CheckedAdd + Ord + Clone + Eq> Iterator<A> for RangeStepInclusive<A> {
    fn next(&mut self) -> Option<A> { next_step(&mut self.steps, true) }
}

#[deriving(Clone)]
pub struct Counter<A> { current: A, step: A }

pub fn count<A>(start: A, step: A) -> Counter<A> { Counter { current: start, step: step } }

impl<A: Add<A, A> + Clone> Iterator<A> for Counter<A> {
    fn next(&mut self) -> Option<A> {
        let item = self.current.clone();
        self.current = item + self.step;
        Some(item)
    }

    fn size_hint(&self) -> SizeHint { size_hints::ENDLESS }
}

#[deriving(Clone)]
pub struct Repeat<A> { item: A }

impl<A: Clone> Repeat<A> {
    pub fn new(item: A) -> Repeat<A> { Repeat { item: item } }
}

impl<A: Clone> Iterator<A> for Repeat<A> {
    fn next(&mut self) -> Option<A> { Some(self.item.clone()) }
    fn size_hint(&self) -> SizeHint { size_hints::ENDLESS }
}

impl<A: Clone> DoubleEndedIterator<A> for Repeat<A> {
    fn next_back(&mut self) -> Option<A> { self.next() }
}

impl<A: Clone> RandomAccessIterator<A> for Repeat<A> {
    fn indexable(&self) -> uint { ::uint::MAX }
    fn idx(&mut self, _: uint) -> Option<A> { self.next() }
}

pub struct Unfold<'a, A, St> { step: |&mut St|: 'a -> Option<A>, pub state: St }

impl<'a, A, St> Unfold<'a, A, St> {
    pub fn new<'b>(state: St, step: |&mut St|: 'b -> Option<A>) -> Unfold<'b, A, St> {
        Unfold { step: step, state: state }
    }
}

impl<'a, A, St> Iterator<A> for Unfold<'a, A, St> {
    fn next(&mut self) -> Option<A> { (self.step)(&mut self.state) }
}

impl<A> Range<A> {
    fn shown_fields(&self) -> ~str {
        fields([field("state", &self.current), field("stop", &self.end), field("one", &self.step)])
    }
}
