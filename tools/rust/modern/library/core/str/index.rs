// Parts of a string by byte positions.

use super::substring;
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use crate::panicking::panic_display;
use crate::slice::{SliceIndex, positions};

// Says what is wrong with slicing `text` from `start` to `end`.
struct Failure<'a> {
    text: &'a str,
    start: usize,
    end: usize,
}

impl crate::fmt::Display for Failure<'_> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        let Failure { text, start, end } = *self;
        if start > text.len() || end > text.len() {
            let (which, index) = if start > text.len() { ("start", start) } else { ("end", end) };
            write!(f, "{which} byte index {index} is out of bounds of ")?;
        } else if start > end {
            write!(f, "begin > end ({start} > {end}) when slicing ")?;
        } else {
            let (which, index) = if text.is_char_boundary(start) { ("end", end) } else { ("start", start) };
            let (from, to) = (text.floor_char_boundary(index), text.ceil_char_boundary(index));
            let c = unsafe { substring(text, from, to).chars().next().unwrap_unchecked() };
            write!(
                f,
                "{which} byte index {index} is not a char boundary; it is inside {c:?} (bytes {from}..{to}) of "
            )?;
        }
        let shown = unsafe { substring(text, 0, text.floor_char_boundary(256)) };
        write!(f, "`{shown}`{}", if shown.len() < text.len() { "[...]" } else { "" })
    }
}

#[track_caller]
#[inline(never)]
fn range_failed(text: &str, start: Bound<&usize>, end: Bound<&usize>) -> ! {
    let start = match start {
        Bound::Included(&start) => start,
        Bound::Excluded(&start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match end {
        Bound::Included(&end) if end < text.len() => end + 1,
        Bound::Included(&end) => end.max(text.len() + 1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => text.len(),
    };
    panic_display(&Failure { text, start, end })
}

fn checked_part<R: RangeBounds<usize>>(text: &str, bounds: &R) -> Option<*mut str> {
    let Some(Range { start, end }) = positions(bounds, text.len()) else { return None };
    let is_valid = start <= end && text.is_char_boundary(start) && text.is_char_boundary(end);
    if is_valid { unsafe { Some(substring(text, start, end) as *const str as *mut str) } } else { None }
}

macro_rules! range_index {
    ($t:ty) => {
        unsafe impl SliceIndex<str> for $t {
            type Output = str;

            fn locate(index: Self, whole: *const str) -> Option<*mut str> {
                checked_part(unsafe { &*whole }, &index)
            }

            #[track_caller]
            fn locate_or_panic(index: Self, whole: *const str) -> *mut str {
                let text = unsafe { &*whole };
                if let Some(part) = checked_part(text, &index) {
                    part
                } else {
                    range_failed(text, index.start_bound(), index.end_bound())
                }
            }
        }
    };
}

each!(range_index: Range<usize>, RangeFrom<usize>, RangeTo<usize>, RangeInclusive<usize>, RangeToInclusive<usize>);
each!(range_index: (Bound<usize>, Bound<usize>), crate::range::RangeInclusive<usize>);

unsafe impl SliceIndex<str> for RangeFull {
    type Output = str;

    fn locate(_: Self, whole: *const str) -> Option<*mut str> {
        Some(whole as *mut str)
    }

    #[track_caller]
    fn locate_or_panic(_: Self, whole: *const str) -> *mut str {
        whole as *mut str
    }
}

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::locate_or_panic(index, self) }
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::locate_or_panic(index, self) }
    }
}

impl str {
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> {
        unsafe { Some(&*I::locate(i, self)?) }
    }

    pub fn get_mut<I: SliceIndex<str>>(&mut self, i: I) -> Option<&mut I::Output> {
        unsafe { Some(&mut *I::locate(i, self)?) }
    }

    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output {
        unsafe { self.get(i).unwrap_unchecked() }
    }

    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, i: I) -> &mut I::Output {
        unsafe { self.get_mut(i).unwrap_unchecked() }
    }

    #[deprecated]
    pub unsafe fn slice_unchecked(&self, begin: usize, end: usize) -> &str {
        unsafe { substring(self, begin, end) }
    }

    #[deprecated]
    pub unsafe fn slice_mut_unchecked(&mut self, begin: usize, end: usize) -> &mut str {
        unsafe { self.get_unchecked_mut(begin..end) }
    }

    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        if let Some(halves) = self.split_at_checked(mid) {
            halves
        } else {
            panic_display(&Failure { text: self, start: 0, end: mid })
        }
    }

    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        unsafe { crate::intrinsics::transmute_unchecked(self.split_at(mid)) }
    }

    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) {
            unsafe { Some((substring(self, 0, mid), substring(self, mid, self.len()))) }
        } else {
            None
        }
    }

    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        if self.is_char_boundary(mid) { Some(self.split_at_mut(mid)) } else { None }
    }
}
