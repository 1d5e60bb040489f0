//! Vectors that can grow.

use base::intrinsics::{check_allocation, replace, slice_len, slice_swap};
use base::intrinsics::{vec_allow_spare, vec_insert, vec_make_room, vec_pop, vec_push, vec_put, vec_remove};
use base::intrinsics::{vec_set_len, vec_split_off};
use cmp::max;
use default::Default;
use repr::shown::{address, field, fields};
use slice::{Items, MutItems};

pub use slice::MoveItems;

#[lacks(Drop)]
#[words = "3"]
pub struct Vec<T> {
    items: ~[T],
    /// The host manages the memory, so this is only kept for programs to ask about.
    capacity: uint,
}

fn wrap<T>(items: ~[T]) -> Vec<T> {
    let length = slice_len(items);
    Vec { items: items, capacity: length }
}

fn doubled(capacity: uint) -> uint { if capacity == 0 { 4 } else { 2 * capacity } }

/// The vector that pushing the items one by one would make, from a first capacity.
fn pushed<T>(items: ~[T], first_capacity: uint) -> Vec<T> {
    let mut capacity = first_capacity;
    while capacity < slice_len(items) { capacity = doubled(capacity); }
    Vec { items: items, capacity: capacity }
}

impl<T> Vec<T> {
    pub fn new() -> Vec<T> { Vec::with_capacity(0) }
    pub fn with_capacity(capacity: uint) -> Vec<T> { Vec { items: ~[], capacity: capacity } }

    pub fn from_fn(length: uint, make: |uint| -> T) -> Vec<T> {
        let mut items = ~[];
        vec_make_room(&mut items, length);
        for index in range(0, length) { vec_put(&mut items, index, make(index)); }
        wrap(items)
    }

    /// The elements move, so the pointer does not see what is done to them afterwards.
    pub unsafe fn from_raw_parts(length: uint, capacity: uint, start: *mut T) -> Vec<T> {
        Vec { items: ::slice::from_buf(start as *T, length), capacity: capacity }
    }

    pub fn capacity(&self) -> uint { self.capacity }
    pub fn reserve_exact(&mut self, capacity: uint) { self.capacity = max(self.capacity, capacity); }
    pub fn shrink_to_fit(&mut self) { self.capacity = self.len(); }

    pub fn reserve(&mut self, capacity: uint) {
        if capacity >= self.len() { self.reserve_exact(::num::next_power_of_two(capacity)) }
    }

    pub fn reserve_additional(&mut self, extra: uint) {
        let wanted = self.len().checked_add(&extra).expect("Vec::reserve_additional: `uint` overflow");
        if wanted > self.capacity { self.reserve(wanted) }
    }

    pub fn push(&mut self, value: T) {
        if slice_len(self.items) >= self.capacity { self.capacity = doubled(self.capacity); }
        vec_push(&mut self.items, value)
    }

    pub fn pop(&mut self) -> Option<T> {
        if slice_len(self.items) == 0 { None } else { Some(vec_pop(&mut self.items)) }
    }

    pub fn insert(&mut self, index: uint, value: T) {
        let len = self.len();
        assert!(index <= len);
        self.reserve_additional(1);
        vec_insert(&mut self.items, index, value)
    }

    pub fn remove(&mut self, index: uint) -> Option<T> {
        if index < self.len() { Some(vec_remove(&mut self.items, index)) } else { None }
    }

    pub fn swap_remove(&mut self, index: uint) -> Option<T> {
        let length = self.len();
        if index >= length { return None; }
        slice_swap(self.items, index, length - 1);
        self.pop()
    }

    pub fn unshift(&mut self, value: T) { self.insert(0, value) }
    pub fn shift(&mut self) -> Option<T> { self.remove(0) }
    pub fn push_all_move(&mut self, other: Vec<T>) { self.extend(other.move_iter()) }

    pub fn append_one(mut self, value: T) -> Vec<T> {
        self.push(value);
        self
    }

    pub fn grow_fn(&mut self, count: uint, make: |uint| -> T) {
        check_allocation(count);
        self.reserve_additional(count);
        for index in range(0, count) { vec_push(&mut self.items, make(index)); }
    }

    pub fn truncate(&mut self, length: uint) {
        if length < self.len() { vec_split_off(&mut self.items, length); }
    }

    pub unsafe fn set_len(&mut self, length: uint) { vec_set_len(&mut self.items, length) }

    pub fn retain(&mut self, keeps: |&T| -> bool) { self.keep_where(|_, item| keeps(item)) }

    /// Also shows `keeps` the last item that was kept.
    fn keep_where(&mut self, keeps: |Option<&T>, &T| -> bool) {
        let mut kept = 0u;
        for index in range(0, self.len()) {
            let previous = if kept == 0 { None } else { Some(&self.items[kept - 1]) };
            if !keeps(previous, &self.items[index]) { continue; }
            slice_swap(self.items, kept, index);
            kept += 1;
        }
        self.truncate(kept);
    }

    pub fn partition(self, goes_first: |&T| -> bool) -> (Vec<T>, Vec<T>) {
        let (first, second) = self.items.partition(goes_first);
        (pushed(first, 0), pushed(second, 0))
    }

    pub fn get<'a>(&'a self, index: uint) -> &'a T { &self.items[index] }
    pub fn get_mut<'a>(&'a mut self, index: uint) -> &'a mut T { &mut self.items[index] }
    pub fn last<'a>(&'a self) -> Option<&'a T> { self.as_slice().last() }
    pub fn mut_last<'a>(&'a mut self) -> Option<&'a mut T> { self.as_mut_slice().mut_last() }
    pub fn as_ptr(&self) -> *T { ::rt::writable(self).as_mut_ptr() as *T }

    pub fn as_mut_ptr(&mut self) -> *mut T {
        vec_allow_spare(&mut self.items, self.capacity);
        self.as_mut_slice().as_mut_ptr()
    }

    pub fn iter<'a>(&'a self) -> Items<'a, T> { self.as_slice().iter() }
    pub fn mut_iter<'a>(&'a mut self) -> MutItems<'a, T> { self.as_mut_slice().mut_iter() }
    pub fn move_iter(self) -> MoveItems<T> { self.items.move_iter() }

    pub fn slice<'a>(&'a self, start: uint, end: uint) -> &'a [T] { self.as_slice().slice(start, end) }
    pub fn slice_from<'a>(&'a self, start: uint) -> &'a [T] { self.slice(start, self.len()) }
    pub fn slice_to<'a>(&'a self, end: uint) -> &'a [T] { self.slice(0, end) }
    pub fn tail<'a>(&'a self) -> &'a [T] { self.slice_from(1) }
    pub fn tailn<'a>(&'a self, count: uint) -> &'a [T] { self.slice_from(count) }
    pub fn init<'a>(&'a self) -> &'a [T] { self.as_slice().init() }

    pub fn as_mut_slice<'a>(&'a mut self) -> &'a mut [T] { self.items.as_mut_slice() }
    pub fn mut_slice<'a>(&'a mut self, start: uint, end: uint) -> &'a mut [T] { self.items.mut_slice(start, end) }
    pub fn mut_slice_from<'a>(&'a mut self, start: uint) -> &'a mut [T] { self.items.mut_slice_from(start) }
    pub fn mut_slice_to<'a>(&'a mut self, end: uint) -> &'a mut [T] { self.items.mut_slice_to(end) }

    pub fn mut_split_at<'a>(&'a mut self, middle: uint) -> (&'a mut [T], &'a mut [T]) {
        self.items.mut_split_at(middle)
    }

    pub fn reverse(&mut self) { self.as_mut_slice().reverse() }
    pub fn sort_by(&mut self, compare: |&T, &T| -> Ordering) { self.as_mut_slice().sort_by(compare) }
}

impl<T: Clone> Vec<T> {
    pub fn from_slice(values: &[T]) -> Vec<T> { wrap(values.to_owned()) }
    pub fn from_elem(length: uint, value: T) -> Vec<T> { Vec::from_fn(length, |_| value.clone()) }
    pub fn push_all(&mut self, values: &[T]) { self.grow_fn(values.len(), |index| values[index].clone()) }
    pub fn grow(&mut self, count: uint, value: &T) { self.grow_fn(count, |_| (*value).clone()) }
    pub fn partitioned(&self, goes_first: |&T| -> bool) -> (Vec<T>, Vec<T>) { self.clone().partition(goes_first) }

    pub fn append(mut self, values: &[T]) -> Vec<T> {
        self.push_all(values);
        self
    }

    pub fn grow_set(&mut self, index: uint, filler: &T, value: T) {
        let length = self.len();
        if index >= length { self.grow(index + 1 - length, filler); }
        self.items[index] = value;
    }
}

impl<T: Eq> Vec<T> {
    pub fn contains(&self, wanted: &T) -> bool { self.as_slice().contains(wanted) }
    pub fn dedup(&mut self) { self.keep_where(|previous, item| previous != Some(item)) }
}

impl<T: TotalOrd> Vec<T> {
    pub fn sort(&mut self) { self.as_mut_slice().sort() }
}

impl<T> Vector<T> for Vec<T> {
    fn as_slice<'a>(&'a self) -> &'a [T] { self.items.as_slice() }
}

impl<T> Container for Vec<T> {
    fn len(&self) -> uint { slice_len(self.items) }
}

impl<T> Mutable for Vec<T> {
    fn clear(&mut self) { replace(&mut self.items, ~[]); }
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Vec<T> { Vec::from_slice(self.items) }
}

impl<T> Default for Vec<T> {
    fn default() -> Vec<T> { Vec::new() }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: Iterator<T>>(items: I) -> Vec<T> {
        let (fewest, _) = items.size_hint();
        pushed(FromIterator::from_iter(items), fewest)
    }
}

impl<T> Extendable<T> for Vec<T> {
    fn extend<I: Iterator<T>>(&mut self, mut items: I) {
        let (fewest, _) = items.size_hint();
        self.reserve_additional(fewest);
        for item in items { self.push(item); }
    }
}

impl<T> Vec<T> {
    fn shown_fields(&self) -> ~str {
        fields([field("len", &self.len()), field("cap", &self.capacity), field("ptr", &address(self.as_ptr()))])
    }
}
