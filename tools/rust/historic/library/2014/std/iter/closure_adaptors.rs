//! Iterators that pass the items of others to a closure.

use iter::size_hints;
use iter::size_hints::SizeHint;

pub struct Map<'a, A, B, I> { source: I, f: |A|: 'a -> B }

pub fn map<'a, A, B, I>(source: I, f: |A|: 'a -> B) -> Map<'a, A, B, I> { Map { source: source, f: f } }

impl<'a, A, B, I: Iterator<A>> Iterator<B> for Map<'a, A, B, I> {
    fn next(&mut self) -> Option<B> { match self.source.next() { Some(item) => Some((self.f)(item)), None => None } }
    fn size_hint(&self) -> SizeHint { self.source.size_hint() }
}

impl<'a, A, B, I: DoubleEndedIterator<A>> DoubleEndedIterator<B> for Map<'a, A, B, I> {
    fn next_back(&mut self) -> Option<B> { self.source.next_back().map(|item| (self.f)(item)) }
}

impl<'a, A, B, I: RandomAccessIterator<A>> RandomAccessIterator<B> for Map<'a, A, B, I> {
    fn indexable(&self) -> uint { self.source.indexable() }
    fn idx(&mut self, index: uint) -> Option<B> { self.source.idx(index).map(|item| (self.f)(item)) }
}

impl<'a, A, B, I: ExactSize<A>> ExactSize<B> for Map<'a, A, B, I> {}

pub struct Filter<'a, A, I> { source: I, keeps: |&A|: 'a -> bool }

pub fn filter<'a, A, I>(source: I, keeps: |&A|: 'a -> bool) -> Filter<'a, A, I> {
    Filter { source: source, keeps: keeps }
}

impl<'a, A, I: Iterator<A>> Iterator<A> for Filter<'a, A, I> {
    fn next(&mut self) -> Option<A> { self.source.find(|item| (self.keeps)(item)) }
    fn size_hint(&self) -> SizeHint { size_hints::at_most(self.source.size_hint()) }
}

impl<'a, A, I: DoubleEndedIterator<A>> DoubleEndedIterator<A> for Filter<'a, A, I> {
    fn next_back(&mut self) -> Option<A> { self.source.by_ref().rev().find(|item| (self.keeps)(item)) }
}

pub struct FilterMap<'a, A, B, I> { source: I, f: |A|: 'a -> Option<B> }

pub fn filter_map<'a, A, B, I>(source: I, f: |A|: 'a -> Option<B>) -> FilterMap<'a, A, B, I> {
    FilterMap { source: source, f: f }
}

fn first_result<A, B, I: Iterator<A>>(items: &mut I, f: |A| -> Option<B>) -> Option<B> {
    for item in *items {
        let result = f(item);
        if result.is_some() { return result; }
    }
    None
}

impl<'a, A, B, I: Iterator<A>> Iterator<B> for FilterMap<'a, A, B, I> {
    fn next(&mut self) -> Option<B> { first_result(&mut self.source, |item: A| (self.f)(item)) }
    fn size_hint(&self) -> SizeHint { size_hints::at_most(self.source.size_hint()) }
}

impl<'a, A, B, I: DoubleEndedIterator<A>> DoubleEndedIterator<B> for FilterMap<'a, A, B, I> {
    fn next_back(&mut self) -> Option<B> { first_result(&mut self.source.by_ref().rev(), |item: A| (self.f)(item)) }
}

pub struct SkipWhile<'a, A, I> { source: I, skips: |&A|: 'a -> bool, has_begun: bool }

pub fn skip_while<'a, A, I>(source: I, skips: |&A|: 'a -> bool) -> SkipWhile<'a, A, I> {
    SkipWhile { source: source, skips: skips, has_begun: false }
}

impl<'a, A, I: Iterator<A>> Iterator<A> for SkipWhile<'a, A, I> {
    fn next(&mut self) -> Option<A> {
        if self.has_begun { return self.source.next(); }
        let first = self.source.find(|item| !(self.skips)(item));
        self.has_begun = first.is_some();
        first
    }

    fn size_hint(&self) -> SizeHint { size_hints::at_most(self.source.size_hint()) }
}

pub struct TakeWhile<'a, A, I> { source: I, takes: |&A|: 'a -> bool, has_ended: bool }

pub fn take_while<'a, A, I>(source: I, takes: |&A|: 'a -> bool) -> TakeWhile<'a, A, I> {
    TakeWhile { source: source, takes: takes, has_ended: false }
}

impl<'a, A, I: Iterator<A>> Iterator<A> for TakeWhile<'a, A, I> {
    fn next(&mut self) -> Option<A> {
        if self.has_ended { return None; }
        let item = self.source.next();
        self.has_ended = item.is_some() && !(self.takes)(item.get_ref());
        if self.has_ended { None } else { item }
    }

    fn size_hint(&self) -> SizeHint { size_hints::at_most(self.source.size_hint()) }
}

pub struct Scan<'a, A, B, I, St> { source: I, step: |&mut St, A|: 'a -> Option<B>, pub state: St }

pub fn scan<'a, A, B, I, St>(source: I, state: St, step: |&mut St, A|: 'a -> Option<B>) -> Scan<'a, A, B, I, St> {
    Scan { source: source, step: step, state: state }
}

impl<'a, A, B, I: Iterator<A>, St> Iterator<B> for Scan<'a, A, B, I, St> {
    fn next(&mut self) -> Option<B> { self.source.next().and_then(|item| (self.step)(&mut self.state, item)) }
    fn size_hint(&self) -> SizeHint { size_hints::at_most(self.source.size_hint()) }
}

pub struct FlatMap<'a, A, I, J> { source: I, f: |A|: 'a -> J, front: Option<J>, back: Option<J> }

pub fn flat_map<'a, A, I, J>(source: I, f: |A|: 'a -> J) -> FlatMap<'a, A, I, J> {
    FlatMap { source: source, f: f, front: None, back: None }
}

impl<'a, A, I: Iterator<A>, B, J: Iterator<B>> Iterator<B> for FlatMap<'a, A, I, J> {
    fn next(&mut self) -> Option<B> {
        loop {
            let item = self.front.as_mut().and_then(|inner| inner.next());
            if item.is_some() { return item; }
            match self.source.next() {
                Some(outer) => self.front = Some((self.f)(outer)),
                None => return self.back.as_mut().and_then(|inner| inner.next())
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        let hint_of = |inner: &Option<J>| inner.as_ref().map_or(size_hints::exactly(0), |items| items.size_hint());
        let (lower, upper) = size_hints::sum(hint_of(&self.front), hint_of(&self.back));
        (lower, if self.source.size_hint() == size_hints::exactly(0) { upper } else { None })
    }
}

impl<'a, A, I: DoubleEndedIterator<A>, B, J: DoubleEndedIterator<B>> DoubleEndedIterator<B> for FlatMap<'a, A, I, J> {
    fn next_back(&mut self) -> Option<B> {
        loop {
            let item = self.back.as_mut().and_then(|inner| inner.next_back());
            if item.is_some() { return item; }
            match self.source.next_back() {
                Some(outer) => self.back = Some((self.f)(outer)),
                None => return self.front.as_mut().and_then(|inner| inner.next_back())
            }
        }
    }
}

pub struct Inspect<'a, A, I> { source: I, look: |&A|: 'a }

pub fn inspect<'a, A, I>(source: I, look: |&A|: 'a) -> Inspect<'a, A, I> { Inspect { source: source, look: look } }

impl<'a, A, I> Inspect<'a, A, I> {
    fn seen(&mut self, step: |&mut I| -> Option<A>) -> Option<A> {
        let item = step(&mut self.source);
        if item.is_some() { (self.look)(item.get_ref()); }
        item
    }
}

impl<'a, A, I: Iterator<A>> Iterator<A> for Inspect<'a, A, I> {
    fn next(&mut self) -> Option<A> { self.seen(|source| source.next()) }
    fn size_hint(&self) -> SizeHint { self.source.size_hint() }
}

impl<'a, A, I: DoubleEndedIterator<A>> DoubleEndedIterator<A> for Inspect<'a, A, I> {
    fn next_back(&mut self) -> Option<A> { self.seen(|source| source.next_back()) }
}

impl<'a, A, I: RandomAccessIterator<A>> RandomAccessIterator<A> for Inspect<'a, A, I> {
    fn indexable(&self) -> uint { self.source.indexable() }
    fn idx(&mut self, index: uint) -> Option<A> { self.seen(|source| source.idx(index)) }
}

impl<'a, A, I: ExactSize<A>> ExactSize<A> for Inspect<'a, A, I> {}
