//! Iterators over the elements of a slice, and over runs of a fixed size.

use base::intrinsics::{element, element_mut, slice_len, vec_take};
use cmp::min;

macro_rules! between_positions(($($Items:ty, $Item:ty, |$this:ident, $index:ident| $fetch:expr);*) => ($(
    impl<'a, T> Iterator<$Item> for $Items {
        fn next(&mut self) -> Option<$Item> {
            if self.front == self.back { return None; }
            let $index = self.front;
            self.front += 1;
            let $this = self;
            Some($fetch)
        }

        fn size_hint(&self) -> (uint, Option<uint>) { (self.back - self.front, Some(self.back - self.front)) }
    }

    impl<'a, T> DoubleEndedIterator<$Item> for $Items {
        fn next_back(&mut self) -> Option<$Item> {
            if self.front == self.back { return None; }
            self.back -= 1;
            let $index = self.back;
            let $this = self;
            Some($fetch)
        }
    }
)*))

between_positions!(
    Items<'a, T>, &'a T, |items, index| element(items.slice, index);
    MutItems<'a, T>, &'a mut T, |items, index| element_mut(items.slice, index);
    MoveItems<T>, T, |items, index| vec_take(&mut items.vector, index);
    Chunks<'a, T>, &'a [T], |chunks, index| chunks.chunk(index)
)

#[words = "2"]
pub struct Items<'a, T> { slice: &'a [T], front: uint, back: uint }

pub fn items<'a, T>(slice: &'a [T]) -> Items<'a, T> { Items { slice: slice, front: 0, back: slice_len(slice) } }

impl<'a, T> ExactSize<&'a T> for Items<'a, T> {}

impl<'a, T> RandomAccessIterator<&'a T> for Items<'a, T> {
    fn indexable(&self) -> uint { self.back - self.front }
    fn idx(&mut self, index: uint) -> Option<&'a T> { self.slice.slice(self.front, self.back).get(index) }
}

impl<'a, T> Clone for Items<'a, T> {
    fn clone(&self) -> Items<'a, T> { *self }
}

#[words = "2"]
pub struct MutItems<'a, T> { slice: &'a mut [T], front: uint, back: uint }

pub fn mut_items<'a, T>(slice: &'a mut [T]) -> MutItems<'a, T> {
    MutItems { front: 0, back: slice_len(slice), slice: slice }
}

impl<'a, T> ExactSize<&'a mut T> for MutItems<'a, T> {}

#[lacks(Drop)]
pub struct MoveItems<T> { vector: ~[T], front: uint, back: uint }

pub fn move_items<T>(vector: ~[T]) -> MoveItems<T> {
    let length = slice_len(vector);
    MoveItems { vector: vector, front: 0, back: length }
}

/// `front` and `back` count chunks.
#[deriving(Clone)]
pub struct Chunks<'a, T> { slice: &'a [T], size: uint, front: uint, back: uint }

pub fn chunks<'a, T>(slice: &'a [T], size: uint) -> Chunks<'a, T> {
    assert!(size != 0);
    let count = if slice.is_empty() { 0 } else { (slice.len() - 1) / size + 1 };
    Chunks { slice: slice, size: size, front: 0, back: count }
}

impl<'a, T> Chunks<'a, T> {
    fn chunk(&self, index: uint) -> &'a [T] {
        let rest = self.slice.slice_from(index * self.size);
        rest.slice_to(min(self.size, rest.len()))
    }
}

impl<'a, T> RandomAccessIterator<&'a [T]> for Chunks<'a, T> {
    fn indexable(&self) -> uint { self.back - self.front }

    fn idx(&mut self, index: uint) -> Option<&'a [T]> {
        if index < self.indexable() { Some(self.chunk(self.front + index)) } else { None }
    }
}

#[deriving(Clone)]
pub struct Windows<'a, T> { rest: &'a [T], size: uint }

pub fn windows<'a, T>(slice: &'a [T], size: uint) -> Windows<'a, T> {
    assert!(size != 0);
    Windows { rest: slice, size: size }
}

impl<'a, T> Iterator<&'a [T]> for Windows<'a, T> {
    fn next(&mut self) -> Option<&'a [T]> {
        if self.rest.len() < self.size { return None; }
        let window = self.rest.slice_to(self.size);
        self.rest = self.rest.tail();
        Some(window)
    }

    fn size_hint(&self) -> (uint, Option<uint>) {
        let count = self.rest.len() - min(self.size - 1, self.rest.len());
        (count, Some(count))
    }
}

/// In the order of plain changes, where each differs from the one before by a swap of neighbours.
pub struct Permutations<T> { items: ~[T], yielded: uint }

pub fn permutations<T>(items: ~[T]) -> Permutations<T> { Permutations { items: items, yielded: 0 } }

impl<T: Clone> Iterator<~[T]> for Permutations<T> {
    /// The last item sweeps to and fro through each arrangement of the others, and so on down. So the digits of the
    /// count, in radices that fall from the length, say where each item is in its sweep.
    fn next(&mut self) -> Option<~[T]> {
        let mut places: Vec<uint> = Vec::new();
        let mut sweeps = self.yielded;
        for size in range(1, self.items.len() + 1).rev() {
            let progress = sweeps % size;
            sweeps /= size;
            places.push(if sweeps % 2 == 0 { size - 1 - progress } else { progress });
        }
        if sweeps > 0 { return None; }
        self.yielded += 1;
        let mut arrangement: Vec<T> = Vec::new();
        for (item, place) in self.items.iter().zip(places.iter().rev()) { arrangement.insert(*place, (*item).clone()); }
        Some(arrangement.move_iter().collect())
    }
}
