//! Slices, and the owned vectors `~[T]`.

#![lacks(ElementSwaps)]

use base::intrinsics::{element, slice_from_pointer, slice_len, slice_pointer, subslice, vec_push};
use iter::Rev;

pub use self::iterators::{Chunks, Items, MoveItems, MutItems, Permutations, Windows};
pub use self::mutable::{MutableCloneableVector, MutableTotalOrdVector, MutableVector, bytes};
pub use self::pieces::{MutChunks, MutSplits, Splits, SplitsN};

pub mod traits;

mod iterators;
mod mutable;
mod pieces;
mod sorting;

#[deprecated = "use `Rev`"]
pub type RevItems<'a, T> = Rev<Items<'a, T>>;
#[deprecated = "use `Rev`"]
pub type RevMutItems<'a, T> = Rev<MutItems<'a, T>>;
#[deprecated = "use `Rev`"]
pub type RevMoveItems<T> = Rev<MoveItems<T>>;

pub fn ref_slice<'a, T>(value: &'a T) -> &'a [T] { shared(slice_from_pointer(value as *T, 1)) }

pub fn mut_ref_slice<'a, T>(value: &'a mut T) -> &'a mut [T] { slice_from_pointer(&*value as *T, 1) }

fn shared<'a, T>(slice: &'a [T]) -> &'a [T] { slice }

fn check_range(start: uint, end: uint, length: uint) {
    assert!(start <= end);
    if end > length { ::rt::fail_assertion("end <= self.len()") }
}

pub fn unzip<T, U, I: Iterator<(T, U)>>(mut pairs: I) -> (~[T], ~[U]) {
    let (mut lefts, mut rights): (~[T], ~[U]) = (~[], ~[]);
    for (left, right) in pairs {
        vec_push(&mut lefts, left);
        vec_push(&mut rights, right);
    }
    (lefts, rights)
}

pub unsafe fn from_buf<T>(start: *T, length: uint) -> ~[T] {
    range(0, length as int).map(|index| ::ptr::read(start.offset(index))).collect()
}

pub mod raw {
    use base::intrinsics::slice_from_pointer;
    use raw::Slice;

    pub use from_buf_raw = slice::from_buf;

    pub unsafe fn shift_ptr<T>(slice: &mut Slice<T>) -> *T {
        if slice.len == 0 { fail!("shift on empty slice") }
        let first = slice.data;
        *slice = Slice { data: first.offset(1), len: slice.len - 1 };
        first
    }

    pub unsafe fn pop_ptr<T>(slice: &mut Slice<T>) -> *T {
        if slice.len == 0 { fail!("pop on empty slice") }
        slice.len -= 1;
        slice.data.offset(slice.len as int)
    }

    pub unsafe fn buf_as_slice<T, U>(start: *T, length: uint, f: |&[T]| -> U) -> U {
        f(slice_from_pointer(start, length))
    }

    pub unsafe fn mut_buf_as_slice<T, U>(start: *mut T, length: uint, f: |&mut [T]| -> U) -> U {
        f(slice_from_pointer(start as *T, length))
    }
}

pub trait Vector<T> {
    fn as_slice<'a>(&'a self) -> &'a [T];
}

impl<'a, T> Vector<T> for &'a [T] {
    fn as_slice<'b>(&'b self) -> &'b [T] { *self }
}

impl<T> Vector<T> for ~[T] {
    fn as_slice<'a>(&'a self) -> &'a [T] { shared(*self) }
}

#[condensed]
pub trait ImmutableVector<'a, T> {
    #[private]
    fn whole_slice(&self) -> &'a [T];

    fn slice(&self, start: uint, end: uint) -> &'a [T] {
        check_range(start, end, slice_len(self.whole_slice()));
        subslice(self.whole_slice(), start, end)
    }

    fn slice_from(&self, start: uint) -> &'a [T] { self.slice(start, slice_len(self.whole_slice())) }
    fn slice_to(&self, end: uint) -> &'a [T] { self.slice(0, end) }
    fn tail(&self) -> &'a [T] { self.slice_from(1) }
    fn tailn(&self, count: uint) -> &'a [T] { self.slice_from(count) }
    fn init(&self) -> &'a [T] { self.initn(1) }
    fn initn(&self, count: uint) -> &'a [T] { self.slice(0, slice_len(self.whole_slice()) - count) }

    fn get(&self, index: uint) -> Option<&'a T> {
        if index < slice_len(self.whole_slice()) { Some(element(self.whole_slice(), index)) } else { None }
    }

    fn head(&self) -> Option<&'a T> { self.get(0) }
    fn last(&self) -> Option<&'a T> { self.whole_slice().iter().next_back() }
    unsafe fn unsafe_ref(self, index: uint) -> &'a T { &self.whole_slice()[index] }
    fn as_ptr(&self) -> *T { slice_pointer(self.whole_slice()) }

    fn iter(self) -> Items<'a, T> { iterators::items(self.whole_slice()) }
    #[deprecated = "use `.rev()`"]
    fn rev_iter(self) -> Rev<Items<'a, T>> { self.iter().rev() }
    fn windows(self, size: uint) -> Windows<'a, T> { iterators::windows(self.whole_slice(), size) }
    fn chunks(self, size: uint) -> Chunks<'a, T> { iterators::chunks(self.whole_slice(), size) }
    fn split(self, separates: |&T|: 'a -> bool) -> Splits<'a, T> { pieces::splits(self.whole_slice(), separates) }
    #[deprecated = "use `.rev()`"]
    fn rsplit(self, separates: |&T|: 'a -> bool) -> Rev<Splits<'a, T>> { self.split(separates).rev() }

    fn splitn(self, count: uint, separates: |&T|: 'a -> bool) -> SplitsN<'a, T> {
        pieces::limited(self.split(separates), count, false)
    }

    fn rsplitn(self, count: uint, separates: |&T|: 'a -> bool) -> SplitsN<'a, T> {
        pieces::limited(self.split(separates), count, true)
    }

    fn bsearch(&self, compare: |&T| -> Ordering) -> Option<uint> {
        let sorted = self.whole_slice();
        let (mut low, mut high) = (0u, sorted.len());
        while low < high {
            let middle = (low + high) / 2;
            match compare(&sorted[middle]) {
                Less => low = middle + 1,
                Greater => high = middle,
                Equal => return Some(middle)
            }
        }
        None
    }

    fn shift_ref(&mut self) -> Option<&'a T>;
    fn pop_ref(&mut self) -> Option<&'a T>;
}

impl<'a, T> ImmutableVector<'a, T> for &'a [T] {
    fn whole_slice(&self) -> &'a [T] { *self }

    fn shift_ref(&mut self) -> Option<&'a T> {
        let first = self.head();
        if first.is_some() { *self = self.tail(); }
        first
    }

    fn pop_ref(&mut self) -> Option<&'a T> {
        let last = self.whole_slice().last();
        if last.is_some() { *self = self.init(); }
        last
    }
}

#[condensed]
pub trait ImmutableEqVector<T: Eq> {
    fn position_elem(&self, wanted: &T) -> Option<uint>;
    fn rposition_elem(&self, wanted: &T) -> Option<uint>;
    fn contains(&self, wanted: &T) -> bool { self.position_elem(wanted).is_some() }
    fn starts_with(&self, prefix: &[T]) -> bool;
    fn ends_with(&self, suffix: &[T]) -> bool;
}

impl<'a, T: Eq> ImmutableEqVector<T> for &'a [T] {
    fn position_elem(&self, wanted: &T) -> Option<uint> { self.iter().position(|item| *item == *wanted) }
    fn rposition_elem(&self, wanted: &T) -> Option<uint> { self.iter().rposition(|item| *item == *wanted) }
    fn starts_with(&self, prefix: &[T]) -> bool { prefix.len() <= self.len() && self.slice_to(prefix.len()) == prefix }

    fn ends_with(&self, suffix: &[T]) -> bool {
        suffix.len() <= self.len() && self.slice_from(self.len() - suffix.len()) == suffix
    }
}

pub trait ImmutableTotalOrdVector<T: TotalOrd> {
    fn bsearch_elem(&self, wanted: &T) -> Option<uint>;
}

impl<'a, T: TotalOrd> ImmutableTotalOrdVector<T> for &'a [T] {
    fn bsearch_elem(&self, wanted: &T) -> Option<uint> { self.bsearch(|item| (*item).cmp(wanted)) }
}

pub trait ImmutableCloneableVector<T> {
    fn partitioned(&self, goes_first: |&T| -> bool) -> (~[T], ~[T]);
    fn permutations(self) -> Permutations<T>;
}

impl<'a, T: Clone> ImmutableCloneableVector<T> for &'a [T] {
    fn partitioned(&self, goes_first: |&T| -> bool) -> (~[T], ~[T]) { cloned(*self).partition(goes_first) }
    fn permutations(self) -> Permutations<T> { iterators::permutations(cloned(self)) }
}

fn push_clones<T: Clone>(vector: &mut ~[T], items: &[T]) {
    for item in items.iter() { vec_push(vector, (*item).clone()); }
}

fn cloned<T: Clone>(items: &[T]) -> ~[T] {
    let mut copy: ~[T] = ~[];
    push_clones(&mut copy, items);
    copy
}

pub trait CloneableVector<T> {
    fn to_owned(&self) -> ~[T];
    fn into_owned(self) -> ~[T];
}

impl<'a, T: Clone> CloneableVector<T> for &'a [T] {
    fn to_owned(&self) -> ~[T] { cloned(*self) }
    fn into_owned(self) -> ~[T] { cloned(self) }
}

impl<T: Clone> CloneableVector<T> for ~[T] {
    fn to_owned(&self) -> ~[T] { cloned(*self) }
    fn into_owned(self) -> ~[T] { self }
}

pub trait VectorVector<T> {
    fn concat_vec(&self) -> ~[T];
    fn connect_vec(&self, separator: &T) -> ~[T];
}

impl<'a, T: Clone, V: Vector<T>> VectorVector<T> for &'a [V] {
    fn concat_vec(&self) -> ~[T] { joined(*self, None) }
    fn connect_vec(&self, separator: &T) -> ~[T] { joined(*self, Some(separator)) }
}

fn joined<T: Clone, V: Vector<T>>(parts: &[V], separator: Option<&T>) -> ~[T] {
    let mut whole: ~[T] = ~[];
    for (index, part) in parts.iter().enumerate() {
        if index > 0 && separator.is_some() { vec_push(&mut whole, (*separator.unwrap()).clone()); }
        push_clones(&mut whole, part.as_slice());
    }
    whole
}

#[condensed]
pub trait OwnedVector<T> {
    fn move_iter(self) -> MoveItems<T>;
    #[deprecated = "use `.rev()`"]
    fn move_rev_iter(self) -> Rev<MoveItems<T>> { self.move_iter().rev() }

    fn partition(self, goes_first: |&T| -> bool) -> (~[T], ~[T]) {
        let (mut first, mut second): (~[T], ~[T]) = (~[], ~[]);
        for item in self.move_iter() {
            if goes_first(&item) { vec_push(&mut first, item) } else { vec_push(&mut second, item) }
        }
        (first, second)
    }
}

impl<T> OwnedVector<T> for ~[T] {
    fn move_iter(self) -> MoveItems<T> { iterators::move_items(self) }
}
