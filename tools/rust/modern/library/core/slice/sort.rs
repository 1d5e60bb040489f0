// Sorting and selecting without a heap: quicksort, with heapsort against bad pivots. Elements move only by swaps, so
// a comparison that panics loses none of them.

use crate::cmp::Ordering;

// A native build keeps equal elements in order in slices up to this length, and examples show that.
const INSERTION_LIMIT: usize = 20;

fn insertion_sort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    for mut index in 1..v.len() {
        while index > 0 && is_less(&v[index], &v[index - 1]) {
            v.swap(index, index - 1);
            index -= 1;
        }
    }
}

fn heapsort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    let mut sift_down = |heap: &mut [T], mut parent: usize| {
        while 2 * parent + 1 < heap.len() {
            let left = 2 * parent + 1;
            let child = left + (left + 1 < heap.len() && is_less(&heap[left], &heap[left + 1])) as usize;
            if !is_less(&heap[parent], &heap[child]) {
                break;
            }
            heap.swap(parent, child);
            parent = child;
        }
    };
    let (mut unsifted, mut end) = (v.len() / 2, v.len());
    while end > 1 {
        if unsifted > 0 {
            unsifted -= 1;
        } else {
            end -= 1;
            v.swap(0, end);
        }
        sift_down(v.split_at_mut(end).0, unsifted);
    }
}

// Gives the final position of a pivot. Both scans stop at its equals, which keeps the halves even.
fn partition<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    let (first, middle, last) = (v.len() / 4, v.len() / 2, v.len() / 4 * 3);
    let rises = is_less(&v[first], &v[middle]);
    let median = if rises == is_less(&v[middle], &v[last]) {
        middle
    } else if rises == is_less(&v[first], &v[last]) {
        last
    } else {
        first
    };
    v.swap(0, median);
    let (mut low, mut high) = (1, v.len() - 1);
    loop {
        while low <= high && is_less(&v[low], &v[0]) {
            low += 1;
        }
        while low <= high && is_less(&v[0], &v[high]) {
            high -= 1;
        }
        if low >= high {
            break;
        }
        v.swap(low, high);
        low += 1;
        high -= 1;
    }
    v.swap(0, high);
    high
}

// Sorts all of `v`, or only so far that the element at `wanted` is in its place.
fn quicksort<T>(mut v: &mut [T], mut wanted: Option<usize>, mut depth: u32, is_less: &mut impl FnMut(&T, &T) -> bool) {
    while v.len() > INSERTION_LIMIT {
        if depth == 0 {
            return heapsort(v, is_less);
        }
        depth -= 1;
        let pivot = partition(v, is_less);
        let (before, rest) = v.split_at_mut(pivot);
        v = rest.split_at_mut(1).1;
        match wanted {
            None => quicksort(before, None, depth, is_less),
            Some(index) if index < pivot => v = before,
            Some(index) if index > pivot => wanted = Some(index - pivot - 1),
            Some(_) => return,
        }
    }
    insertion_sort(v, is_less);
}

fn sort<T>(v: &mut [T], wanted: Option<usize>, mut is_less: impl FnMut(&T, &T) -> bool) {
    let depth = 2 * (usize::BITS - v.len().leading_zeros());
    quicksort(v, wanted, depth, &mut is_less);
}

fn select<T>(v: &mut [T], index: usize, is_less: impl FnMut(&T, &T) -> bool) -> (&mut [T], &mut T, &mut [T]) {
    assert!(index < v.len(), "partition_at_index index {index} greater than length of slice {}", v.len());
    sort(v, Some(index), is_less);
    let (before, rest) = v.split_at_mut(index);
    let (selected, after) = rest.split_at_mut(1);
    (before, &mut selected[0], after)
}

impl<T> [T] {
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        sort(self, None, T::lt)
    }

    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort(self, None, |a, b| compare(a, b).is_lt())
    }

    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        sort(self, None, |a, b| f(a) < f(b))
    }

    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        select(self, index, T::lt)
    }

    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        mut compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        select(self, index, |a, b| compare(a, b).is_lt())
    }

    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut f: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        select(self, index, |a, b| f(a) < f(b))
    }
}
