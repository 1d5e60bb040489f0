mod iter;
mod traits;

pub use self::iter::{Drain, IntoIter, Iter, IterMut};

use super::TryReserveError;
use crate::vec::Vec;
use core::cmp::Ordering;
use core::intrinsics::{copy, read, wrapping_add, wrapping_sub, write};
use core::mem::{self, MaybeUninit};
use core::ops::Range;
use core::ptr;

// A ring buffer.
pub struct VecDeque<T> {
    // Its length is 0, so it owns only the memory.
    memory: Vec<T>,
    head: usize,
    len: usize,
}

impl<T> VecDeque<T> {
    pub const fn new() -> VecDeque<T> {
        VecDeque { memory: Vec::new(), head: 0, len: 0 }
    }

    pub fn with_capacity(capacity: usize) -> VecDeque<T> {
        VecDeque { memory: Vec::with_capacity(capacity), head: 0, len: 0 }
    }

    pub fn capacity(&self) -> usize {
        self.memory.capacity()
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    // The place in memory of an index up to the capacity.
    #[inline]
    fn place(&self, index: usize) -> usize {
        let room = wrapping_sub(self.capacity(), self.head);
        if index < room { wrapping_add(self.head, index) } else { wrapping_sub(index, room) }
    }

    fn slot(&self, index: usize) -> *mut T {
        self.memory.slot(self.place(index))
    }

    fn runs(&self, Range { start, end }: Range<usize>) -> (*mut [T], *mut [T]) {
        let first = (end - start).min(self.capacity() - self.place(start));
        (
            ptr::slice_from_raw_parts_mut(self.slot(start), first),
            ptr::slice_from_raw_parts_mut(self.memory.slot(0), end - start - first),
        )
    }

    pub fn as_slices(&self) -> (&[T], &[T]) {
        let (first, second) = self.runs(0..self.len);
        unsafe { (&*first, &*second) }
    }

    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) {
        let (first, second) = self.runs(0..self.len);
        unsafe { (&mut *first, &mut *second) }
    }

    // Moves the elements to the start of new memory.
    fn move_to(&mut self, memory: Vec<T>) {
        let (first, second) = self.runs(0..self.len);
        unsafe {
            copy(first as *const T, memory.slot(0), first.len());
            copy(second as *const T, memory.slot(first.len()), second.len());
        }
        self.memory = memory;
        self.head = 0;
    }

    // After the memory has grown, elements that wrapped around its old end must wrap around the new one.
    #[inline(never)]
    fn spread(&mut self, old_capacity: usize) {
        let first = old_capacity - self.head;
        if first >= self.len {
            return;
        }
        let (second, added) = (self.len - first, self.capacity() - old_capacity);
        if second < first && second <= added {
            unsafe { copy(self.memory.slot(0), self.memory.slot(old_capacity), second) };
        } else {
            unsafe { copy(self.memory.slot(self.head), self.memory.slot(self.head + added), first) };
            self.head += added;
        }
    }

    pub fn reserve(&mut self, additional: usize) {
        let old = self.capacity();
        self.memory.reserve(self.len.saturating_add(additional));
        self.spread(old);
    }

    pub fn reserve_exact(&mut self, additional: usize) {
        let old = self.capacity();
        self.memory.reserve_exact(self.len.saturating_add(additional));
        self.spread(old);
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        let old = self.capacity();
        self.memory.try_reserve(self.len.saturating_add(additional))?;
        self.spread(old);
        Ok(())
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        let old = self.capacity();
        self.memory.try_reserve_exact(self.len.saturating_add(additional))?;
        self.spread(old);
        Ok(())
    }

    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0)
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        if min_capacity < self.capacity() {
            self.move_to(Vec::with_capacity(min_capacity.max(self.len)));
        }
    }

    pub fn make_contiguous(&mut self) -> &mut [T] {
        if !self.as_slices().1.is_empty() {
            let start = self.memory.slot(0) as *mut MaybeUninit<T>;
            if size_of::<T>() != 0 {
                unsafe { core::slice::from_raw_parts_mut(start, self.capacity()) }.rotate_left(self.head);
            }
            self.head = 0;
        }
        self.as_mut_slices().0
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        if index < self.len { Some(unsafe { &*self.slot(index) }) } else { None }
    }

    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        if index < self.len { Some(unsafe { &mut *self.slot(index) }) } else { None }
    }

    pub fn front(&self) -> Option<&T> {
        self.get(0)
    }

    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.get_mut(0)
    }

    pub fn back(&self) -> Option<&T> {
        self.get(wrapping_sub(self.len, 1))
    }

    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.get_mut(wrapping_sub(self.len, 1))
    }

    pub fn swap(&mut self, i: usize, j: usize) {
        assert!(i < self.len());
        assert!(j < self.len());
        unsafe { ptr::swap(self.slot(i), self.slot(j)) }
    }

    pub fn push_back(&mut self, value: T) {
        if self.len == self.capacity() {
            self.reserve(1);
        }
        unsafe { write(self.slot(self.len), value) };
        self.len += 1;
    }

    pub fn push_front(&mut self, value: T) {
        if self.len == self.capacity() {
            self.reserve(1);
        }
        self.head = self.place(self.capacity() - 1);
        unsafe { write(self.slot(0), value) };
        self.len += 1;
    }

    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        self.insert_mut(self.len, value)
    }

    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        self.push_front(value);
        &mut self[0]
    }

    pub fn pop_front(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        let first = unsafe { read(self.memory.slot(self.head)) };
        self.head = self.place(1);
        self.len -= 1;
        Some(first)
    }

    pub fn pop_back(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { read(self.slot(self.len)) })
    }

    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) { self.pop_front() } else { None }
    }

    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) { self.pop_back() } else { None }
    }

    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, 0);
        self.pop_front()
    }

    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, self.len - 1);
        self.pop_back()
    }

    pub fn insert(&mut self, index: usize, value: T) {
        assert!(index <= self.len, "index out of bounds");
        if index <= self.len - index && index < self.len {
            self.push_front(value);
            for at in 0..index {
                self.swap(at, at + 1);
            }
        } else {
            self.push_back(value);
            for at in (index..self.len - 1).rev() {
                self.swap(at, at + 1);
            }
        }
    }

    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        self.insert(index, value);
        &mut self[index]
    }

    // Closes the hole that some elements have left, by moving the shorter side. `len` still counts them.
    fn close(&mut self, Range { start, end }: Range<usize>) {
        let count = end - start;
        if start <= self.len - end {
            for at in (0..start).rev() {
                unsafe { copy(self.slot(at), self.slot(at + count), 1) };
            }
            self.head = self.place(count);
        } else {
            for at in end..self.len {
                unsafe { copy(self.slot(at), self.slot(at - count), 1) };
            }
        }
        self.len -= count;
    }

    pub fn remove(&mut self, index: usize) -> Option<T> {
        let removed = unsafe { read(self.get(index)?) };
        self.close(index..index + 1);
        Some(removed)
    }

    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let (first, second) = self.runs(len..self.len);
            self.len = len;
            let _rest = DropInPlace(second);
            unsafe { ptr::drop_in_place(first) };
        }
    }

    pub fn clear(&mut self) {
        self.truncate(0);
        self.head = 0;
    }

    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|item| *item == *x)
    }

    #[must_use]
    pub fn split_off(&mut self, at: usize) -> Self {
        assert!(at <= self.len, "`at` out of bounds");
        self.drain(at..).collect()
    }

    pub fn append(&mut self, other: &mut Self) {
        self.reserve(other.len);
        while let Some(item) = other.pop_front() {
            self.push_back(item);
        }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.retain_mut(|item| f(item))
    }

    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut kept = 0;
        for index in 0..self.len {
            if f(&mut self[index]) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept);
    }

    pub fn resize_with(&mut self, new_len: usize, mut generator: impl FnMut() -> T) {
        self.truncate(new_len);
        self.reserve(new_len - self.len);
        while self.len < new_len {
            self.push_back(generator());
        }
    }

    pub fn rotate_left(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len - n {
            return self.rotate_right(self.len - n);
        }
        for _ in 0..n {
            if let Some(item) = self.pop_front() {
                self.push_back(item);
            }
        }
    }

    pub fn rotate_right(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len - n {
            return self.rotate_left(self.len - n);
        }
        for _ in 0..n {
            if let Some(item) = self.pop_back() {
                self.push_front(item);
            }
        }
    }

    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|item| T::cmp(item, x))
    }

    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let (first, second) = self.as_slices();
        match second.first().map(&mut f) {
            None | Some(Ordering::Greater) => first.binary_search_by(f),
            _ => second.binary_search_by(f).map(|at| first.len() + at).map_err(|at| first.len() + at),
        }
    }

    pub fn binary_search_by_key<'a, B, F>(&'a self, b: &B, mut f: F) -> Result<usize, usize>
    where
        F: FnMut(&'a T) -> B,
        B: Ord,
    {
        self.binary_search_by(|item| B::cmp(&f(item), b))
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(at) | Err(at)) =
            self.binary_search_by(|item| if pred(item) { Ordering::Less } else { Ordering::Greater });
        at
    }
}

impl<T: Clone> VecDeque<T> {
    pub fn resize(&mut self, new_len: usize, value: T) {
        self.truncate(new_len);
        Extend::<T>::extend(self, core::iter::repeat_n(value, new_len - self.len));
    }
}

// Drops a run of elements even if dropping an earlier one panics.
struct DropInPlace<T>(*mut [T]);

impl<T> Drop for DropInPlace<T> {
    fn drop(&mut self) {
        unsafe { ptr::drop_in_place(self.0) }
    }
}

unsafe impl<#[may_dangle] T> Drop for VecDeque<T> {
    fn drop(&mut self) {
        if mem::needs_drop::<T>() {
            self.truncate(0);
        }
    }
}
