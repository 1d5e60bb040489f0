//! Iterators that rearrange the items of others.

use cmp::min;
use iter::size_hints;
use iter::size_hints::SizeHint;
use num::Saturating;

#[deriving(Clone)]
pub struct Rev<I> { source: I }

pub fn rev<I>(source: I) -> Rev<I> { Rev { source: source } }

impl<A, I: DoubleEndedIterator<A>> Iterator<A> for Rev<I> {
    fn next(&mut self) -> Option<A> { self.source.next_back() }
    fn size_hint(&self) -> SizeHint { self.source.size_hint() }
}

impl<A, I: DoubleEndedIterator<A>> DoubleEndedIterator<A> for Rev<I> {
    fn next_back(&mut self) -> Option<A> { self.source.next() }
}

impl<A, I: DoubleEndedIterator<A> + RandomAccessIterator<A>> RandomAccessIterator<A> for Rev<I> {
    fn indexable(&self) -> uint { self.source.indexable() }

    fn idx(&mut self, index: uint) -> Option<A> {
        let length = self.indexable();
        if index < length { self.source.idx(length - 1 - index) } else { None }
    }
}

impl<A, I: ExactSize<A>> ExactSize<A> for Rev<I> {}

pub struct ByRef<'a, I> { source: &'a mut I }

pub fn by_ref<'a, I>(source: &'a mut I) -> ByRef<'a, I> { ByRef { source: source } }

impl<'a, A, I: Iterator<A>> Iterator<A> for ByRef<'a, I> {
    fn next(&mut self) -> Option<A> { self.source.next() }
    fn size_hint(&self) -> SizeHint { self.source.size_hint() }
}

impl<'a, A, I: DoubleEndedIterator<A>> DoubleEndedIterator<A> for ByRef<'a, I> {
    fn next_back(&mut self) -> Option<A> { self.source.next_back() }
}

#[deriving(Clone)]
pub struct Cycle<I> { start: I, round: I }

pub fn cycle<I: Clone>(source: I) -> Cycle<I> { Cycle { start: source.clone(), round: source } }

impl<A, I: Clone + Iterator<A>> Iterator<A> for Cycle<I> {
    fn next(&mut self) -> Option<A> {
        let item = self.round.next();
        if item.is_some() { return item; }
        self.round = self.start.clone();
        self.round.next()
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.start.size_hint();
        if lower > 0 { size_hints::ENDLESS } else { (0, upper.filtered(|bound| *bound == 0)) }
    }
}

impl<A, I: Clone + RandomAccessIterator<A>> RandomAccessIterator<A> for Cycle<I> {
    fn indexable(&self) -> uint { if self.start.indexable() == 0 { 0 } else { ::uint::MAX } }

    fn idx(&mut self, index: uint) -> Option<A> {
        let (left_in_round, period) = (self.round.indexable(), self.start.indexable());
        if index < left_in_round || period == 0 { return self.round.idx(index); }
        self.start.idx((index - left_in_round) % period)
    }
}

#[deriving(Clone)]
pub struct Chain<I, J> { first: I, second: J, first_is_spent: bool }

pub fn chain<I, J>(first: I, second: J) -> Chain<I, J> { Chain { first: first, second: second, first_is_spent: false } }

impl<A, I: Iterator<A>, J: Iterator<A>> Iterator<A> for Chain<I, J> {
    fn next(&mut self) -> Option<A> {
        let item = if self.first_is_spent { None } else { self.first.next() };
        self.first_is_spent = item.is_none();
        if self.first_is_spent { self.second.next() } else { item }
    }

    fn size_hint(&self) -> SizeHint { size_hints::sum(self.first.size_hint(), self.second.size_hint()) }
}

impl<A, I: DoubleEndedIterator<A>, J: DoubleEndedIterator<A>> DoubleEndedIterator<A> for Chain<I, J> {
    fn next_back(&mut self) -> Option<A> { self.second.next_back().or_else(|| self.first.next_back()) }
}

impl<A, I: RandomAccessIterator<A>, J: RandomAccessIterator<A>> RandomAccessIterator<A> for Chain<I, J> {
    fn indexable(&self) -> uint { self.first.indexable().saturating_add(self.second.indexable()) }

    fn idx(&mut self, index: uint) -> Option<A> {
        let boundary = self.first.indexable();
        if index < boundary { self.first.idx(index) } else { self.second.idx(index - boundary) }
    }
}

#[deriving(Clone)]
pub struct Zip<I, J> { left: I, right: J }

pub fn zip<I, J>(left: I, right: J) -> Zip<I, J> { Zip { left: left, right: right } }

fn paired<A, B>(left: Option<A>, right: || -> Option<B>) -> Option<(A, B)> {
    let first = match left { Some(item) => item, None => return None };
    match right() { Some(second) => Some((first, second)), None => None }
}

impl<A, B, I: Iterator<A>, J: Iterator<B>> Iterator<(A, B)> for Zip<I, J> {
    fn next(&mut self) -> Option<(A, B)> { paired(self.left.next(), || self.right.next()) }
    fn size_hint(&self) -> SizeHint { size_hints::shorter(self.left.size_hint(), self.right.size_hint()) }
}

impl<A, B, I: ExactSize<A>, J: ExactSize<B>> DoubleEndedIterator<(A, B)> for Zip<I, J> {
    fn next_back(&mut self) -> Option<(A, B)> {
        let ((left_length, _), (right_length, _)) = (self.left.size_hint(), self.right.size_hint());
        for _ in range(right_length, left_length) { self.left.next_back(); }
        for _ in range(left_length, right_length) { self.right.next_back(); }
        paired(self.left.next_back(), || self.right.next_back())
    }
}

impl<A, B, I: RandomAccessIterator<A>, J: RandomAccessIterator<B>> RandomAccessIterator<(A, B)> for Zip<I, J> {
    fn indexable(&self) -> uint { min(self.left.indexable(), self.right.indexable()) }
    fn idx(&mut self, index: uint) -> Option<(A, B)> { paired(self.left.idx(index), || self.right.idx(index)) }
}

impl<A, B, I: ExactSize<A>, J: ExactSize<B>> ExactSize<(A, B)> for Zip<I, J> {}

#[deriving(Clone)]
pub struct Enumerate<I> { source: I, passed: uint }

pub fn enumerate<I>(source: I) -> Enumerate<I> { Enumerate { source: source, passed: 0 } }

impl<A, I: Iterator<A>> Iterator<(uint, A)> for Enumerate<I> {
    fn next(&mut self) -> Option<(uint, A)> {
        let item = match self.source.next() { Some(item) => item, None => return None };
        self.passed += 1;
        Some((self.passed - 1, item))
    }

    fn size_hint(&self) -> SizeHint { self.source.size_hint() }
}

impl<A, I: ExactSize<A>> DoubleEndedIterator<(uint, A)> for Enumerate<I> {
    fn next_back(&mut self) -> Option<(uint, A)> {
        self.source.next_back().map(|item| (self.passed + self.source.size_hint().val0(), item))
    }
}

impl<A, I: RandomAccessIterator<A>> RandomAccessIterator<(uint, A)> for Enumerate<I> {
    fn indexable(&self) -> uint { self.source.indexable() }

    fn idx(&mut self, index: uint) -> Option<(uint, A)> {
        self.source.idx(index).map(|item| (self.passed + index, item))
    }
}

impl<A, I: ExactSize<A>> ExactSize<(uint, A)> for Enumerate<I> {}

pub struct Peekable<A, I> { source: I, ahead: Option<A> }

pub fn peekable<A, I>(source: I) -> Peekable<A, I> { Peekable { source: source, ahead: None } }

impl<A, I: Iterator<A>> Iterator<A> for Peekable<A, I> {
    fn next(&mut self) -> Option<A> { self.ahead.take().or_else(|| self.source.next()) }
    fn size_hint(&self) -> SizeHint { size_hints::sum(self.ahead.iter().size_hint(), self.source.size_hint()) }
}

impl<A, I: Iterator<A>> Peekable<A, I> {
    pub fn peek<'a>(&'a mut self) -> Option<&'a A> {
        self.ahead = self.next();
        self.ahead.as_ref()
    }

    pub fn is_empty(&mut self) -> bool { self.peek().is_none() }
}

#[deriving(Clone)]
pub struct Skip<I> { source: I, count: uint }

pub fn skip<I>(source: I, count: uint) -> Skip<I> { Skip { source: source, count: count } }

impl<A, I: Iterator<A>> Iterator<A> for Skip<I> {
    fn next(&mut self) -> Option<A> {
        let count = self.count;
        self.count = 0;
        if count == 0 { self.source.next() } else { self.source.nth(count) }
    }

    fn size_hint(&self) -> SizeHint { size_hints::without(self.source.size_hint(), self.count) }
}

impl<A, I: RandomAccessIterator<A>> RandomAccessIterator<A> for Skip<I> {
    fn indexable(&self) -> uint { self.source.indexable().saturating_sub(self.count) }

    fn idx(&mut self, index: uint) -> Option<A> {
        if index < self.indexable() { self.source.idx(self.count + index) } else { None }
    }
}

#[deriving(Clone)]
pub struct Take<I> { source: I, count: uint }

pub fn take<I>(source: I, count: uint) -> Take<I> { Take { source: source, count: count } }

impl<A, I: Iterator<A>> Iterator<A> for Take<I> {
    fn next(&mut self) -> Option<A> {
        if self.count == 0 { return None; }
        self.count -= 1;
        self.source.next()
    }

    fn size_hint(&self) -> SizeHint { size_hints::shorter(self.source.size_hint(), size_hints::exactly(self.count)) }
}

impl<A, I: RandomAccessIterator<A>> RandomAccessIterator<A> for Take<I> {
    fn indexable(&self) -> uint { min(self.source.indexable(), self.count) }
    fn idx(&mut self, index: uint) -> Option<A> { if index < self.count { self.source.idx(index) } else { None } }
}

#[deriving(Clone)]
pub struct Fuse<I> { source: I, is_spent: bool }

pub fn fuse<I>(source: I) -> Fuse<I> { Fuse { source: source, is_spent: false } }

impl<I> Fuse<I> {
    pub fn reset_fuse(&mut self) { self.is_spent = false; }

    fn unless_spent<A>(&mut self, step: |&mut I| -> Option<A>) -> Option<A> {
        let item = if self.is_spent { None } else { step(&mut self.source) };
        self.is_spent = item.is_none();
        item
    }
}

impl<A, I: Iterator<A>> Iterator<A> for Fuse<I> {
    fn next(&mut self) -> Option<A> { self.unless_spent(|source| source.next()) }
    fn size_hint(&self) -> SizeHint { if self.is_spent { size_hints::exactly(0) } else { self.source.size_hint() } }
}

impl<A, I: DoubleEndedIterator<A>> DoubleEndedIterator<A> for Fuse<I> {
    fn next_back(&mut self) -> Option<A> { self.unless_spent(|source| source.next_back()) }
}

impl<A, I: RandomAccessIterator<A>> RandomAccessIterator<A> for Fuse<I> {
    fn indexable(&self) -> uint { self.source.indexable() }
    fn idx(&mut self, index: uint) -> Option<A> { self.source.idx(index) }
}
