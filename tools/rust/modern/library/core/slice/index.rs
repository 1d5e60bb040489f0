// Indexing slices by positions and ranges.

use super::part;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics::{offset, pointer_metadata};
use crate::ops::Bound::{self, Excluded, Included, Unbounded};
use crate::ops::{
    Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use crate::panicking::panic_bounds_check;

// The functions work on raw pointers, so that shared and mutable access can use the same ones.
#[rustc_on_unimplemented = "the type `{T}` cannot be indexed by `{Self}`"]
pub unsafe trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;

    #[unstable]
    fn locate(index: Self, whole: *const T) -> Option<*mut Self::Output>;

    #[unstable]
    #[track_caller]
    fn locate_or_panic(index: Self, whole: *const T) -> *mut Self::Output;
}

unsafe impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    fn locate(index: usize, whole: *const [T]) -> Option<*mut T> {
        if index < pointer_metadata(whole) { Some(offset(whole as *const T, index as isize) as *mut T) } else { None }
    }

    #[inline]
    #[track_caller]
    fn locate_or_panic(index: usize, whole: *const [T]) -> *mut T {
        let len = pointer_metadata(whole);
        if index < len { offset(whole as *const T, index as isize) as *mut T } else { panic_bounds_check(index, len) }
    }
}

// The positions that the bounds stand for, whether or not they are in order and within `len`.
#[inline]
pub(crate) fn positions<R: RangeBounds<usize>>(bounds: &R, len: usize) -> Option<Range<usize>> {
    let start = match bounds.start_bound() {
        Included(&start) => start,
        Excluded(&usize::MAX) => return None,
        Excluded(&start) => start + 1,
        Unbounded => 0,
    };
    let end = match bounds.end_bound() {
        Included(&usize::MAX) => return None,
        Included(&end) => end + 1,
        Excluded(&end) => end,
        Unbounded => len,
    };
    Some(start..end)
}

#[inline]
pub(crate) fn checked_range<R: RangeBounds<usize>>(bounds: &R, len: usize) -> Option<Range<usize>> {
    match positions(bounds, len) {
        Some(range) if range.start <= range.end && range.end <= len => Some(range),
        _ => None,
    }
}

#[unstable]
#[track_caller]
pub fn range<R: RangeBounds<usize>>(range: R, bounds: RangeTo<usize>) -> Range<usize> {
    if let Some(range) = checked_range(&range, bounds.end) {
        range
    } else {
        range_failed(range.start_bound(), range.end_bound(), bounds.end)
    }
}

#[track_caller]
#[inline(never)]
fn range_failed(start: Bound<&usize>, end: Bound<&usize>, len: usize) -> ! {
    let start = match start {
        Included(&start) => start,
        Excluded(&start) => start.saturating_add(1),
        Unbounded => 0,
    };
    if start > len {
        panic!("range start index {start} out of range for slice of length {len}");
    }
    let end = match end {
        Included(&end) if end < len => end + 1,
        Excluded(&end) if end <= len => end,
        Unbounded => len,
        Included(&end) | Excluded(&end) => panic!("range end index {end} out of range for slice of length {len}"),
    };
    panic!("slice index starts at {start} but ends at {end}")
}

macro_rules! range_index {
    ($t:ty) => {
        unsafe impl<T> SliceIndex<[T]> for $t {
            type Output = [T];

            fn locate(index: Self, whole: *const [T]) -> Option<*mut [T]> {
                let range = checked_range(&index, pointer_metadata(whole))?;
                Some(part(whole, range.start, range.end))
            }

            #[track_caller]
            fn locate_or_panic(index: Self, whole: *const [T]) -> *mut [T] {
                let range = range(index, ..pointer_metadata(whole));
                part(whole, range.start, range.end)
            }
        }
    };
}

each!(range_index: Range<usize>, RangeFrom<usize>, RangeTo<usize>, RangeInclusive<usize>, RangeToInclusive<usize>);
each!(range_index: (Bound<usize>, Bound<usize>), crate::range::RangeInclusive<usize>);

unsafe impl<T> SliceIndex<[T]> for RangeFull {
    type Output = [T];

    fn locate(_: Self, whole: *const [T]) -> Option<*mut [T]> {
        Some(whole as *mut [T])
    }

    #[track_caller]
    fn locate_or_panic(_: Self, whole: *const [T]) -> *mut [T] {
        whole as *mut [T]
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::locate_or_panic(index, self) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::locate_or_panic(index, self) }
    }
}

impl<T> [T] {
    pub fn get<I: SliceIndex<Self>>(&self, index: I) -> Option<&I::Output> {
        if let Some(found) = I::locate(index, self) { unsafe { Some(&*found) } } else { None }
    }

    pub fn get_mut<I: SliceIndex<Self>>(&mut self, index: I) -> Option<&mut I::Output> {
        if let Some(found) = I::locate(index, self) { unsafe { Some(&mut *found) } } else { None }
    }

    // A debug build checks these too, and aborts.
    pub unsafe fn get_unchecked<I: SliceIndex<Self>>(&self, index: I) -> &I::Output {
        if let Some(found) = self.get(index) { found } else { crate::intrinsics::abort() }
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<Self>>(&mut self, index: I) -> &mut I::Output {
        if let Some(found) = self.get_mut(index) { found } else { crate::intrinsics::abort() }
    }

    pub unsafe fn get_disjoint_unchecked_mut<I: GetDisjointMutIndex + SliceIndex<Self>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> [&mut I::Output; N] {
        let whole: *const [T] = self;
        indices.map(|index| unsafe { &mut *I::locate_or_panic(index, whole) })
    }

    pub fn get_disjoint_mut<I: GetDisjointMutIndex + SliceIndex<Self>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError> {
        for (position, index) in indices.iter().enumerate() {
            let covered = I::covered(index, self.len()).ok_or(GetDisjointMutError::IndexOutOfBounds)?;
            let mut earlier = indices[..position].iter().filter_map(|other| I::covered(other, self.len()));
            if earlier.any(|other| other.start < covered.end && covered.start < other.end) {
                return Err(GetDisjointMutError::OverlappingIndices);
            }
        }
        unsafe { Ok(self.get_disjoint_unchecked_mut(indices)) }
    }
}

#[unstable]
pub unsafe trait GetDisjointMutIndex: Clone {
    fn covered(index: &Self, len: usize) -> Option<Range<usize>>;
}

unsafe impl GetDisjointMutIndex for usize {
    fn covered(index: &usize, len: usize) -> Option<Range<usize>> {
        checked_range(&(*index..=*index), len)
    }
}

macro_rules! disjoint_range {
    ($t:ty) => {
        unsafe impl GetDisjointMutIndex for $t {
            fn covered(index: &Self, len: usize) -> Option<Range<usize>> {
                checked_range(index, len)
            }
        }
    };
}

each!(disjoint_range: Range<usize>, RangeInclusive<usize>, crate::range::RangeInclusive<usize>);

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

impl Display for GetDisjointMutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::IndexOutOfBounds => "an index is out of bounds",
            Self::OverlappingIndices => "there were overlapping indices",
        })
    }
}
