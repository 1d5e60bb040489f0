use super::Vec;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::{pointer_from_parts, read, wrapping_add, wrapping_sub};
use core::iter::FusedIterator;
use core::ptr::drop_in_place;

pub struct IntoIter<T> {
    // Its length is 0, so it owns only the memory.
    memory: Vec<T>,
    front: usize,
    back: usize,
}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(mut self) -> IntoIter<T> {
        let back = self.len;
        self.len = 0;
        IntoIter { memory: self, front: 0, back }
    }
}

impl<T> IntoIter<T> {
    fn remaining(&self) -> *mut [T] {
        pointer_from_parts(self.memory.slot(self.front) as *const (), wrapping_sub(self.back, self.front))
    }

    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.remaining() }
    }

    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *self.remaining() }
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        if self.front == self.back {
            return None;
        }
        let item = unsafe { read(self.memory.slot(self.front)) };
        self.front = wrapping_add(self.front, 1);
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = wrapping_sub(self.back, self.front);
        (len, Some(len))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        if self.front == self.back {
            return None;
        }
        self.back -= 1;
        Some(unsafe { read(self.memory.slot(self.back)) })
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> FusedIterator for IntoIter<T> {}

unsafe impl<#[may_dangle] T> Drop for IntoIter<T> {
    fn drop(&mut self) {
        unsafe { drop_in_place(self.remaining()) }
    }
}

impl<T> AsRef<[T]> for IntoIter<T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T: Clone> Clone for IntoIter<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec().into_iter()
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Vec::new().into_iter()
    }
}

impl<T: Debug> Debug for IntoIter<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}
