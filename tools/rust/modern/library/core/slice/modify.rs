// Moving and overwriting elements in place.

use crate::ops::RangeBounds;
use crate::panicking::{panic_joined, piece};
use crate::{intrinsics, ptr};

#[track_caller]
#[inline(never)]
const fn lengths_differ(source: usize, destination: usize) -> ! {
    panic_joined(&[
        piece(&"copy_from_slice: source slice length ("),
        piece(&source),
        piece(&") does not match destination slice length ("),
        piece(&destination),
        piece(&")"),
    ])
}

impl<T> [T] {
    #[track_caller]
    pub const fn swap(&mut self, a: usize, b: usize) {
        unsafe { ptr::swap(&raw mut self[a], &raw mut self[b]) }
    }

    pub const fn reverse(&mut self) {
        let mut index = 0;
        while index < self.len() / 2 {
            self.swap(index, self.len() - 1 - index);
            index += 1;
        }
    }

    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    pub const fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k);
    }

    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        let [rest @ .., last] = self else { return };
        for element in rest {
            element.clone_from(&value);
        }
        *last = value;
    }

    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) {
        for element in self {
            *element = f();
        }
    }

    #[track_caller]
    pub fn clone_from_slice(&mut self, src: &[T])
    where
        T: Clone,
    {
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for index in 0..src.len() {
            self[index].clone_from(&src[index]);
        }
    }

    #[track_caller]
    pub const fn copy_from_slice(&mut self, src: &[T])
    where
        T: Copy,
    {
        if self.len() != src.len() {
            lengths_differ(src.len(), self.len());
        }
        unsafe { intrinsics::copy(src.as_ptr(), self.as_mut_ptr(), src.len()) }
    }

    #[track_caller]
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
    where
        T: Copy,
    {
        let source = super::range(src, ..self.len());
        let count = source.end - source.start;
        assert!(dest <= self.len() - count, "dest is out of bounds");
        unsafe { intrinsics::copy(self.as_ptr().add(source.start), self.as_mut_ptr().add(dest), count) }
    }

    #[track_caller]
    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        unsafe { ptr::swap_nonoverlapping(self.as_mut_ptr(), other.as_mut_ptr(), self.len()) }
    }
}
