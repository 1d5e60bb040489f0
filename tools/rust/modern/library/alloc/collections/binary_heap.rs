use super::TryReserveError;
use crate::vec::{self, Vec};
use core::fmt::{self, Debug, Formatter};
use core::ops::{Deref, DerefMut};
use core::{mem, slice};

#[derive(Clone)]
pub struct BinaryHeap<T> {
    items: Vec<T>,
}

// The child of `parent` that is not smaller than its sibling. Which of two equal items comes out first is visible to
// programs, and the right one agrees with rustc.
fn greater_child<T: Ord>(items: &[T], parent: usize) -> Option<usize> {
    let left = 2 * parent + 1;
    if left >= items.len() {
        None
    } else if left + 1 < items.len() && items[left] <= items[left + 1] {
        Some(left + 1)
    } else {
        Some(left)
    }
}

fn sift_up<T: Ord>(items: &mut [T], mut at: usize) {
    while at > 0 && !(items[at] <= items[(at - 1) >> 1]) {
        items.swap(at, (at - 1) >> 1);
        at = (at - 1) >> 1;
    }
}

fn sift_down<T: Ord>(items: &mut [T], mut at: usize) {
    while let Some(child) = greater_child(items, at) {
        if items[at] >= items[child] {
            break;
        }
        items.swap(at, child);
        at = child;
    }
}

impl<T> BinaryHeap<T> {
    pub const fn new() -> BinaryHeap<T> {
        BinaryHeap { items: Vec::new() }
    }

    pub fn with_capacity(capacity: usize) -> BinaryHeap<T> {
        BinaryHeap { items: Vec::with_capacity(capacity) }
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.items.iter() }
    }

    pub fn peek(&self) -> Option<&T> {
        self.items.first()
    }

    pub fn capacity(&self) -> usize {
        self.items.capacity()
    }

    pub fn reserve(&mut self, additional: usize) {
        self.items.reserve(additional)
    }

    pub fn reserve_exact(&mut self, additional: usize) {
        self.items.reserve_exact(additional)
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.items.try_reserve(additional)
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.items.try_reserve_exact(additional)
    }

    pub fn shrink_to_fit(&mut self) {
        self.items.shrink_to_fit()
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.items.shrink_to(min_capacity)
    }

    pub fn as_slice(&self) -> &[T] {
        &self.items
    }

    pub fn into_vec(self) -> Vec<T> {
        self.items
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.items.drain(..) }
    }

    pub fn clear(&mut self) {
        self.items.clear()
    }
}

impl<T: Ord> BinaryHeap<T> {
    pub fn push(&mut self, item: T) {
        let at = self.len();
        self.items.push(item);
        sift_up(&mut self.items, at);
    }

    // The last item replaces the top. It belongs near the bottom, so it goes all the way down and then back up.
    pub fn pop(&mut self) -> Option<T> {
        if self.is_empty() {
            return None;
        }
        let top = self.items.swap_remove(0);
        let mut at = 0;
        while let Some(child) = greater_child(&self.items, at) {
            self.items.swap(at, child);
            at = child;
        }
        sift_up(&mut self.items, at);
        Some(top)
    }

    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> {
        if self.is_empty() { None } else { Some(PeekMut { heap: self, is_changed: false }) }
    }

    pub fn into_sorted_vec(mut self) -> Vec<T> {
        for end in (1..self.len()).rev() {
            self.items.swap(0, end);
            sift_down(&mut self.items[..end], 0);
        }
        self.items
    }

    // The items before `start` form a heap already.
    fn repair_from(&mut self, start: usize) {
        let len = self.len();
        if start < len - start {
            for at in (0..len / 2).rev() {
                sift_down(&mut self.items, at);
            }
        } else {
            for at in start..len {
                sift_up(&mut self.items, at);
            }
        }
    }

    pub fn append(&mut self, other: &mut Self) {
        if self.len() < other.len() {
            mem::swap(self, other);
        }
        let start = self.len();
        self.items.append(&mut other.items);
        self.repair_from(start);
    }

    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) {
        self.items.retain(f);
        self.repair_from(0);
    }
}

impl<T: Debug> Debug for BinaryHeap<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.items.fmt(f)
    }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> Self {
        BinaryHeap::new()
    }
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let start = self.len();
        Extend::<T>::extend(&mut self.items, items);
        self.repair_from(start);
    }
}

impl<'a, T: 'a + Ord + Copy> Extend<&'a T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        Extend::<T>::extend(self, items.into_iter().copied())
    }
}

impl<T: Ord> From<Vec<T>> for BinaryHeap<T> {
    fn from(items: Vec<T>) -> Self {
        let mut heap = BinaryHeap { items };
        heap.repair_from(0);
        heap
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> {
    fn from(items: [T; N]) -> Self {
        BinaryHeap::from(Vec::from(items))
    }
}

impl<T> From<BinaryHeap<T>> for Vec<T> {
    fn from(heap: BinaryHeap<T>) -> Vec<T> {
        heap.items
    }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        BinaryHeap::from(Vec::from_iter(items))
    }
}

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.items.into_iter() }
    }
}

impl<'a, T> IntoIterator for &'a BinaryHeap<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

pub struct PeekMut<'a, T: 'a + Ord> {
    heap: &'a mut BinaryHeap<T>,
    is_changed: bool,
}

impl<'a, T: Ord> PeekMut<'a, T> {
    pub fn pop(mut this: PeekMut<'a, T>) -> T {
        this.is_changed = false;
        this.heap.pop().unwrap()
    }
}

impl<T: Ord> Deref for PeekMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.heap.items[0]
    }
}

impl<T: Ord> DerefMut for PeekMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.is_changed = true;
        &mut self.heap.items[0]
    }
}

impl<T: Ord> Drop for PeekMut<'_, T> {
    fn drop(&mut self) {
        if self.is_changed {
            sift_down(&mut self.heap.items, 0);
        }
    }
}

impl<T: Ord + Debug> Debug for PeekMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PeekMut").field(&**self).finish()
    }
}

pub struct Iter<'a, T: 'a> {
    inner: slice::Iter<'a, T>,
}

#[derive(Clone)]
pub struct IntoIter<T> {
    inner: vec::IntoIter<T>,
}

#[derive(Debug)]
pub struct Drain<'a, T: 'a> {
    inner: vec::Drain<'a, T>,
}

mapped_iterator!(exact ['a, T] Iter<'a, T>, &'a T, |item| item);
mapped_iterator!(exact [T] IntoIter<T>, T, |item| item);
mapped_iterator!(exact [T] Drain<'_, T>, T, |item| item);

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { inner: self.inner.clone() }
    }
}

impl<T> Default for Iter<'_, T> {
    fn default() -> Self {
        Iter { inner: Default::default() }
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        IntoIter { inner: Default::default() }
    }
}

impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.inner.fmt(f)
    }
}

impl<T: Debug> Debug for IntoIter<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.inner.fmt(f)
    }
}
