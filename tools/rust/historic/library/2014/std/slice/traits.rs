//! The common traits of slices, `~[T]` and `Vec`.

use base::intrinsics::{length_of, vec_push};
use default::Default;
use fmt;
use hash::Hash;
use iter::order;
use slice::{cloned, push_clones};

macro_rules! sequences(($($Sequence:ty),*) => ($(
    impl<'a, T: Eq> Eq for $Sequence {
        fn eq(&self, other: &$Sequence) -> bool { equal(self.as_slice(), other.as_slice()) }
    }

    impl<'a, T: TotalEq> TotalEq for $Sequence {}

    impl<'a, T: Ord> Ord for $Sequence {
        fn lt(&self, other: &$Sequence) -> bool { order::lt(self.iter(), other.iter()) }
        fn le(&self, other: &$Sequence) -> bool { order::le(self.iter(), other.iter()) }
        fn ge(&self, other: &$Sequence) -> bool { order::ge(self.iter(), other.iter()) }
    }

    impl<'a, T: TotalOrd> TotalOrd for $Sequence {
        fn cmp(&self, other: &$Sequence) -> Ordering { order::cmp(self.iter(), other.iter()) }
    }
)*))

sequences!(&'a [T], ~[T], Vec<T>)

fn equal<T: Eq>(left: &[T], right: &[T]) -> bool {
    left.len() == right.len() && range(0, left.len()).all(|index| left[index] == right[index])
}

macro_rules! printed_and_hashed(($($Sequence:ty),*) => ($(
    impl<'a, T: fmt::Show> fmt::Show for $Sequence {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { show(self.as_slice(), f) }
    }

    impl<'a, S: Writer, T: Hash<S>> Hash<S> for $Sequence {
        fn hash(&self, state: &mut S) {
            self.len().hash(state);
            for item in self.iter() { (*item).hash(state); }
        }
    }
)*))

printed_and_hashed!(&'a [T], &'a mut [T], ~[T], Vec<T>)

/// `{:#}` leaves out the brackets.
fn show<T: fmt::Show>(items: &[T], f: &mut fmt::Formatter) -> fmt::Result {
    let (open, close) = if f.has_flag(fmt::parse::FlagAlternate) { ("", "") } else { ("[", "]") };
    fmt::rt::write_list(f, open, items.iter(), close)
}

macro_rules! built_in(($($Sequence:ty),*) => ($(
    impl<'a, T> Container for $Sequence {
        fn len(&self) -> uint { length_of(self) }
    }

    impl<'a, T: Eq, V: Vector<T>> Equiv<V> for $Sequence {
        fn equiv(&self, other: &V) -> bool { equal(*self, other.as_slice()) }
    }

    impl<'a, T: Clone, V: Vector<T>> Add<V, ~[T]> for $Sequence {
        fn add(&self, other: &V) -> ~[T] {
            let mut sum = cloned(*self);
            push_clones(&mut sum, other.as_slice());
            sum
        }
    }
)*))

built_in!(&'a [T], ~[T])

impl<'a, T> Default for &'a [T] {
    fn default() -> &'a [T] { &[] }
}

impl<T> Default for ~[T] {
    fn default() -> ~[T] { ~[] }
}

impl<T: Clone> Clone for ~[T] {
    fn clone(&self) -> ~[T] { cloned(*self) }
}

impl<'a, T> Clone for &'a [T] {
    fn clone(&self) -> &'a [T] { *self }
}

impl<T> FromIterator<T> for ~[T] {
    fn from_iter<I: Iterator<T>>(mut items: I) -> ~[T] {
        let mut vector: ~[T] = ~[];
        for item in items { vec_push(&mut vector, item); }
        vector
    }
}
