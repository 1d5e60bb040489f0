use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::mem::{self, MaybeUninit};
use crate::ops::{Index, IndexMut};
use crate::slice::{Iter, IterMut};

mod iter;

pub use self::iter::IntoIter;

// Drops the elements made so far, if making the next one panics.
struct Partial<'a, T> {
    slots: &'a mut [MaybeUninit<T>],
    count: usize,
}

impl<T> Drop for Partial<'_, T> {
    fn drop(&mut self) {
        unsafe {
            crate::ptr::drop_in_place(crate::ptr::slice_from_raw_parts_mut(
                self.slots.as_mut_ptr() as *mut T,
                self.count,
            ))
        }
    }
}

pub(crate) fn initialize<T>(slots: &mut [MaybeUninit<T>], mut make: impl FnMut(usize) -> T) {
    let mut partial = Partial { slots, count: 0 };
    while partial.count < partial.slots.len() {
        partial.slots[partial.count] = MaybeUninit::new(make(partial.count));
        partial.count += 1;
    }
    mem::forget(partial);
}

pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(f: F) -> [T; N] {
    unsafe {
        let mut slots: [MaybeUninit<T>; N] = crate::intrinsics::uninit();
        initialize(&mut slots, f);
        crate::intrinsics::transmute_unchecked(slots)
    }
}

pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] {
    let mut values = crate::iter::repeat_n(val, N);
    from_fn(|_| values.next().unwrap())
}

pub const fn from_ref<T>(s: &T) -> &[T; 1] {
    unsafe { &*(s as *const T as *const [T; 1]) }
}

pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] {
    unsafe { &mut *(s as *mut T as *mut [T; 1]) }
}

impl<T, const N: usize> [T; N] {
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut elements = self.into_iter();
        from_fn(|_| f(elements.next().unwrap()))
    }

    pub const fn as_slice(&self) -> &[T] {
        self
    }

    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        self
    }

    pub const fn each_ref(&self) -> [&T; N] {
        unsafe { crate::intrinsics::transmute_unchecked(addresses::<T, N>(self.as_ptr())) }
    }

    pub const fn each_mut(&mut self) -> [&mut T; N] {
        unsafe { crate::intrinsics::transmute_unchecked(addresses::<T, N>(self.as_mut_ptr())) }
    }
}

const fn addresses<T, const N: usize>(first: *const T) -> [*const T; N] {
    let mut addresses = [first; N];
    let mut index = 0;
    while index < N {
        addresses[index] = first.wrapping_add(index);
        index += 1;
    }
    addresses
}

impl<T: Copy, const N: usize> Copy for [T; N] {}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self {
        from_fn(|index| T::clone(&self[index]))
    }
}

impl<T> Default for [T; 0] {
    fn default() -> Self {
        []
    }
}

macro_rules! defaults {
    ($($length:tt)*) => {$(
        impl<T: Default> Default for [T; $length] {
            fn default() -> Self {
                from_fn(|_| T::default())
            }
        }
    )*};
}

defaults!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <[T] as Debug>::fmt(self, f)
    }
}

impl<T, const N: usize> AsRef<[T]> for [T; N] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> AsMut<[T]> for [T; N] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> BorrowMut<[T]> for [T; N] {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, I, const N: usize> Index<I> for [T; N]
where
    [T]: Index<I>,
{
    type Output = <[T] as Index<I>>::Output;

    #[track_caller]
    fn index(&self, index: I) -> &Self::Output {
        <[T] as Index<I>>::index(self, index)
    }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N]
where
    [T]: IndexMut<I>,
{
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        <[T] as IndexMut<I>>::index_mut(self, index)
    }
}

into_iterator!(['a, T, const N: usize] &'a [T; N], &'a T, Iter<'a, T>, |array| array.iter());
into_iterator!(['a, T, const N: usize] &'a mut [T; N], &'a mut T, IterMut<'a, T>, |array| array.iter_mut());

macro_rules! equal_elements {
    ($left:ty, $right:ty) => {
        impl<T: PartialEq<U>, U, const N: usize> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <[T] as PartialEq<[U]>>::eq(self, other)
            }
        }
    };
}

equal_elements!([T; N], [U; N]);
equal_elements!([T; N], [U]);
equal_elements!([T; N], &[U]);
equal_elements!([T; N], &mut [U]);
equal_elements!([T], [U; N]);
equal_elements!(&[T], [U; N]);
equal_elements!(&mut [T], [U; N]);

impl<T: Eq, const N: usize> Eq for [T; N] {}

impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        <[T] as PartialOrd>::partial_cmp(self, other)
    }
}

impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering {
        <[T] as Ord>::cmp(self, other)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct TryFromSliceError(());

impl Display for TryFromSliceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("could not convert slice to array")
    }
}

impl From<Infallible> for TryFromSliceError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

macro_rules! from_slice {
    ([$($generics:tt)*] $source:ty => $target:ty, |$slice:ident| $array:expr) => {
        impl<$($generics)*, const N: usize> TryFrom<$source> for $target {
            type Error = TryFromSliceError;

            fn try_from($slice: $source) -> Result<$target, TryFromSliceError> {
                $array.ok_or(TryFromSliceError(()))
            }
        }
    };
}

from_slice!([T: Copy] &[T] => [T; N], |slice| slice.as_array::<N>().copied());
from_slice!([T: Copy] &mut [T] => [T; N], |slice| slice.as_array::<N>().copied());
from_slice!(['a, T] &'a [T] => &'a [T; N], |slice| slice.as_array());
from_slice!(['a, T] &'a mut [T] => &'a mut [T; N], |slice| slice.as_mut_array());
