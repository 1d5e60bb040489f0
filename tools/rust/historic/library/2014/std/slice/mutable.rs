//! Changing the elements of a slice.

use base::intrinsics::{element_mut, slice_len, slice_pointer, slice_swap, subslice_mut};
use cmp::min;
use iter::Rev;
use slice::{MutChunks, MutItems, MutSplits, check_range, iterators, pieces, sorting};

#[condensed]
pub trait MutableVector<'a, T> {
    fn as_mut_slice(self) -> &'a mut [T];

    fn mut_slice(self, start: uint, end: uint) -> &'a mut [T] {
        let whole = self.as_mut_slice();
        check_range(start, end, slice_len(whole));
        subslice_mut(whole, start, end)
    }

    fn mut_slice_from(self, start: uint) -> &'a mut [T] { self.mut_split_at(start).val1() }
    fn mut_slice_to(self, end: uint) -> &'a mut [T] { self.mut_slice(0, end) }

    fn mut_split_at(self, middle: uint) -> (&'a mut [T], &'a mut [T]) {
        let whole = self.as_mut_slice();
        let length = slice_len(whole);
        check_range(middle, length, length);
        (subslice_mut(whole, 0, middle), subslice_mut(whole, middle, length))
    }

    fn mut_last(self) -> Option<&'a mut T> { self.mut_iter().next_back() }
    fn mut_iter(self) -> MutItems<'a, T> { iterators::mut_items(self.as_mut_slice()) }
    #[deprecated = "use `.rev()`"]
    fn mut_rev_iter(self) -> Rev<MutItems<'a, T>> { self.mut_iter().rev() }
    fn mut_chunks(self, size: uint) -> MutChunks<'a, T> { pieces::mut_chunks(self.as_mut_slice(), size) }

    fn mut_split(self, separates: |&T|: 'a -> bool) -> MutSplits<'a, T> {
        pieces::mut_splits(self.as_mut_slice(), separates)
    }

    fn sort_by(self, compare: |&T, &T| -> Ordering) { sorting::sort(self.as_mut_slice(), compare) }

    fn swap(self, left: uint, right: uint) {
        let whole = self.as_mut_slice();
        if left < slice_len(whole) && right < slice_len(whole) { return slice_swap(whole, left, right); }
        // Fails as any index out of bounds does.
        ::mem::swap(&mut whole[left], &mut whole[right])
    }

    fn reverse(self) {
        let whole = self.as_mut_slice();
        let length = slice_len(whole);
        for index in range(0, length / 2) { slice_swap(whole, index, length - 1 - index); }
    }

    fn move_from(self, mut source: ~[T], start: uint, end: uint) -> uint {
        let mut pairs = self.mut_iter().zip(source.mut_slice(start, end).mut_iter());
        pairs.count(|(mine, theirs)| { ::mem::swap(mine, theirs); true })
    }

    fn as_mut_ptr(self) -> *mut T { slice_pointer(self.as_mut_slice()) as *mut T }
    unsafe fn unsafe_mut_ref(self, index: uint) -> &'a mut T { &mut self.as_mut_slice()[index] }
    unsafe fn unsafe_set(self, index: uint, value: T) { *self.unsafe_mut_ref(index) = value; }
    unsafe fn init_elem(self, index: uint, value: T) { ::mem::move_val_init(self.unsafe_mut_ref(index), value) }

    unsafe fn copy_memory(self, source: &[T]) {
        ::ptr::copy_memory(self.mut_slice_to(source.len()).as_mut_ptr(), source.as_ptr(), source.len())
    }

    fn mut_shift_ref(&mut self) -> Option<&'a mut T>;
    fn mut_pop_ref(&mut self) -> Option<&'a mut T>;
}

impl<'a, T> MutableVector<'a, T> for &'a mut [T] {
    fn as_mut_slice(self) -> &'a mut [T] { self }

    fn mut_shift_ref(&mut self) -> Option<&'a mut T> {
        let length = slice_len(*self);
        if length == 0 { return None; }
        let first = element_mut(*self, 0);
        *self = subslice_mut(*self, 1, length);
        Some(first)
    }

    fn mut_pop_ref(&mut self) -> Option<&'a mut T> {
        let length = slice_len(*self);
        if length == 0 { return None; }
        let last = element_mut(*self, length - 1);
        *self = subslice_mut(*self, 0, length - 1);
        Some(last)
    }
}

pub trait MutableCloneableVector<T> {
    fn copy_from(self, source: &[T]) -> uint;
}

impl<'a, T: Clone> MutableCloneableVector<T> for &'a mut [T] {
    fn copy_from(self, source: &[T]) -> uint {
        let count = min(slice_len(self), slice_len(source));
        for index in range(0, count) { self[index] = source[index].clone(); }
        count
    }
}

pub trait MutableTotalOrdVector<T> {
    fn sort(self);
}

impl<'a, T: TotalOrd> MutableTotalOrdVector<T> for &'a mut [T] {
    fn sort(self) { self.sort_by(|left, right| (*left).cmp(right)) }
}

pub mod bytes {
    use slice::MutableCloneableVector;

    pub trait MutableByteVector {
        fn set_memory(self, value: u8);
    }

    impl<'a> MutableByteVector for &'a mut [u8] {
        fn set_memory(self, value: u8) {
            for byte in self.mut_iter() { *byte = value; }
        }
    }

    pub fn copy_memory(destination: &mut [u8], source: &[u8]) {
        destination.mut_slice_to(source.len()).copy_from(source);
    }
}
