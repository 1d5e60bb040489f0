// Iterating over an `Option`, and collecting into one.

use crate::iter::{Product, Sum};

// This layer shows in the `Debug` output of the iterators.
#[derive(Debug, Clone)]
struct Item<A> {
    opt: Option<A>,
}

#[derive(Debug)]
pub struct Iter<'a, A: 'a> {
    inner: Item<&'a A>,
}

#[derive(Debug)]
pub struct IterMut<'a, A: 'a> {
    inner: Item<&'a mut A>,
}

#[derive(Debug, Clone)]
pub struct IntoIter<A> {
    inner: Item<A>,
}

at_most_one!(['a, A] Iter<'a, A>, &'a A, inner.opt);
at_most_one!(['a, A] IterMut<'a, A>, &'a mut A, inner.opt);
at_most_one!([A] IntoIter<A>, A, inner.opt);

impl<A> Clone for Iter<'_, A> {
    fn clone(&self) -> Self {
        Iter { inner: self.inner.clone() }
    }
}

impl<T> Option<T> {
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: Item { opt: self.as_ref() } }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: Item { opt: self.as_mut() } }
    }
}

into_iterator!([T] Option<T>, T, IntoIter<T>, |opt| IntoIter { inner: Item { opt } });
into_iterator!(['a, T] &'a Option<T>, &'a T, Iter<'a, T>, |option| option.iter());
into_iterator!(['a, T] &'a mut Option<T>, &'a mut T, IterMut<'a, T>, |option| option.iter_mut());

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Self {
        iter.into_iter().map(|item| item.ok_or(())).collect::<Result<V, ()>>().ok()
    }
}

impl<T: Sum<U>, U> Sum<Option<U>> for Option<T> {
    fn sum<I: Iterator<Item = Option<U>>>(iter: I) -> Self {
        iter.map(|item| item.ok_or(())).sum::<Result<T, ()>>().ok()
    }
}

impl<T: Product<U>, U> Product<Option<U>> for Option<T> {
    fn product<I: Iterator<Item = Option<U>>>(iter: I) -> Self {
        iter.map(|item| item.ok_or(())).product::<Result<T, ()>>().ok()
    }
}
