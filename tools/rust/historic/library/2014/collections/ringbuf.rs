//! Queues with two ends, in a vector that wraps round.

use deque::Deque;
use std::iter::{Rev, order};
use std::kinds::marker::NoCopy;
use std::mem::swap;
use std::rt::writable;

#[deriving(Clone)]
pub struct RingBuf<T> { slots: Vec<Option<T>>, start: uint, length: uint }

impl<T> RingBuf<T> {
    pub fn new() -> RingBuf<T> { RingBuf { slots: Vec::from_fn(8, |_| None), start: 0, length: 0 } }
    pub fn with_capacity(_: uint) -> RingBuf<T> { RingBuf::new() }
    pub fn reserve_exact(&mut self, capacity: uint) { self.reserve(capacity) }

    pub fn reserve(&mut self, capacity: uint) {
        if capacity <= self.slots.len() { return; }
        let mut larger = Vec::from_fn(self.length, |index| self.slot(index).take());
        larger.grow_fn(2 * capacity - self.length, |_| None);
        self.slots = larger;
        self.start = 0;
    }

    pub fn get<'a>(&'a self, index: uint) -> &'a T { &*writable(self).get_mut(index) }

    pub fn get_mut<'a>(&'a mut self, index: uint) -> &'a mut T { self.slot(index).as_mut().expect("explicit failure") }

    pub fn swap(&mut self, i: uint, j: uint) {
        assert!(i < self.len());
        assert!(j < self.len());
        swap(self.slot(i), self.slot(j))
    }

    pub fn iter<'a>(&'a self) -> Items<'a, T> { Items { ring: self, front: 0, back: self.length } }
    #[deprecated = "use `.rev()`"]
    pub fn rev_iter<'a>(&'a self) -> Rev<Items<'a, T>> { self.iter().rev() }
    pub fn mut_iter<'a>(&'a mut self) -> MutItems<'a, T> { MutItems { items: self.iter(), no_copy: NoCopy } }
    #[deprecated = "use `.rev()`"]
    pub fn mut_rev_iter<'a>(&'a mut self) -> Rev<MutItems<'a, T>> { self.mut_iter().rev() }

    fn slot<'a>(&'a mut self, index: uint) -> &'a mut Option<T> {
        let position = (self.start + index) % self.slots.len();
        self.slots.get_mut(position)
    }
}

impl<T> Deque<T> for RingBuf<T> {
    fn front<'a>(&'a self) -> Option<&'a T> { self.iter().next() }
    fn back<'a>(&'a self) -> Option<&'a T> { self.iter().next_back() }
    fn front_mut<'a>(&'a mut self) -> Option<&'a mut T> { self.mut_iter().next() }
    fn back_mut<'a>(&'a mut self) -> Option<&'a mut T> { self.mut_iter().next_back() }

    fn push_back(&mut self, value: T) {
        self.reserve(self.length + 1);
        *self.slot(self.length) = Some(value);
        self.length += 1;
    }

    fn push_front(&mut self, value: T) {
        self.reserve(self.length + 1);
        self.start = (self.start + self.slots.len() - 1) % self.slots.len();
        *self.slot(0) = Some(value);
        self.length += 1;
    }

    fn pop_back(&mut self) -> Option<T> {
        if self.length == 0 { return None; }
        self.length -= 1;
        self.slot(self.length).take()
    }

    fn pop_front(&mut self) -> Option<T> {
        if self.length == 0 { return None; }
        let first = self.slot(0).take();
        self.start = (self.start + 1) % self.slots.len();
        self.length -= 1;
        first
    }
}

impl<T> Container for RingBuf<T> {
    fn len(&self) -> uint { self.length }
}

impl<T> Mutable for RingBuf<T> {
    fn clear(&mut self) { *self = RingBuf::new(); }
}

impl<T: Eq> Eq for RingBuf<T> {
    fn eq(&self, other: &RingBuf<T>) -> bool { order::eq(self.iter(), other.iter()) }
}

impl<T> FromIterator<T> for RingBuf<T> {
    fn from_iter<I: Iterator<T>>(values: I) -> RingBuf<T> {
        let mut ring: RingBuf<T> = RingBuf::new();
        ring.extend(values);
        ring
    }
}

impl<T> Extendable<T> for RingBuf<T> {
    fn extend<I: Iterator<T>>(&mut self, mut values: I) {
        for value in values { self.push_back(value); }
    }
}

pub struct Items<'a, T> { ring: &'a RingBuf<T>, front: uint, back: uint }

impl<'a, T> Clone for Items<'a, T> {
    fn clone(&self) -> Items<'a, T> { *self }
}

impl<'a, T> Iterator<&'a T> for Items<'a, T> {
    fn next(&mut self) -> Option<&'a T> {
        let first = self.idx(0);
        if first.is_some() { self.front += 1; }
        first
    }

    fn size_hint(&self) -> (uint, Option<uint>) { (self.indexable(), Some(self.indexable())) }
}

impl<'a, T> DoubleEndedIterator<&'a T> for Items<'a, T> {
    fn next_back(&mut self) -> Option<&'a T> {
        if self.front == self.back { return None; }
        self.back -= 1;
        Some(self.ring.get(self.back))
    }
}

impl<'a, T> RandomAccessIterator<&'a T> for Items<'a, T> {
    fn indexable(&self) -> uint { self.back - self.front }

    fn idx(&mut self, index: uint) -> Option<&'a T> {
        if index < self.indexable() { Some(self.ring.get(self.front + index)) } else { None }
    }
}

impl<'a, T> ExactSize<&'a T> for Items<'a, T> {}

pub struct MutItems<'a, T> { items: Items<'a, T>, no_copy: NoCopy }

impl<'a, T> Iterator<&'a mut T> for MutItems<'a, T> {
    fn next(&mut self) -> Option<&'a mut T> {
        self.items.next().map(|_| writable(self.items.ring).get_mut(self.items.front - 1))
    }

    fn size_hint(&self) -> (uint, Option<uint>) { self.items.size_hint() }
}

impl<'a, T> DoubleEndedIterator<&'a mut T> for MutItems<'a, T> {
    fn next_back(&mut self) -> Option<&'a mut T> {
        self.items.next_back().map(|_| writable(self.items.ring).get_mut(self.items.back))
    }
}

impl<'a, T> ExactSize<&'a mut T> for MutItems<'a, T> {}
