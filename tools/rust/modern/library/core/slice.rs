// The methods of slices that reach or part their elements. The submodules have the rest, each with its iterators.

use crate::intrinsics::{offset, pointer_from_parts, pointer_metadata};
use crate::ops::{Bound, OneSidedRange, Range};

mod chunks;
mod compare;
mod index;
mod iter;
mod modify;
mod search;
mod sort;
mod split;

pub use self::chunks::*;
pub(crate) use self::index::positions;
pub use self::index::{GetDisjointMutError, GetDisjointMutIndex, SliceIndex, range};
pub use self::iter::{Iter, IterMut};
pub use self::split::*;
pub use crate::ascii::EscapeAscii;

pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] {
    unsafe { &*pointer_from_parts::<[T]>(data as *const (), len) }
}

pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    unsafe { &mut *pointer_from_parts::<[T]>(data as *const (), len) }
}

pub const fn from_ref<T>(s: &T) -> &[T] {
    unsafe { from_raw_parts(s, 1) }
}

pub const fn from_mut<T>(s: &mut T) -> &mut [T] {
    unsafe { from_raw_parts_mut(s, 1) }
}

// The elements from `start` up to `end`, which the caller has checked.
pub(crate) const fn part<T>(slice: *const [T], start: usize, end: usize) -> *mut [T] {
    pointer_from_parts(
        offset(slice as *const T, start as isize) as *const (),
        crate::intrinsics::wrapping_sub(end, start),
    )
}

impl<T> [T] {
    pub const fn len(&self) -> usize {
        pointer_metadata::<[T]>(self)
    }

    pub const fn is_empty(&self) -> bool {
        pointer_metadata::<[T]>(self) == 0
    }

    pub const fn as_ptr(&self) -> *const T {
        self as *const [T] as *const T
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut [T] as *mut T
    }

    pub const fn as_ptr_range(&self) -> Range<*const T> {
        self.as_ptr()..self.as_ptr().wrapping_add(self.len())
    }

    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T> {
        self.as_mut_ptr()..self.as_mut_ptr().wrapping_add(self.len())
    }

    pub fn element_offset(&self, element: &T) -> Option<usize> {
        assert!(size_of::<T>() != 0, "elements are zero-sized");
        let bytes = (element as *const T).addr().wrapping_sub(self.as_ptr().addr());
        (bytes % size_of::<T>() == 0 && bytes < size_of_val(self)).then_some(bytes / size_of::<T>())
    }
}

// Each of these methods exists for shared and for mutable slices.
macro_rules! accessors {
    (
        $($mut:ident)?;
        $first:ident $last:ident $split_first:ident $split_last:ident $split_at:ident $split_at_checked:ident
        $split_at_unchecked:ident $as_array:ident $first_chunk:ident $last_chunk:ident $split_first_chunk:ident
        $split_last_chunk:ident $as_chunks:ident $as_rchunks:ident $as_chunks_unchecked:ident $as_flattened:ident
        $align_to:ident $split_off:ident $split_off_first:ident $split_off_last:ident
    ) => {
        impl<T> [T] {
            pub const fn $first(&$($mut)? self) -> Option<&$($mut)? T> {
                if let [first, ..] = self { Some(first) } else { None }
            }

            pub const fn $last(&$($mut)? self) -> Option<&$($mut)? T> {
                if let [.., last] = self { Some(last) } else { None }
            }

            pub const fn $split_first(&$($mut)? self) -> Option<(&$($mut)? T, &$($mut)? [T])> {
                if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
            }

            pub const fn $split_last(&$($mut)? self) -> Option<(&$($mut)? T, &$($mut)? [T])> {
                if let [rest @ .., last] = self { Some((last, rest)) } else { None }
            }

            #[track_caller]
            pub const fn $split_at(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                assert!(mid <= self.len(), "mid > len");
                unsafe { self.$split_at_unchecked(mid) }
            }

            pub const fn $split_at_checked(&$($mut)? self, mid: usize) -> Option<(&$($mut)? [T], &$($mut)? [T])> {
                if mid <= self.len() { unsafe { Some(self.$split_at_unchecked(mid)) } } else { None }
            }

            pub const unsafe fn $split_at_unchecked(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                unsafe { (&$($mut)? *part::<T>(self, 0, mid), &$($mut)? *part::<T>(self, mid, self.len())) }
            }

            pub const fn $as_array<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                if self.len() == N { self.$first_chunk() } else { None }
            }

            pub const fn $first_chunk<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                if self.len() < N { None } else { unsafe { Some(&$($mut)? *(self.as_ptr() as *mut [T; N])) } }
            }

            pub const fn $last_chunk<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                self.$split_at(self.len().saturating_sub(N)).1.$first_chunk()
            }

            pub const fn $split_first_chunk<const N: usize>(
                &$($mut)? self,
            ) -> Option<(&$($mut)? [T; N], &$($mut)? [T])> {
                let Some((chunk, rest)) = self.$split_at_checked(N) else { return None };
                Some((chunk.$first_chunk().unwrap(), rest))
            }

            pub const fn $split_last_chunk<const N: usize>(
                &$($mut)? self,
            ) -> Option<(&$($mut)? [T], &$($mut)? [T; N])> {
                let (rest, chunk) = self.$split_at(self.len().saturating_sub(N));
                if let Some(chunk) = chunk.$first_chunk() { Some((rest, chunk)) } else { None }
            }

            #[track_caller]
            pub const fn $as_chunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [[T; N]], &$($mut)? [T]) {
                assert!(N != 0, "chunk size must be non-zero");
                let (whole, rest) = self.$split_at(self.len() / N * N);
                (unsafe { whole.$as_chunks_unchecked() }, rest)
            }

            #[track_caller]
            pub const fn $as_rchunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [T], &$($mut)? [[T; N]]) {
                assert!(N != 0, "chunk size must be non-zero");
                let (rest, whole) = self.$split_at(self.len() % N);
                (rest, unsafe { whole.$as_chunks_unchecked() })
            }

            pub const unsafe fn $as_chunks_unchecked<const N: usize>(&$($mut)? self) -> &$($mut)? [[T; N]] {
                unsafe { from_raw_parts_mut(self.as_ptr() as *mut [T; N], self.len() / N) }
            }

            pub unsafe fn $align_to<U>(&$($mut)? self) -> (&$($mut)? [T], &$($mut)? [U], &$($mut)? [T]) {
                let skipped = self.as_ptr().align_offset(align_of::<U>());
                if size_of::<T>() == 0 || size_of::<U>() == 0 || skipped > self.len() {
                    return (self, &$($mut)? [], &$($mut)? []);
                }
                let (before, rest) = self.$split_at(skipped);
                let mut count = size_of_val(rest) / size_of::<U>();
                while count * size_of::<U>() % size_of::<T>() != 0 {
                    count -= 1;
                }
                let (middle, after) = rest.$split_at(count * size_of::<U>() / size_of::<T>());
                (before, unsafe { from_raw_parts_mut(middle.as_ptr() as *mut U, count) }, after)
            }

            pub fn $split_off<'a, R: OneSidedRange<usize>>(
                self: &mut &'a $($mut)? Self,
                range: R,
            ) -> Option<&'a $($mut)? Self> {
                let Range { start, end } = index::checked_range(&range, self.len())?;
                let is_prefix = matches!(range.start_bound(), Bound::Unbounded);
                let (front, back) = crate::mem::take(self).$split_at(if is_prefix { end } else { start });
                let (taken, kept) = if is_prefix { (front, back) } else { (back, front) };
                *self = kept;
                Some(taken)
            }

            pub fn $split_off_first<'a>(self: &mut &'a $($mut)? Self) -> Option<&'a $($mut)? T> {
                self.$split_off(..1)?.$first()
            }

            pub fn $split_off_last<'a>(self: &mut &'a $($mut)? Self) -> Option<&'a $($mut)? T> {
                self.$split_off(self.len().checked_sub(1)?..)?.$first()
            }
        }

        impl<T, const N: usize> [[T; N]] {
            pub const fn $as_flattened(&$($mut)? self) -> &$($mut)? [T] {
                let len = self.len().checked_mul(N).expect("slice len overflow");
                unsafe { from_raw_parts_mut(self.as_ptr() as *mut T, len) }
            }
        }

        impl<T> Default for &$($mut)? [T] {
            fn default() -> Self {
                &$($mut)? []
            }
        }
    };
}

accessors! {
    ;
    first last split_first split_last split_at split_at_checked
    split_at_unchecked as_array first_chunk last_chunk split_first_chunk
    split_last_chunk as_chunks as_rchunks as_chunks_unchecked as_flattened
    align_to split_off split_off_first split_off_last
}

accessors! {
    mut;
    first_mut last_mut split_first_mut split_last_mut split_at_mut split_at_mut_checked
    split_at_mut_unchecked as_mut_array first_chunk_mut last_chunk_mut split_first_chunk_mut
    split_last_chunk_mut as_chunks_mut as_rchunks_mut as_chunks_unchecked_mut as_flattened_mut
    align_to_mut split_off_mut split_off_first_mut split_off_last_mut
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}
