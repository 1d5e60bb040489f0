// Iterators over the parts that a predicate separates.

use super::chunks::Cut;
use crate::fmt::Debug;
use crate::iter::{FusedIterator, SizeHint};
use crate::mem::take;

// Implements the iterator traits by the struct's `step`, which takes a part from the front or the back.
macro_rules! by_steps {
    ($name:ident, $slice:ty, [$($predicate:tt)*], $forward:expr $(, $both_ends:ident)?) => {
        impl<'a, T, P: $($predicate)*> Iterator for $name<'a, T, P> {
            type Item = $slice;

            fn next(&mut self) -> Option<$slice> {
                self.step($forward)
            }

            fn size_hint(&self) -> SizeHint {
                self.hint()
            }
        }

        impl<T, P: $($predicate)*> FusedIterator for $name<'_, T, P> {}

        by_steps!(@back $($both_ends)?, $name, $slice, [$($predicate)*], $forward);
    };
    (@back , $($ignored:tt)*) => {};
    (@back both_ends, $name:ident, $slice:ty, [$($predicate:tt)*], $forward:expr) => {
        impl<'a, T, P: $($predicate)*> DoubleEndedIterator for $name<'a, T, P> {
            fn next_back(&mut self) -> Option<$slice> {
                self.step(!$forward)
            }
        }
    };
}

macro_rules! limited {
    ($name:ident $method:ident, $split:ident $split_method:ident, $forward:expr $(, $mut:ident)?) => {
        #[must_use]
        pub struct $name<'a, T: 'a, P: FnMut(&T) -> bool> {
            iter: $split<'a, T, P>,
            count: usize,
        }

        impl<T> [T] {
            pub fn $method<F: FnMut(&T) -> bool>(&$($mut)? self, n: usize, pred: F) -> $name<'_, T, F> {
                $name { iter: self.$split_method(pred), count: n }
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> $name<'a, T, P> {
            fn step(&mut self, from_front: bool) -> Option<&'a $($mut)? [T]> {
                self.count = self.count.checked_sub(1)?;
                if self.count == 0 { self.iter.finish() } else { self.iter.step(from_front) }
            }

            fn hint(&self) -> SizeHint {
                let (lower, upper) = self.iter.hint();
                (lower.min(self.count), upper.min(Some(self.count)))
            }
        }

        by_steps!($name, &'a $($mut)? [T], [FnMut(&T) -> bool], $forward);
        unsupported_debug!([T: Debug, P: FnMut(&T) -> bool] $name<'_, T, P>);
    };
}

macro_rules! separated {
    ($name:ident $method:ident, $forward:expr $(, $mut:ident)?) => {
        #[must_use]
        pub struct $name<'a, T: 'a, P: FnMut(&T) -> bool> {
            v: &'a $($mut)? [T],
            pred: P,
            finished: bool,
        }

        impl<T> [T] {
            pub fn $method<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $name<'_, T, F> {
                $name { v: self, pred, finished: false }
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> $name<'a, T, P> {
            fn finish(&mut self) -> Option<&'a $($mut)? [T]> {
                if crate::mem::replace(&mut self.finished, true) { None } else { Some(take(&mut self.v)) }
            }

            fn step(&mut self, from_front: bool) -> Option<&'a $($mut)? [T]> {
                let Some(count) = distance(self.v, from_front, &mut self.pred) else { return self.finish() };
                let part = self.v.cut(from_front, count);
                self.v.cut(from_front, 1);
                Some(part)
            }

            fn hint(&self) -> SizeHint {
                if self.finished { (0, Some(0)) } else { (1, Some(self.v.len() + 1)) }
            }
        }

        by_steps!($name, &'a $($mut)? [T], [FnMut(&T) -> bool], $forward, both_ends);
        debug_fields!([T: Debug, P: FnMut(&T) -> bool] $name<'_, T, P>: v finished);
    };
}

// How many elements lie between one end and the nearest that satisfies the predicate.
fn distance<T>(slice: &[T], from_front: bool, predicate: impl FnMut(&T) -> bool) -> Option<usize> {
    if from_front { slice.iter().position(predicate) } else { slice.iter().rev().position(predicate) }
}

// Parts that together hold every element. `$is_cut` tells whether a part ends between two neighbours.
macro_rules! grouped {
    ($name:ident $method:ident, [$($predicate:tt)*], |$pred:ident, $pair:ident| $is_cut:expr $(, $mut:ident)?) => {
        #[must_use]
        pub struct $name<'a, T: 'a, P> {
            slice: &'a $($mut)? [T],
            predicate: P,
        }

        impl<T> [T] {
            pub fn $method<F: $($predicate)*>(&$($mut)? self, pred: F) -> $name<'_, T, F> {
                $name { slice: self, predicate: pred }
            }
        }

        impl<'a, T, P: $($predicate)*> $name<'a, T, P> {
            fn step(&mut self, from_front: bool) -> Option<&'a $($mut)? [T]> {
                let pair_count = self.slice.len().checked_sub(1)?;
                let ($pred, mut pairs) = (&mut self.predicate, self.slice.windows(2));
                let is_cut = |$pair: &[T]| $is_cut;
                let joined = if from_front { pairs.position(is_cut) } else { pairs.rev().position(is_cut) };
                Some(self.slice.cut(from_front, joined.unwrap_or(pair_count) + 1))
            }

            fn hint(&self) -> SizeHint {
                (self.slice.len().min(1), Some(self.slice.len()))
            }
        }

        by_steps!($name, &'a $($mut)? [T], [$($predicate)*], true, both_ends);
    };
}

separated!(Split split, true);
separated!(SplitMut split_mut, true, mut);
separated!(RSplit rsplit, false);
separated!(RSplitMut rsplit_mut, false, mut);
limited!(SplitN splitn, Split split, true);
limited!(SplitNMut splitn_mut, SplitMut split_mut, true, mut);
limited!(RSplitN rsplitn, Split split, false);
limited!(RSplitNMut rsplitn_mut, SplitMut split_mut, false, mut);
grouped!(SplitInclusive split_inclusive, [FnMut(&T) -> bool], |is_last, pair| is_last(&pair[0]));
grouped!(SplitInclusiveMut split_inclusive_mut, [FnMut(&T) -> bool], |is_last, pair| is_last(&pair[0]), mut);
grouped!(ChunkBy chunk_by, [FnMut(&T, &T) -> bool], |joins, pair| !joins(&pair[0], &pair[1]));
grouped!(ChunkByMut chunk_by_mut, [FnMut(&T, &T) -> bool], |joins, pair| !joins(&pair[0], &pair[1]), mut);
clone_fields!([T, P: Clone + FnMut(&T) -> bool] Split<'_, T, P>: v pred finished);
clone_fields!([T, P: Clone + FnMut(&T) -> bool] RSplit<'_, T, P>: v pred finished);
clone_fields!([T, P: Clone] SplitInclusive<'_, T, P>: slice predicate);
clone_fields!([T, P: Clone] ChunkBy<'_, T, P>: slice predicate);
debug_fields!([T: Debug, P] ChunkBy<'_, T, P>: slice);
debug_fields!([T: Debug, P] ChunkByMut<'_, T, P>: slice);
unsupported_debug!([T: Debug, P] SplitInclusive<'_, T, P>);
unsupported_debug!([T: Debug, P] SplitInclusiveMut<'_, T, P>);
