//! Binary heaps with the greatest item on top.

use std::mem::replace;

pub use std::slice::Items;

#[deriving(Clone)]
pub struct PriorityQueue<T> { heap: Vec<T> }

impl<T: Ord> PriorityQueue<T> {
    pub fn new() -> PriorityQueue<T> { PriorityQueue::with_capacity(0) }
    pub fn with_capacity(capacity: uint) -> PriorityQueue<T> { PriorityQueue { heap: Vec::with_capacity(capacity) } }

    pub fn from_vec(items: Vec<T>) -> PriorityQueue<T> {
        let mut queue = PriorityQueue { heap: items };
        for index in range(0, queue.len() / 2).rev() { queue.sink(index); }
        queue
    }

    pub fn capacity(&self) -> uint { self.heap.capacity() }
    pub fn reserve(&mut self, capacity: uint) { self.heap.reserve(capacity) }
    pub fn reserve_exact(&mut self, capacity: uint) { self.heap.reserve_exact(capacity) }
    pub fn iter<'a>(&'a self) -> Items<'a, T> { self.heap.iter() }
    pub fn top<'a>(&'a self) -> &'a T { self.heap.get(0) }
    pub fn maybe_top<'a>(&'a self) -> Option<&'a T> { self.heap.as_slice().head() }
    pub fn to_vec(self) -> Vec<T> { self.heap }

    pub fn to_sorted_vec(mut self) -> Vec<T> {
        let mut items = Vec::from_fn(self.len(), |_| self.pop());
        items.reverse();
        items
    }

    pub fn push(&mut self, item: T) {
        self.heap.push(item);
        let mut index = self.len() - 1;
        while index > 0 && self.outranks(index, (index - 1) / 2) {
            self.heap.as_mut_slice().swap(index, (index - 1) / 2);
            index = (index - 1) / 2;
        }
    }

    pub fn pop(&mut self) -> T { self.maybe_pop().unwrap() }

    pub fn maybe_pop(&mut self) -> Option<T> {
        let top = self.heap.swap_remove(0);
        self.sink(0);
        top
    }

    pub fn replace(&mut self, item: T) -> T {
        let top = replace(self.heap.get_mut(0), item);
        self.sink(0);
        top
    }

    pub fn push_pop(&mut self, item: T) -> T {
        if !self.is_empty() && *self.top() > item { self.replace(item) } else { item }
    }

    fn outranks(&self, index: uint, other: uint) -> bool {
        index < self.len() && *self.heap.get(index) > *self.heap.get(other)
    }

    fn sink(&mut self, start: uint) {
        let mut index = start;
        loop {
            let left = 2 * index + 1;
            let child = if self.outranks(left + 1, left) { left + 1 } else { left };
            if !self.outranks(child, index) { return; }
            self.heap.as_mut_slice().swap(index, child);
            index = child;
        }
    }
}

impl<T: Ord> Container for PriorityQueue<T> {
    fn len(&self) -> uint { self.heap.len() }
}

impl<T: Ord> Mutable for PriorityQueue<T> {
    fn clear(&mut self) { self.heap.clear() }
}

impl<T: Ord> FromIterator<T> for PriorityQueue<T> {
    fn from_iter<I: Iterator<T>>(items: I) -> PriorityQueue<T> {
        let mut queue: PriorityQueue<T> = PriorityQueue::new();
        queue.extend(items);
        queue
    }
}

impl<T: Ord> Extendable<T> for PriorityQueue<T> {
    fn extend<I: Iterator<T>>(&mut self, mut items: I) {
        for item in items { self.push(item); }
    }
}
