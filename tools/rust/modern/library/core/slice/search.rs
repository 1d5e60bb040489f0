// Looking for elements, and at their order.

use crate::cmp::Ordering;

// What `strip_prefix` takes. Unlike a plain `&[T]` parameter, it does not let a `&Vec<T>` coerce.
pub trait SlicePattern {
    type Item;

    fn elements(pattern: &Self) -> &[Self::Item];
}

impl<T> SlicePattern for [T] {
    type Item = T;

    fn elements(pattern: &[T]) -> &[T] {
        pattern
    }
}

impl<T, const N: usize> SlicePattern for [T; N] {
    type Item = T;

    fn elements(pattern: &[T; N]) -> &[T] {
        pattern
    }
}

impl<T> [T] {
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        self.iter().any(|element| *element == *x)
    }

    pub fn starts_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.strip_prefix(needle).is_some()
    }

    pub fn ends_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.strip_suffix(needle).is_some()
    }

    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        let prefix = P::elements(prefix);
        let (front, rest) = self.split_at_checked(prefix.len())?;
        (*front == *prefix).then_some(rest)
    }

    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        let suffix = P::elements(suffix);
        let (rest, back) = self.split_at(self.len().checked_sub(suffix.len())?);
        (*back == *suffix).then_some(rest)
    }

    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| T::cmp(element, x))
    }

    // Of several equal elements this finds the last, as a native build does.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let (mut low, mut high, mut is_found) = (0, self.len(), false);
        while low < high {
            let middle = low + (high - low) / 2;
            match f(&self[middle]) {
                Ordering::Greater => high = middle,
                order => (low, is_found) = (middle + 1, order.is_eq()),
            }
        }
        if is_found { Ok(low - 1) } else { Err(low) }
    }

    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&f(element), b))
    }

    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(index) | Err(index)) =
            self.binary_search_by(|element| if pred(element) { Ordering::Less } else { Ordering::Greater });
        index
    }

    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }

    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        self.iter().is_sorted_by(|left, right| compare(*left, *right))
    }

    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool {
        self.iter().is_sorted_by_key(f)
    }
}
