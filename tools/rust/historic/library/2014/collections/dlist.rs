//! Lists that grow at both ends, kept in a ring buffer.

use deque::Deque;
use ringbuf;
use ringbuf::RingBuf;
use std::iter::{Rev, order};
use std::mem::swap;
use std::rt::writable;

#[deriving(Clone, Eq)]
pub struct DList<T> { ring: RingBuf<~Node<T>> }

/// An item keeps its place while the ring changes, since it may be borrowed during `insert_next`.
#[deriving(Clone, Eq)]
struct Node<T> { value: T }

fn node<T>(value: T) -> ~Node<T> { box Node { value: value } }

impl<T> DList<T> {
    pub fn new() -> DList<T> { DList { ring: RingBuf::new() } }
    pub fn rotate_forward(&mut self) { self.pop_back().map(|last| self.push_front(last)); }
    pub fn rotate_backward(&mut self) { self.pop_front().map(|first| self.push_back(first)); }
    pub fn append(&mut self, other: DList<T>) { self.extend(other.move_iter()) }

    pub fn prepend(&mut self, mut other: DList<T>) {
        swap(self, &mut other);
        self.append(other)
    }

    /// Puts the value before the first item for which `goes_after(item, value)` holds.
    pub fn insert_when(&mut self, value: T, goes_after: |&T, &T| -> bool) {
        self.merge(Some(value).move_iter().collect(), |item, new| !goes_after(item, new))
    }

    pub fn merge(&mut self, mut other: DList<T>, mine_first: |&T, &T| -> bool) {
        let mut merged: DList<T> = DList::new();
        while !other.is_empty() {
            let takes_mine = self.front().map_or(false, |mine| mine_first(mine, other.front().unwrap()));
            merged.push_back(if takes_mine { self.pop_front().unwrap() } else { other.pop_front().unwrap() });
        }
        self.prepend(merged)
    }

    pub fn iter<'a>(&'a self) -> Items<'a, T> { Items { items: self.ring.iter() } }
    #[deprecated = "use `.rev()`"]
    pub fn rev_iter<'a>(&'a self) -> Rev<Items<'a, T>> { self.iter().rev() }
    pub fn mut_iter<'a>(&'a mut self) -> MutItems<'a, T> { MutItems { items: self.ring.mut_iter() } }
    #[deprecated = "use `.rev()`"]
    pub fn mut_rev_iter<'a>(&'a mut self) -> Rev<MutItems<'a, T>> { self.mut_iter().rev() }
    pub fn move_iter(self) -> MoveItems<T> { MoveItems { list: self } }
    #[deprecated = "use `.rev()`"]
    pub fn move_rev_iter(self) -> Rev<MoveItems<T>> { self.move_iter().rev() }
}

impl<T: Ord> DList<T> {
    pub fn insert_ordered(&mut self, value: T) { self.insert_when(value, |item, new| *item >= *new) }
}

impl<T> Deque<T> for DList<T> {
    fn front<'a>(&'a self) -> Option<&'a T> { self.ring.front().map(|node| &node.value) }
    fn back<'a>(&'a self) -> Option<&'a T> { self.ring.back().map(|node| &node.value) }
    fn front_mut<'a>(&'a mut self) -> Option<&'a mut T> { self.ring.front_mut().map(|node| &mut node.value) }
    fn back_mut<'a>(&'a mut self) -> Option<&'a mut T> { self.ring.back_mut().map(|node| &mut node.value) }
    fn push_front(&mut self, value: T) { self.ring.push_front(node(value)) }
    fn push_back(&mut self, value: T) { self.ring.push_back(node(value)) }
    fn pop_front(&mut self) -> Option<T> { self.ring.pop_front().map(|node| node.value) }
    fn pop_back(&mut self) -> Option<T> { self.ring.pop_back().map(|node| node.value) }
}

/// The last item goes first.
impl<T> Drop for DList<T> {
    fn drop(&mut self) { while self.ring.pop_back().is_some() {} }
}

impl<T> Container for DList<T> {
    fn len(&self) -> uint { self.ring.len() }
}

impl<T> Mutable for DList<T> {
    fn clear(&mut self) { *self = DList::new(); }
}

impl<T: Ord> Ord for DList<T> {
    fn lt(&self, other: &DList<T>) -> bool { order::lt(self.iter(), other.iter()) }
    fn le(&self, other: &DList<T>) -> bool { order::le(self.iter(), other.iter()) }
    fn ge(&self, other: &DList<T>) -> bool { other.le(self) }
}

impl<T> FromIterator<T> for DList<T> {
    fn from_iter<I: Iterator<T>>(values: I) -> DList<T> { DList { ring: values.map(node).collect() } }
}

impl<T> Extendable<T> for DList<T> {
    fn extend<I: Iterator<T>>(&mut self, values: I) { self.ring.extend(values.map(node)) }
}

#[deriving(Clone)]
pub struct MoveItems<T> { list: DList<T> }

impl<T> Iterator<T> for MoveItems<T> {
    fn next(&mut self) -> Option<T> { self.list.pop_front() }
    fn size_hint(&self) -> (uint, Option<uint>) { self.list.iter().size_hint() }
}

impl<T> DoubleEndedIterator<T> for MoveItems<T> {
    fn next_back(&mut self) -> Option<T> { self.list.pop_back() }
}

pub struct Items<'a, T> { items: ringbuf::Items<'a, ~Node<T>> }

impl<'a, T> Clone for Items<'a, T> {
    fn clone(&self) -> Items<'a, T> { *self }
}

pub struct MutItems<'a, T> { items: ringbuf::MutItems<'a, ~Node<T>> }

macro_rules! iterators(($($Items:ident $Item:ty, $value_of:expr);*) => ($(
    impl<'a, T> Iterator<$Item> for $Items<'a, T> {
        fn next(&mut self) -> Option<$Item> { self.items.next().map($value_of) }
        fn size_hint(&self) -> (uint, Option<uint>) { self.items.size_hint() }
    }

    impl<'a, T> DoubleEndedIterator<$Item> for $Items<'a, T> {
        fn next_back(&mut self) -> Option<$Item> { self.items.next_back().map($value_of) }
    }

    impl<'a, T> ExactSize<$Item> for $Items<'a, T> {}
)*))

iterators!(Items &'a T, |node| &node.value; MutItems &'a mut T, |node| &mut node.value)

pub trait ListInsertion<T> {
    /// Puts the value after the item that was last yielded. It is not yielded itself.
    fn insert_next(&mut self, value: T);
    fn peek_next<'a>(&'a mut self) -> Option<&'a mut T>;
}

impl<'a, T> ListInsertion<T> for MutItems<'a, T> {
    fn insert_next(&mut self, value: T) {
        let rest = &mut self.items.items;
        let ring = writable(rest.ring);
        ring.push_back(node(value));
        for index in range(rest.front, ring.len() - 1).rev() { ring.swap(index, index + 1); }
        rest.front += 1;
        rest.back += 1;
    }

    fn peek_next<'b>(&'b mut self) -> Option<&'b mut T> {
        let rest = &self.items.items;
        if rest.front == rest.back { None } else { Some(&mut writable(rest.ring).get_mut(rest.front).value) }
    }
}
