// The ways to take elements out of the middle of a vector.

use super::Vec;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::{copy, read};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Range, RangeBounds};
use core::ptr::{self, NonNull};
use core::slice;

// A vector with a hole between its length and `next`. The elements from `next` to `len` close up on drop.
pub(super) struct Gap<'a, T> {
    pub items: &'a mut Vec<T>,
    pub next: usize,
    pub len: usize,
}

impl<'a, T> Gap<'a, T> {
    pub fn open(items: &'a mut Vec<T>, at: usize) -> Self {
        let len = items.len;
        items.len = at;
        Gap { items, next: at, len }
    }

    pub fn keep(&mut self) {
        unsafe { copy(self.items.slot(self.next), self.items.slot(self.items.len), 1) };
        self.items.len += 1;
        self.next += 1;
    }

    pub fn take(&mut self) -> T {
        self.next += 1;
        unsafe { read(self.items.slot(self.next - 1)) }
    }
}

impl<T> Drop for Gap<'_, T> {
    fn drop(&mut self) {
        unsafe { copy(self.items.slot(self.next), self.items.slot(self.items.len), self.len - self.next) };
        self.items.len += self.len - self.next;
    }
}

// It holds a `NonNull` and not a `Gap`, because it must be covariant.
pub struct Drain<'a, T: 'a> {
    items: NonNull<Vec<T>>,
    remaining: Range<usize>,
    tail: Range<usize>,
    marker: PhantomData<&'a T>,
}

unsafe impl<T: Send> Send for Drain<'_, T> {}
unsafe impl<T: Sync> Sync for Drain<'_, T> {}

impl<T> Vec<T> {
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let remaining = slice::range(range, ..self.len);
        let tail = remaining.end..self.len;
        self.len = remaining.start;
        Drain { items: NonNull::from(self), remaining, tail, marker: PhantomData }
    }

    pub fn splice<R, I>(&mut self, range: R, replace_with: I) -> Splice<'_, I::IntoIter>
    where
        R: RangeBounds<usize>,
        I: IntoIterator<Item = T>,
    {
        Splice { drain: self.drain(range), replace_with: replace_with.into_iter() }
    }

    pub fn extract_if<F, R>(&mut self, range: R, filter: F) -> ExtractIf<'_, T, F>
    where
        F: FnMut(&mut T) -> bool,
        R: RangeBounds<usize>,
    {
        let Range { start, end } = slice::range(range, ..self.len);
        ExtractIf { gap: Gap::open(self, start), end, filter }
    }
}

impl<'a, T> Drain<'a, T> {
    fn slot(&self, index: usize) -> *mut T {
        unsafe { self.items.as_ref().slot(index) }
    }

    fn remaining(&self) -> *mut [T] {
        ptr::slice_from_raw_parts_mut(self.slot(self.remaining.start), self.remaining.end - self.remaining.start)
    }

    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.remaining() }
    }
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.remaining.next()?;
        Some(unsafe { read(self.slot(index)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        let index = self.remaining.next_back()?;
        Some(unsafe { read(self.slot(index)) })
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}
impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        let remaining = self.remaining();
        let _closes = Gap { items: unsafe { self.items.as_mut() }, next: self.tail.start, len: self.tail.end };
        unsafe { ptr::drop_in_place(remaining) };
    }
}

impl<T> AsRef<[T]> for Drain<'_, T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_slice()).finish()
    }
}

pub struct Splice<'a, I: Iterator + 'a> {
    drain: Drain<'a, I::Item>,
    replace_with: I,
}

impl<I: Iterator> Iterator for Splice<'_, I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.drain.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.drain.size_hint()
    }
}

impl<I: Iterator> DoubleEndedIterator for Splice<'_, I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.drain.next_back()
    }
}

impl<I: Iterator> ExactSizeIterator for Splice<'_, I> {}

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        for _ in &mut self.drain {}
        let mut added: Vec<I::Item> = Vec::from_iter(&mut self.replace_with);
        let Range { start, end } = self.drain.tail;
        let items = unsafe { self.drain.items.as_mut() };
        unsafe { added.append_raw(items.slot(start), end - start) };
        self.drain.tail = 0..0;
        items.append(&mut added);
    }
}

impl<I: Iterator + Debug> Debug for Splice<'_, I>
where
    I::Item: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Splice").field("drain", &self.drain).field("replace_with", &self.replace_with).finish()
    }
}

#[must_use]
pub struct ExtractIf<'a, T, F> {
    gap: Gap<'a, T>,
    end: usize,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        while self.gap.next < self.end {
            if (self.filter)(unsafe { &mut *self.gap.items.slot(self.gap.next) }) {
                return Some(self.gap.take());
            }
            self.gap.keep();
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.end - self.gap.next))
    }
}

impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let peek = (self.gap.next < self.end).then(|| unsafe { &*self.gap.items.slot(self.gap.next) });
        f.debug_struct("ExtractIf").field("peek", &peek).finish_non_exhaustive()
    }
}
