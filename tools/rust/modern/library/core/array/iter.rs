use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;
use crate::iter::{FusedIterator, SizeHint, exactly};
use crate::mem::MaybeUninit;
use crate::ops::Range;
use crate::slice::part;

pub struct IntoIter<T, const N: usize> {
    slots: MaybeUninit<[T; N]>,
    alive: Range<usize>,
}

into_iterator!([T, const N: usize] [T; N], T, IntoIter<T, N>, |array| {
    IntoIter { slots: MaybeUninit::new(array), alive: 0..N }
});

impl<T, const N: usize> IntoIter<T, N> {
    #[deprecated]
    pub fn new(array: [T; N]) -> Self {
        array.into_iter()
    }

    pub fn as_slice(&self) -> &[T] {
        unsafe { &*part::<T>(self.slots.as_ptr(), self.alive.start, self.alive.end) }
    }

    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *part::<T>(self.slots.as_ptr(), self.alive.start, self.alive.end) }
    }

    fn take_at(&self, index: Option<usize>) -> Option<T> {
        let Some(index) = index else { return None };
        unsafe { Some(intrinsics::read(intrinsics::offset(&raw const self.slots as *const T, index as isize))) }
    }
}

impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.alive.next();
        self.take_at(index)
    }

    fn size_hint(&self) -> SizeHint {
        exactly(self.alive.end - self.alive.start)
    }
}

impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> {
        let index = self.alive.next_back();
        self.take_at(index)
    }
}

impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> FusedIterator for IntoIter<T, N> {}

impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {
        unsafe { crate::ptr::drop_in_place::<[T]>(self.as_mut_slice()) }
    }
}

impl<T, const N: usize> Default for IntoIter<T, N> {
    fn default() -> Self {
        IntoIter { slots: MaybeUninit::uninit(), alive: 0..0 }
    }
}

impl<T: Clone, const N: usize> Clone for IntoIter<T, N> {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        for element in self.as_slice() {
            unsafe { copy.slots.as_mut_ptr().cast::<T>().add(copy.alive.end).write(T::clone(element)) };
            copy.alive.end += 1;
        }
        copy
    }
}

impl<T: Debug, const N: usize> Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple_fields("IntoIter", &[&self.as_slice()])
    }
}
