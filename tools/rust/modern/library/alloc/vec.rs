mod drain;
mod into_iter;
mod traits;

pub use self::drain::{Drain, ExtractIf, Splice};
pub use self::into_iter::IntoIter;

use crate::boxed::Box;
use crate::buffer::Buffer;
use crate::collections::TryReserveError;
use crate::heap;
use core::alloc::Layout;
use core::intrinsics::{
    align_of, copy, forget, needs_drop, offset_mut, pointer_from_parts, read, size_of, wrapping_add, wrapping_mul,
    wrapping_sub, write,
};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::RangeBounds;
use core::ptr::drop_in_place;
use core::slice;

// The memory of a vector. It is a value of its own so that it is freed even if an element's `drop` panics.
pub(crate) struct Storage<T> {
    pub buffer: Buffer,
    marker: PhantomData<T>,
}

unsafe impl<#[may_dangle] T> Drop for Storage<T> {
    fn drop(&mut self) {
        unsafe { heap::free(self.buffer.start, wrapping_mul(self.buffer.capacity.0, size_of::<T>())) }
    }
}

pub struct Vec<T> {
    storage: Storage<T>,
    len: usize,
}

#[unstable]
pub fn from_elem<T: Clone>(element: T, count: usize) -> Vec<T> {
    let mut items = Vec::with_capacity(count);
    items.fill_spare(count, element);
    items
}

#[unstable]
pub fn from_array<T, const N: usize>(array: [T; N]) -> Vec<T> {
    let start = heap::allocate(size_of::<[T; N]>(), align_of::<T>());
    unsafe {
        write(start as *mut [T; N], array);
        Vec::from_raw_parts(start as *mut T, N, N)
    }
}

#[cold]
#[track_caller]
fn bad_index(role: &str, index: usize, relation: &str, len: usize) -> ! {
    panic!("{role} index (is {index}) should be {relation} len (is {len})")
}

impl<T> Vec<T> {
    pub const fn new() -> Vec<T> {
        Vec { storage: Storage { buffer: Buffer::new(align_of::<T>() as *mut u8, 0), marker: PhantomData }, len: 0 }
    }

    pub fn with_capacity(capacity: usize) -> Vec<T> {
        let mut items = Vec::new();
        items.set_capacity(capacity);
        items
    }

    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Vec<T> {
        let buffer = Buffer::new(ptr as *mut u8, if size_of::<T>() == 0 { 0 } else { capacity });
        Vec { storage: Storage { buffer, marker: PhantomData }, len: length }
    }

    pub fn into_raw_parts(self) -> (*mut T, usize, usize) {
        let parts = (self.slot(0), self.len, self.capacity());
        forget(self);
        parts
    }

    #[inline]
    pub(crate) const fn slot(&self, index: usize) -> *mut T {
        offset_mut(self.storage.buffer.start as *mut T, index as isize)
    }

    fn set_capacity(&mut self, capacity: usize) {
        self.storage.buffer.set_capacity(capacity, size_of::<T>(), align_of::<T>())
    }

    pub const fn capacity(&self) -> usize {
        if size_of::<T>() == 0 { !0 } else { self.storage.buffer.capacity.0 }
    }

    pub const fn len(&self) -> usize {
        self.len
    }

    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    pub unsafe fn set_len(&mut self, new_len: usize) {
        self.len = new_len;
    }

    pub const fn as_ptr(&self) -> *const T {
        self.storage.buffer.start as *const T
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self.storage.buffer.start as *mut T
    }

    #[inline]
    pub const fn as_slice(&self) -> &[T] {
        unsafe { &*pointer_from_parts::<[T]>(self.storage.buffer.start as *const (), self.len) }
    }

    #[inline]
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *pointer_from_parts::<[T]>(self.storage.buffer.start as *const (), self.len) }
    }

    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        unsafe { slice::from_raw_parts_mut(self.slot(self.len) as *mut MaybeUninit<T>, self.capacity() - self.len) }
    }

    #[inline]
    pub fn reserve(&mut self, additional: usize) {
        if additional > wrapping_sub(self.capacity(), self.len) {
            self.storage.buffer.grow(self.len, additional, size_of::<T>(), align_of::<T>(), false);
        }
    }

    pub fn reserve_exact(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.storage.buffer.grow(self.len, additional, size_of::<T>(), align_of::<T>(), true);
        }
    }

    fn try_grow(&mut self, additional: usize, exact: bool) -> Result<(), TryReserveError> {
        if additional <= self.capacity() - self.len {
            return Ok(());
        }
        self.storage.buffer.try_grow(self.len, additional, Layout::new::<T>(), exact)
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_grow(additional, false)
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_grow(additional, true)
    }

    pub fn shrink_to_fit(&mut self) {
        self.set_capacity(self.len)
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        if min_capacity < self.capacity() {
            self.set_capacity(self.len.max(min_capacity));
        }
    }

    pub fn into_boxed_slice(mut self) -> Box<[T]> {
        self.shrink_to_fit();
        unsafe { Box::from_raw(self.leak()) }
    }

    pub fn leak<'a>(mut self) -> &'a mut [T] {
        let items: *mut [T] = self.as_mut_slice();
        forget(self);
        unsafe { &mut *items }
    }

    #[inline]
    pub fn push(&mut self, value: T) {
        self.reserve(1);
        unsafe { write(self.slot(self.len), value) };
        self.len = wrapping_add(self.len, 1);
    }

    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        unsafe { &mut *self.slot(self.len - 1) }
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len = wrapping_sub(self.len, 1);
        Some(unsafe { read(self.slot(self.len)) })
    }

    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }

    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        if index > self.len {
            bad_index("insertion", index, "<=", self.len);
        }
        self.reserve(1);
        unsafe {
            copy(self.slot(index), self.slot(index + 1), self.len - index);
            write(self.slot(index), element);
        }
        self.len += 1;
    }

    #[track_caller]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        &mut self[index]
    }

    #[track_caller]
    pub fn remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("removal", index, "<", self.len);
        }
        self.len -= 1;
        unsafe {
            let removed = read(self.slot(index));
            copy(self.slot(index + 1), self.slot(index), self.len - index);
            removed
        }
    }

    #[track_caller]
    pub fn swap_remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("swap_remove", index, "<", self.len);
        }
        self.len -= 1;
        unsafe {
            let removed = read(self.slot(index));
            copy(self.slot(self.len), self.slot(index), 1);
            removed
        }
    }

    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let tail = pointer_from_parts::<[T]>(self.slot(len) as *const (), self.len - len);
            self.len = len;
            unsafe { drop_in_place(tail) };
        }
    }

    pub fn clear(&mut self) {
        self.truncate(0)
    }

    // Moves `count` values to the end. They may not lie in this vector.
    pub(crate) unsafe fn append_raw(&mut self, source: *const T, count: usize) {
        self.reserve(count);
        unsafe { copy(source, self.slot(self.len), count) };
        self.len = wrapping_add(self.len, count);
    }

    pub fn append(&mut self, other: &mut Vec<T>) {
        unsafe { self.append_raw(other.as_ptr(), other.len) };
        other.len = 0;
    }

    #[track_caller]
    #[must_use]
    pub fn split_off(&mut self, at: usize) -> Vec<T> {
        if at > self.len {
            bad_index("`at` split", at, "<=", self.len);
        }
        let mut tail = Vec::with_capacity(self.len - at);
        unsafe { tail.append_raw(self.slot(at), self.len - at) };
        self.len = at;
        tail
    }

    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, mut f: F) {
        self.truncate(new_len);
        self.reserve(new_len - self.len);
        while self.len < new_len {
            self.push(f());
        }
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.retain_mut(|item| f(item))
    }

    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut gap = drain::Gap::open(self, 0);
        while gap.next < gap.len {
            if f(unsafe { &mut *gap.items.slot(gap.next) }) {
                gap.keep();
            } else {
                gap.take();
            }
        }
    }

    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        if self.len < 2 {
            return;
        }
        let mut gap = drain::Gap::open(self, 1);
        while gap.next < gap.len {
            let (item, previous) = (gap.items.slot(gap.next), gap.items.slot(gap.items.len - 1));
            if unsafe { same_bucket(&mut *item, &mut *previous) } {
                gap.take();
            } else {
                gap.keep();
            }
        }
    }

    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b))
    }
}

impl<T: PartialEq> Vec<T> {
    pub fn dedup(&mut self) {
        self.dedup_by(|a, b| *a == *b)
    }
}

impl<T: Clone> Vec<T> {
    // The last element is the value itself.
    fn fill_spare(&mut self, new_len: usize, value: T) {
        while wrapping_add(self.len, 1) < new_len {
            unsafe { write(self.slot(self.len), T::clone(&value)) };
            self.len = wrapping_add(self.len, 1);
        }
        if self.len < new_len {
            unsafe { write(self.slot(self.len), value) };
            self.len = new_len;
        }
    }

    pub fn resize(&mut self, new_len: usize, value: T) {
        self.truncate(new_len);
        self.reserve(new_len - self.len);
        self.fill_spare(new_len, value);
    }

    pub fn extend_from_slice(&mut self, other: &[T]) {
        self.reserve(other.len());
        let mut index = 0;
        while index < other.len() {
            unsafe { write(self.slot(self.len), T::clone(&other[index])) };
            self.len = wrapping_add(self.len, 1);
            index = wrapping_add(index, 1);
        }
    }

    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = slice::range(src, ..self.len);
        self.reserve(range.end - range.start);
        for index in range {
            self.push(T::clone(&self[index]));
        }
    }
}

impl<T, const N: usize> Vec<[T; N]> {
    pub fn into_flattened(self) -> Vec<T> {
        let (start, len, capacity) = self.into_raw_parts();
        unsafe {
            Vec::from_raw_parts(
                start as *mut T,
                len.checked_mul(N).expect("vec len overflow"),
                capacity.wrapping_mul(N),
            )
        }
    }
}

unsafe impl<#[may_dangle] T> Drop for Vec<T> {
    fn drop(&mut self) {
        if needs_drop::<T>() {
            unsafe { drop_in_place(pointer_from_parts::<[T]>(self.storage.buffer.start as *const (), self.len)) }
        }
    }
}
