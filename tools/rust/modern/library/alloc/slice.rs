mod sort;

pub use core::slice::*;

use crate::borrow::{Borrow, ToOwned};
use crate::boxed::Box;
use crate::buffer::checked_size;
use crate::string::String;
use crate::vec::Vec;
use core::cmp::Ordering;

impl<T> [T] {
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        sort::merge_sort(self, &mut |a: &T, b: &T| *a < *b)
    }

    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort::merge_sort(self, &mut |a: &T, b: &T| matches!(compare(a, b), Ordering::Less))
    }

    pub fn sort_by_key<K, F>(&mut self, mut f: F)
    where
        F: FnMut(&T) -> K,
        K: Ord,
    {
        sort::merge_sort(self, &mut |a: &T, b: &T| f(a) < f(b))
    }

    pub fn sort_by_cached_key<K, F>(&mut self, mut f: F)
    where
        F: FnMut(&T) -> K,
        K: Ord,
    {
        if self.len() < 2 {
            return;
        }
        let mut keys: Vec<(K, usize)> = self.iter().enumerate().map(|(index, item)| (f(item), index)).collect();
        keys.sort();
        let sorted = Vec::<T>::with_capacity(self.len());
        unsafe {
            for (place, (_, index)) in keys.iter().enumerate() {
                core::ptr::copy(&self[*index], sorted.slot(place), 1);
            }
            core::ptr::copy(sorted.as_ptr(), self.as_mut_ptr(), keys.len());
        }
    }

    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut items = Vec::with_capacity(self.len());
        items.extend_from_slice(self);
        items
    }

    pub fn into_vec(self: Box<Self>) -> Vec<T> {
        let len = self.len();
        unsafe { Vec::from_raw_parts(Box::into_raw(self) as *mut T, len, len) }
    }

    pub fn repeat(&self, n: usize) -> Vec<T>
    where
        T: Copy,
    {
        let len = checked_size(n, self.len());
        let mut items = Vec::with_capacity(len);
        while items.len() < len {
            unsafe { items.append_raw(self.as_ptr(), self.len()) };
        }
        items
    }

    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output
    where
        Self: Concat<Item>,
    {
        Concat::<Item>::concat(self)
    }

    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        Join::<Separator>::join(self, sep)
    }

    #[deprecated]
    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        Join::<Separator>::join(self, sep)
    }
}

impl [u8] {
    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        let mut upper = self.to_vec();
        upper.make_ascii_uppercase();
        upper
    }

    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        let mut lower = self.to_vec();
        lower.make_ascii_lowercase();
        lower
    }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;

    fn to_owned(&self) -> Vec<T> {
        self.to_vec()
    }

    fn clone_into(&self, target: &mut Vec<T>) {
        target.truncate(self.len());
        let (reused, added) = self.split_at(target.len());
        target.clone_from_slice(reused);
        target.extend_from_slice(added);
    }
}

#[unstable]
pub trait Concat<Item: ?Sized> {
    type Output;

    fn concat(slice: &Self) -> Self::Output;
}

#[unstable]
pub trait Join<Separator> {
    type Output;

    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;

    fn concat(slice: &Self) -> Vec<T> {
        join_slices::<T, V>(slice, &[])
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;

    fn join(slice: &Self, sep: &T) -> Vec<T> {
        join_slices(slice, from_ref(sep))
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;

    fn join(slice: &Self, sep: &[T]) -> Vec<T> {
        join_slices(slice, sep)
    }
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;

    fn concat(slice: &Self) -> String {
        join_strings(slice, "")
    }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;

    fn join(slice: &Self, sep: &str) -> String {
        join_strings(slice, sep)
    }
}

fn join_slices<T: Clone, V: Borrow<[T]>>(parts: &[V], separator: &[T]) -> Vec<T> {
    let mut joined = Vec::new();
    for index in 0..parts.len() {
        if index > 0 {
            joined.extend_from_slice(separator);
        }
        joined.extend_from_slice(V::borrow(&parts[index]));
    }
    joined
}

fn join_strings<S: Borrow<str>>(parts: &[S], separator: &str) -> String {
    let mut joined = String::new();
    for index in 0..parts.len() {
        if index > 0 {
            joined.push_str(separator);
        }
        joined.push_str(S::borrow(&parts[index]));
    }
    joined
}
