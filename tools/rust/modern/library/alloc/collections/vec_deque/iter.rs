use super::VecDeque;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::read;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Range, RangeBounds};
use core::ptr::NonNull;
use core::slice;

macro_rules! two_runs {
    ($name:ident, $item:ty) => {
        pub struct $name<'a, T: 'a> {
            first: slice::$name<'a, T>,
            second: slice::$name<'a, T>,
        }

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                match self.first.next() {
                    None => self.second.next(),
                    item => item,
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.first.len() + self.second.len();
                (len, Some(len))
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<$item> {
                match self.second.next_back() {
                    None => self.first.next_back(),
                    item => item,
                }
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}
        impl<T> FusedIterator for $name<'_, T> {}

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                $name { first: Default::default(), second: Default::default() }
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.first.as_slice()).field(&self.second.as_slice()).finish()
            }
        }
    };
}

two_runs!(Iter, &'a T);
two_runs!(IterMut, &'a mut T);

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { first: self.first.clone(), second: self.second.clone() }
    }
}

#[derive(Clone, Debug)]
pub struct IntoIter<T>(VecDeque<T>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len, Some(self.0.len))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.0.pop_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> FusedIterator for IntoIter<T> {}

// The deque seems to end where the hole starts until this is dropped, so that forgetting it only leaks.
pub struct Drain<'a, T: 'a> {
    deque: NonNull<VecDeque<T>>,
    remaining: Range<usize>,
    hole: Range<usize>,
    len: usize,
    marker: PhantomData<&'a T>,
}

unsafe impl<T: Send> Send for Drain<'_, T> {}
unsafe impl<T: Sync> Sync for Drain<'_, T> {}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(unsafe { read(self.deque.as_ref().slot(self.remaining.next()?)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        Some(unsafe { read(self.deque.as_ref().slot(self.remaining.next_back()?)) })
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}
impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        while self.next().is_some() {}
        let deque = unsafe { self.deque.as_mut() };
        deque.len = self.len;
        deque.close(self.hole.clone());
        if deque.len == 0 {
            deque.head = 0;
        }
    }
}

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&unsafe { self.deque.as_ref() }.iter_of(self.remaining.clone())).finish()
    }
}

impl<T> VecDeque<T> {
    fn iter_of(&self, range: Range<usize>) -> Iter<'_, T> {
        let (first, second) = self.runs(range);
        unsafe { Iter { first: (*first).iter(), second: (*second).iter() } }
    }

    pub fn iter(&self) -> Iter<'_, T> {
        self.iter_of(0..self.len)
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.range_mut(..)
    }

    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> {
        self.iter_of(slice::range(range, ..self.len))
    }

    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> {
        let (first, second) = self.runs(slice::range(range, ..self.len));
        unsafe { IterMut { first: (*first).iter_mut(), second: (*second).iter_mut() } }
    }

    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let hole = slice::range(range, ..self.len);
        let len = core::mem::replace(&mut self.len, hole.start);
        Drain { deque: NonNull::from(self), remaining: hole.clone(), hole, len, marker: PhantomData }
    }
}

impl<T> IntoIterator for VecDeque<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self)
    }
}

impl<'a, T> IntoIterator for &'a VecDeque<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut VecDeque<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
