// Adapters that yield exactly one item for each of the inner iterator's, without a closure.

use super::{FusedIterator, SizeHint, hint_of, take_or_clear};

#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Rev<T> {
    pub(super) iter: T,
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next_back()
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth_back(n)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next()
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth(n)
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator + DoubleEndedIterator> FusedIterator for Rev<I> {}

#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Enumerate<I> {
    pub(super) iter: I,
    pub(super) count: usize,
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);

    fn next(&mut self) -> Option<(usize, I::Item)> {
        let Some(item) = self.iter.next() else { return None };
        let index = self.count;
        self.count = crate::intrinsics::wrapping_add(index, 1);
        Some((index, item))
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth(n)?;
        self.count += n + 1;
        Some((self.count - 1, item))
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

macro_rules! dereferencing {
    ($name:ident, $bound:ident, $method:ident) => {
        #[derive(Debug, Clone, Default)]
        #[must_use]
        pub struct $name<I> {
            pub(super) it: I,
        }

        impl<'a, I: Iterator<Item = &'a T>, T: 'a + $bound> Iterator for $name<I> {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                self.it.next().$method()
            }

            fn size_hint(&self) -> SizeHint {
                self.it.size_hint()
            }

            fn nth(&mut self, n: usize) -> Option<T> {
                self.it.nth(n).$method()
            }
        }

        impl<'a, I: DoubleEndedIterator<Item = &'a T>, T: 'a + $bound> DoubleEndedIterator for $name<I> {
            fn next_back(&mut self) -> Option<T> {
                self.it.next_back().$method()
            }
        }

        impl<'a, I: ExactSizeIterator<Item = &'a T>, T: 'a + $bound> ExactSizeIterator for $name<I> {
            fn len(&self) -> usize {
                self.it.len()
            }
        }

        impl<'a, I: FusedIterator<Item = &'a T>, T: 'a + $bound> FusedIterator for $name<I> {}
    };
}

dereferencing!(Copied, Copy, copied);
dereferencing!(Cloned, Clone, cloned);

#[derive(Debug, Clone)]
#[must_use]
pub struct Fuse<I> {
    pub(super) iter: Option<I>,
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        take_or_clear!(self.iter, next())
    }

    fn size_hint(&self) -> SizeHint {
        hint_of(&self.iter)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        take_or_clear!(self.iter, nth(n))
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        take_or_clear!(self.iter, next_back())
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> FusedIterator for Fuse<I> {}

impl<I: Default> Default for Fuse<I> {
    fn default() -> Self {
        Fuse { iter: Some(I::default()) }
    }
}
