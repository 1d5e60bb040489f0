// Ranges as iterators.

use super::{FusedIterator, SizeHint, exactly};
use crate::intrinsics::{wrapping_add, wrapping_sub};
use crate::ops::{Range, RangeFrom, RangeInclusive};

// A type whose values follow one another.
#[unstable]
pub trait Step: Copy + PartialOrd {
    // `start` is at most `end`. A distance beyond `usize` is `None`.
    fn distance(start: Self, end: Self) -> Option<usize>;

    // These two may give any value when the result does not exist.
    fn forward(start: Self, count: usize) -> Self;

    fn backward(start: Self, count: usize) -> Self;

    fn greatest() -> Self;

    // Most loops call this, so integers have a version that needs no inlining of its own.
    fn take_first(range: &mut Range<Self>) -> Option<Self> {
        let first = range.start;
        if first >= range.end {
            return None;
        }
        range.start = Self::forward(first, 1);
        Some(first)
    }
}

macro_rules! step_integer {
    ($t:ty) => {
        impl Step for $t {
            fn distance(start: $t, end: $t) -> Option<usize> {
                let distance = end.abs_diff(start);
                if distance == distance as usize as _ { Some(distance as usize) } else { None }
            }

            fn forward(start: $t, count: usize) -> $t {
                wrapping_add(start, count as $t)
            }

            fn backward(start: $t, count: usize) -> $t {
                wrapping_sub(start, count as $t)
            }

            fn greatest() -> $t {
                <$t>::MAX
            }

            fn take_first(range: &mut Range<$t>) -> Option<$t> {
                let first = range.start;
                if first >= range.end {
                    return None;
                }
                range.start = wrapping_add(first, 1);
                Some(first)
            }
        }
    };
}

each_integer!(step_integer);

// A character's position among all characters, which leaves out the surrogates.
fn rank(c: char) -> usize {
    if c < '\u{e000}' { c as usize } else { c as usize - 0x800 }
}

fn with_rank(rank: usize) -> char {
    char::from_u32(if rank < 0xd800 { rank } else { rank + 0x800 } as u32).unwrap_or(char::MAX)
}

impl Step for char {
    fn distance(start: char, end: char) -> Option<usize> {
        Some(rank(end) - rank(start))
    }

    fn forward(start: char, count: usize) -> char {
        with_rank(rank(start) + count)
    }

    fn backward(start: char, count: usize) -> char {
        with_rank(rank(start) - count)
    }

    fn greatest() -> char {
        char::MAX
    }
}

fn is_within<A: Step>(count: usize, start: A, end: A) -> bool {
    start <= end && A::distance(start, end).is_none_or(|distance| count <= distance)
}

fn hint(length: Option<usize>) -> SizeHint {
    (length.unwrap_or(usize::MAX), length)
}

fn countable(hint: SizeHint) -> usize {
    hint.1.expect("count overflowed usize")
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        A::take_first(self)
    }

    fn size_hint(&self) -> SizeHint {
        if self.start < self.end { hint(A::distance(self.start, self.end)) } else { exactly(0) }
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        self.start = if is_within(n, self.start, self.end) { A::forward(self.start, n) } else { self.end };
        self.next()
    }

    fn count(self) -> usize {
        countable(self.size_hint())
    }

    fn last(mut self) -> Option<A> {
        self.next_back()
    }
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if self.start >= self.end {
            return None;
        }
        self.end = A::backward(self.end, 1);
        Some(self.end)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.end = if is_within(n, self.start, self.end) { A::backward(self.end, n) } else { self.start };
        self.next_back()
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let first = self.start;
        assert!(first < A::greatest(), "attempt to add with overflow");
        self.start = A::forward(first, 1);
        Some(first)
    }

    fn size_hint(&self) -> SizeHint {
        (usize::MAX, None)
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        assert!(is_within(n, self.start, A::greatest()), "attempt to add with overflow");
        self.start = A::forward(self.start, n);
        self.next()
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    #[inline]
    fn next(&mut self) -> Option<A> {
        let first = self.start;
        if self.exhausted || first > self.end {
            return None;
        }
        if first < self.end {
            self.start = A::forward(first, 1);
        } else {
            self.exhausted = true;
        }
        Some(first)
    }

    fn size_hint(&self) -> SizeHint {
        if self.exhausted || self.start > self.end {
            return exactly(0);
        }
        hint(A::distance(self.start, self.end).and_then(|distance| distance.checked_add(1)))
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        if self.exhausted || self.start > self.end {
            return None;
        }
        self.exhausted = !is_within(n, self.start, self.end);
        self.start = if self.exhausted { self.end } else { A::forward(self.start, n) };
        self.next()
    }

    fn count(self) -> usize {
        countable(self.size_hint())
    }

    fn last(mut self) -> Option<A> {
        self.next_back()
    }
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    #[inline]
    fn next_back(&mut self) -> Option<A> {
        let last = self.end;
        if self.exhausted || self.start > last {
            return None;
        }
        if self.start < last {
            self.end = A::backward(last, 1);
        } else {
            self.exhausted = true;
        }
        Some(last)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        if self.exhausted || self.start > self.end {
            return None;
        }
        self.exhausted = !is_within(n, self.start, self.end);
        self.end = if self.exhausted { self.start } else { A::backward(self.end, n) };
        self.next_back()
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

macro_rules! exact_size {
    ($range:ident: $($t:ty)*) => { $(impl ExactSizeIterator for $range<$t> {})* };
}

exact_size!(Range: u8 u16 u32 usize i8 i16 i32 isize);
exact_size!(RangeInclusive: u8 u16 i8 i16);
