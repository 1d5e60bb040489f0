use super::{Vec, from_array};
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::intrinsics::read;
use core::ops::{Deref, DerefMut, Index, IndexMut};
use core::slice::{self, SliceIndex};

impl<T> Deref for Vec<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T> DerefMut for Vec<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        self.as_mut_slice()
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for Vec<T> {
    type Output = I::Output;

    #[inline]
    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::locate_or_panic(index, self.as_slice()) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for Vec<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::locate_or_panic(index, self.as_mut_slice()) }
    }
}

impl<T> AsRef<[T]> for Vec<T> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsRef<Vec<T>> for Vec<T> {
    fn as_ref(&self) -> &Vec<T> {
        self
    }
}

impl<T> AsMut<[T]> for Vec<T> {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T> AsMut<Vec<T>> for Vec<T> {
    fn as_mut(&mut self) -> &mut Vec<T> {
        self
    }
}

impl<T> Borrow<[T]> for Vec<T> {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T> BorrowMut<[T]> for Vec<T> {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec()
    }

    fn clone_from(&mut self, source: &Self) {
        source.as_slice().clone_into(self)
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Self {
        Vec::new()
    }
}

impl<T: Debug> Debug for Vec<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_slice(), f)
    }
}

impl<T: Hash> Hash for Vec<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(self.as_slice(), state)
    }
}

macro_rules! equality {
    ($([$($generics:tt)*] $left:ty, $right:ty $(, $bound:ident)?;)*) => {$(
        impl<T: PartialEq<U> $(+ $bound)?, U, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                let (left, right): (&[T], &[U]) = (&self[..], &other[..]);
                *left == *right
            }
        }
    )*};
}

equality! {
    [] Vec<T>, Vec<U>;
    [] Vec<T>, [U];
    [] Vec<T>, &[U];
    [] Vec<T>, &mut [U];
    [const N: usize] Vec<T>, [U; N];
    [const N: usize] Vec<T>, &[U; N];
    [] [T], Vec<U>;
    [] &[T], Vec<U>;
    [] &mut [T], Vec<U>;
    [] Cow<'_, [T]>, Vec<U>, Clone;
    [] Cow<'_, [T]>, &[U], Clone;
    [] Cow<'_, [T]>, &mut [U], Clone;
}

impl<T: Eq> Eq for Vec<T> {}

impl<T: PartialOrd> PartialOrd for Vec<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        PartialOrd::partial_cmp(self.as_slice(), other.as_slice())
    }
}

impl<T: Ord> Ord for Vec<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(self.as_slice(), other.as_slice())
    }
}

impl<T> Extend<T> for Vec<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let mut items = items.into_iter();
        self.reserve(items.size_hint().0);
        while let Some(item) = items.next() {
            self.push(item);
        }
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        Extend::<T>::extend(self, items.into_iter().copied())
    }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Vec<T> {
        let mut items = items.into_iter();
        let mut collected = Vec::with_capacity(items.size_hint().0);
        while let Some(item) = items.next() {
            collected.push(item);
        }
        collected
    }
}

impl<'a, T: Clone> FromIterator<T> for Cow<'a, [T]> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Cow::Owned(Vec::from_iter(items))
    }
}

impl<'a, T> IntoIterator for &'a Vec<T> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> slice::Iter<'a, T> {
        self.as_slice().iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Vec<T> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> slice::IterMut<'a, T> {
        self.as_mut_slice().iter_mut()
    }
}
crate::__conversions! {
    [T: Clone] &[T] => Vec<T>, |items| items.to_vec();
    [T: Clone] &mut [T] => Vec<T>, |items| items.to_vec();
    [T: Clone, const N: usize] &[T; N] => Vec<T>, |items| items.to_vec();
    [T: Clone, const N: usize] &mut [T; N] => Vec<T>, |items| items.to_vec();
    [T, const N: usize] [T; N] => Vec<T>, |items| from_array(items);
    [T] Box<[T]> => Vec<T>, |items| items.into_vec();
    [T: Clone] Cow<'_, [T]> => Vec<T>, |items| items.into_owned();
    [] &str => Vec<u8>, |text| text.as_bytes().to_vec();
    ['a, T: Clone] &'a [T] => Cow<'a, [T]>, |items| Cow::Borrowed(items);
    ['a, T: Clone, const N: usize] &'a [T; N] => Cow<'a, [T]>, |items| Cow::Borrowed(items.as_slice());
    ['a, T: Clone] &'a Vec<T> => Cow<'a, [T]>, |items| Cow::Borrowed(items.as_slice());
    ['a, T: Clone] Vec<T> => Cow<'a, [T]>, |items| Cow::Owned(items);
}

impl<T, const N: usize> TryFrom<Vec<T>> for [T; N] {
    type Error = Vec<T>;

    fn try_from(mut items: Vec<T>) -> Result<[T; N], Vec<T>> {
        if items.len != N {
            return Err(items);
        }
        items.len = 0;
        Ok(unsafe { read(items.as_ptr() as *const [T; N]) })
    }
}
