// The iterators over a slice's elements. A count instead of an end pointer serves zero-sized elements too.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{offset, pointer_metadata, wrapping_sub};
use crate::iter::{FusedIterator, SizeHint};
use crate::marker::PhantomData;

#[must_use]
pub struct Iter<'a, T: 'a> {
    start: *const T,
    len: usize,
    borrow: PhantomData<&'a T>,
}

#[must_use]
pub struct IterMut<'a, T: 'a> {
    start: *const T,
    len: usize,
    borrow: PhantomData<&'a mut T>,
}

unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}
clone_fields!([T] Iter<'_, T>: start len borrow);

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] {
        unsafe { super::from_raw_parts(self.start, self.len) }
    }
}

impl<'a, T> IterMut<'a, T> {
    pub fn as_slice(&self) -> &[T] {
        unsafe { super::from_raw_parts(self.start, self.len) }
    }

    pub fn into_slice(self) -> &'a mut [T] {
        unsafe { super::from_raw_parts_mut(self.start as *mut T, self.len) }
    }
}

macro_rules! element_iterator {
    ($name:ident, $method:ident $(, $mut:ident)?) => {
        impl<T> [T] {
            pub fn $method(&$($mut)? self) -> $name<'_, T> {
                $name { start: self as *const [T] as *const T, len: pointer_metadata::<[T]>(self), borrow: PhantomData }
            }
        }

        into_iterator!(['a, T] &'a $($mut)? [T], &'a $($mut)? T, $name<'a, T>, |slice| slice.$method());

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mut)? T;

            #[inline]
            fn next(&mut self) -> Option<&'a $($mut)? T> {
                if self.len == 0 {
                    return None;
                }
                let first = self.start as *mut T;
                self.start = offset(self.start, 1);
                self.len = wrapping_sub(self.len, 1);
                unsafe { Some(&$($mut)? *first) }
            }

            fn size_hint(&self) -> SizeHint {
                (self.len, Some(self.len))
            }

            fn count(self) -> usize {
                self.len
            }

            fn last(mut self) -> Option<Self::Item> {
                self.next_back()
            }

            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                let skipped = if n < self.len { n } else { self.len };
                self.start = offset(self.start, skipped as isize);
                self.len -= skipped;
                self.next()
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            #[inline]
            fn next_back(&mut self) -> Option<&'a $($mut)? T> {
                if self.len == 0 {
                    return None;
                }
                self.len = wrapping_sub(self.len, 1);
                unsafe { Some(&$($mut)? *(offset(self.start, self.len as isize) as *mut T)) }
            }

            fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
                self.len = self.len.saturating_sub(n);
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {
            fn len(&self) -> usize {
                self.len
            }
        }

        impl<T> FusedIterator for $name<'_, T> {}

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                [].$method()
            }
        }

        impl<T> AsRef<[T]> for $name<'_, T> {
            fn as_ref(&self) -> &[T] {
                self.as_slice()
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple_fields(stringify!($name), &[&self.as_slice()])
            }
        }
    };
}

element_iterator!(Iter, iter);
element_iterator!(IterMut, iter_mut, mut);
