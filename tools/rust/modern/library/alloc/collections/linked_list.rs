use crate::boxed::Box;
use core::fmt::{self, Debug, Formatter};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem;
use core::ptr::NonNull;

type Link<T> = Option<NonNull<Node<T>>>;

// Arrays of two links are indexed by these, so that one piece of code serves both directions.
const FRONT: usize = 0;
const BACK: usize = 1;

struct Node<T> {
    neighbours: [Link<T>; 2],
    value: T,
}

// A run of nodes, which it does not own.
struct Run<T> {
    ends: [Link<T>; 2],
    len: usize,
}

unsafe impl<T: Send> Send for Run<T> {}
unsafe impl<T: Sync> Sync for Run<T> {}

impl<T> Clone for Run<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Run<T> {}

impl<T> Run<T> {
    const EMPTY: Self = Run { ends: [None, None], len: 0 };

    fn step(&mut self, side: usize) -> Link<T> {
        self.len = self.len.checked_sub(1)?;
        let node = self.ends[side]?;
        self.ends[side] = unsafe { node.as_ref() }.neighbours[1 - side];
        Some(node)
    }

    fn next(&mut self) -> Link<T> {
        self.step(FRONT)
    }

    fn next_back(&mut self) -> Link<T> {
        self.step(BACK)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.len, Some(self.len))
    }

    // Makes two nodes neighbours. Where one is missing, the other becomes that end.
    fn join(&mut self, pair: [Link<T>; 2]) {
        for side in [FRONT, BACK] {
            match pair[side] {
                Some(mut node) => unsafe { node.as_mut() }.neighbours[1 - side] = pair[1 - side],
                None => self.ends[side] = pair[1 - side],
            }
        }
    }

    fn push(&mut self, side: usize, value: T) -> &mut T {
        let mut neighbours = [None, None];
        neighbours[1 - side] = self.ends[side];
        let node = Box::leak(Box::new(Node { neighbours, value }));
        let link = Some(NonNull::from(&mut *node));
        self.join([neighbours[FRONT], link]);
        self.join([link, neighbours[BACK]]);
        self.len += 1;
        &mut node.value
    }

    fn remove(&mut self, node: NonNull<Node<T>>) -> T {
        let node = unsafe { Box::from_raw(node.as_ptr()) };
        self.join(node.neighbours);
        self.len -= 1;
        node.value
    }
}

impl<T: Debug> Debug for Run<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(Iter { inner: *self, marker: PhantomData }).finish()
    }
}

pub struct LinkedList<T> {
    run: Run<T>,
    marker: PhantomData<Box<T>>,
}

impl<T> LinkedList<T> {
    pub const fn new() -> Self {
        LinkedList { run: Run::EMPTY, marker: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.run.len
    }

    pub fn is_empty(&self) -> bool {
        self.run.len == 0
    }

    pub fn clear(&mut self) {
        *self = LinkedList::new();
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.run, marker: PhantomData }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: self.run, marker: PhantomData }
    }

    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|item| *item == *x)
    }

    pub fn front(&self) -> Option<&T> {
        self.iter().next()
    }

    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.iter_mut().next()
    }

    pub fn back(&self) -> Option<&T> {
        self.iter().next_back()
    }

    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.iter_mut().next_back()
    }

    pub fn push_front(&mut self, elt: T) {
        self.run.push(FRONT, elt);
    }

    pub fn push_front_mut(&mut self, elt: T) -> &mut T {
        self.run.push(FRONT, elt)
    }

    pub fn push_back(&mut self, elt: T) {
        self.run.push(BACK, elt);
    }

    pub fn push_back_mut(&mut self, elt: T) -> &mut T {
        self.run.push(BACK, elt)
    }

    pub fn pop_front(&mut self) -> Option<T> {
        Some(self.run.remove(self.run.ends[FRONT]?))
    }

    pub fn pop_back(&mut self) -> Option<T> {
        Some(self.run.remove(self.run.ends[BACK]?))
    }

    pub fn append(&mut self, other: &mut Self) {
        let added = mem::replace(&mut other.run, Run::EMPTY);
        if added.len > 0 {
            self.run.join([self.run.ends[BACK], added.ends[FRONT]]);
            self.run.ends[BACK] = added.ends[BACK];
            self.run.len += added.len;
        }
    }

    pub fn split_off(&mut self, at: usize) -> LinkedList<T> {
        assert!(at <= self.len(), "Cannot split off at a nonexistent index");
        let (mut tail, mut last_kept) = (self.run, None);
        for _ in 0..at {
            last_kept = tail.next();
        }
        self.run.join([last_kept, None]);
        self.run.len = at;
        tail.join([None, tail.ends[FRONT]]);
        LinkedList { run: tail, marker: PhantomData }
    }

    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, filter: F) -> ExtractIf<'_, T, F> {
        ExtractIf { remaining: self.run, list: self, filter }
    }
}

unsafe impl<#[may_dangle] T> Drop for LinkedList<T> {
    fn drop(&mut self) {
        while self.pop_front().is_some() {}
    }
}

impl<T: Clone> Clone for LinkedList<T> {
    fn clone(&self) -> Self {
        self.iter().cloned().collect()
    }
}

impl<T: Debug> Debug for LinkedList<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.run.fmt(f)
    }
}

impl<T> Default for LinkedList<T> {
    fn default() -> Self {
        LinkedList::new()
    }
}

compare_by_items!(LinkedList<T>);

impl<T> Extend<T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        for item in items {
            self.push_back(item);
        }
    }
}

impl<'a, T: 'a + Copy> Extend<&'a T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        for item in items {
            self.push_back(*item);
        }
    }
}

impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut list = Self::new();
        Extend::<T>::extend(&mut list, items);
        list
    }
}

impl<T, const N: usize> From<[T; N]> for LinkedList<T> {
    fn from(items: [T; N]) -> Self {
        Self::from_iter(items)
    }
}

impl<T> IntoIterator for LinkedList<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter(self)
    }
}

impl<'a, T> IntoIterator for &'a LinkedList<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut LinkedList<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}

macro_rules! borrowing_iterator {
    ($name:ident, $item:ty, |$node:ident| $value:expr) => {
        pub struct $name<'a, T: 'a> {
            inner: Run<T>,
            marker: PhantomData<$item>,
        }

        mapped_iterator!(exact ['a, T] $name<'a, T>, $item, |$node| $value);

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                $name { inner: Run::EMPTY, marker: PhantomData }
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.inner).field(&self.inner.len).finish()
            }
        }
    };
}

borrowing_iterator!(Iter, &'a T, |node| unsafe { &(*node.as_ptr()).value });
borrowing_iterator!(IterMut, &'a mut T, |node| unsafe { &mut (*node.as_ptr()).value });

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { ..*self }
    }
}

#[derive(Clone, Debug)]
pub struct IntoIter<T>(LinkedList<T>);

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.pop_front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.run.size_hint()
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        self.0.pop_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> FusedIterator for IntoIter<T> {}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        IntoIter(LinkedList::new())
    }
}

#[must_use]
pub struct ExtractIf<'a, T: 'a, F: 'a> {
    list: &'a mut LinkedList<T>,
    remaining: Run<T>,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        loop {
            let mut node = self.remaining.next()?;
            if (self.filter)(&mut unsafe { node.as_mut() }.value) {
                return Some(self.list.run.remove(node));
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.remaining.len))
    }
}

impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf")
            .field("peek", &Iter { inner: self.remaining, marker: PhantomData }.next())
            .finish_non_exhaustive()
    }
}
