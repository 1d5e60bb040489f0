// Iterators over parts of a fixed length.

use crate::iter::{FusedIterator, SizeHint, exactly};
use crate::mem::take;

// Removes the given number of elements from one end of a shared or mutable slice.
pub(super) trait Cut: Default {
    fn cut(&mut self, from_front: bool, count: usize) -> Self;
}

macro_rules! cut {
    ($t:ty, $split_at:ident) => {
        impl<T> Cut for $t {
            #[inline]
            fn cut(&mut self, from_front: bool, count: usize) -> Self {
                let mid = if from_front { count } else { self.len() - count };
                let (front, back) = take(self).$split_at(mid);
                let (taken, kept) = if from_front { (front, back) } else { (back, front) };
                *self = kept;
                taken
            }
        }
    };
}

cut!(&[T], split_at);
cut!(&mut [T], split_at_mut);

// With `$forward`, whole chunks come from the front and a short one is at the back.
macro_rules! chunk_iterator {
    ($name:ident, $slice:ty, $forward:expr) => {
        impl<'a, T> Iterator for $name<'a, T> {
            type Item = $slice;

            fn next(&mut self) -> Option<$slice> {
                if self.v.is_empty() {
                    return None;
                }
                let count = self.chunk_size.min(self.v.len());
                Some(self.v.cut($forward, count))
            }

            fn size_hint(&self) -> SizeHint {
                exactly(self.v.len().div_ceil(self.chunk_size))
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<$slice> {
                let count = self.v.len().checked_sub(1)? % self.chunk_size + 1;
                Some(self.v.cut(!$forward, count))
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}
        impl<T> FusedIterator for $name<'_, T> {}
    };
}

macro_rules! chunks {
    ($name:ident $method:ident, $exact_name:ident $exact_method:ident, $forward:expr $(, $mut:ident)?) => {
        #[derive(Debug)]
        #[must_use]
        pub struct $name<'a, T: 'a> {
            v: &'a $($mut)? [T],
            chunk_size: usize,
        }

        #[derive(Debug)]
        #[must_use]
        pub struct $exact_name<'a, T: 'a> {
            v: &'a $($mut)? [T],
            rem: &'a $($mut)? [T],
            chunk_size: usize,
        }

        chunk_iterator!($name, &'a $($mut)? [T], $forward);
        chunk_iterator!($exact_name, &'a $($mut)? [T], $forward);

        impl<T> [T] {
            #[track_caller]
            pub fn $method(&$($mut)? self, chunk_size: usize) -> $name<'_, T> {
                assert!(chunk_size != 0, "chunk size must be non-zero");
                $name { v: self, chunk_size }
            }

            #[track_caller]
            pub fn $exact_method(&$($mut)? self, chunk_size: usize) -> $exact_name<'_, T> {
                let mut v = self.$method(chunk_size).v;
                let count = v.len() % chunk_size;
                let rem = v.cut(!$forward, count);
                $exact_name { v, rem, chunk_size }
            }
        }
    };
}

chunks!(Chunks chunks, ChunksExact chunks_exact, true);
chunks!(ChunksMut chunks_mut, ChunksExactMut chunks_exact_mut, true, mut);
chunks!(RChunks rchunks, RChunksExact rchunks_exact, false);
chunks!(RChunksMut rchunks_mut, RChunksExactMut rchunks_exact_mut, false, mut);
clone_fields!([T] Chunks<'_, T>: v chunk_size);
clone_fields!([T] RChunks<'_, T>: v chunk_size);
clone_fields!([T] ChunksExact<'_, T>: v rem chunk_size);
clone_fields!([T] RChunksExact<'_, T>: v rem chunk_size);

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] {
        self.rem
    }
}

impl<'a, T> RChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] {
        self.rem
    }
}

impl<'a, T> ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] {
        self.rem
    }
}

impl<'a, T> RChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] {
        self.rem
    }
}

#[derive(Debug)]
#[must_use]
pub struct Windows<'a, T: 'a> {
    v: &'a [T],
    size: usize,
}

#[must_use]
pub struct ArrayWindows<'a, T: 'a, const N: usize> {
    windows: Windows<'a, T>,
}

clone_fields!([T] Windows<'_, T>: v size);
clone_fields!([T, const N: usize] ArrayWindows<'_, T, N>: windows);
unsupported_debug!([T: crate::fmt::Debug, const N: usize] ArrayWindows<'_, T, N>);

impl<T> [T] {
    #[track_caller]
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { v: self, size }
    }

    #[track_caller]
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> {
        ArrayWindows { windows: self.windows(N) }
    }
}

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        let window = self.v.split_at_checked(self.size)?.0;
        self.v.cut(true, 1);
        Some(window)
    }

    fn size_hint(&self) -> SizeHint {
        exactly(self.v.len().saturating_sub(self.size - 1))
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let window = self.v.split_at(self.v.len().checked_sub(self.size)?).1;
        self.v.cut(false, 1);
        Some(window)
    }
}

impl<'a, T, const N: usize> Iterator for ArrayWindows<'a, T, N> {
    type Item = &'a [T; N];

    fn next(&mut self) -> Option<&'a [T; N]> {
        self.windows.next()?.as_array()
    }

    fn size_hint(&self) -> SizeHint {
        self.windows.size_hint()
    }
}

impl<'a, T, const N: usize> DoubleEndedIterator for ArrayWindows<'a, T, N> {
    fn next_back(&mut self) -> Option<&'a [T; N]> {
        self.windows.next_back()?.as_array()
    }
}

impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}
impl<T, const N: usize> ExactSizeIterator for ArrayWindows<'_, T, N> {}
impl<T, const N: usize> FusedIterator for ArrayWindows<'_, T, N> {}
