// `Iterator` has the provided methods, and each adapter's struct lives in a submodule with its relatives. Consuming
// methods are plain loops over `next`, which keeps the number of instances to compile low.

mod combining;
mod flatten;
mod iterator;
mod limiting;
mod mapping;
mod peekable;
mod range;
mod sources;
mod traits;
mod wrapping;

pub use self::combining::{Chain, Cycle, Zip, chain, zip};
pub use self::flatten::{FlatMap, Flatten};
pub use self::iterator::Iterator;
pub use self::limiting::{Skip, SkipWhile, StepBy, Take, TakeWhile};
pub use self::mapping::{Filter, FilterMap, Inspect, Map, MapWhile, Scan};
pub use self::peekable::Peekable;
pub use self::range::Step;
pub use self::sources::*;
pub use self::traits::{
    DoubleEndedIterator, ExactSizeIterator, Extend, FromIterator, FusedIterator, IntoIterator, Product, Sum,
};
pub use self::wrapping::{Cloned, Copied, Enumerate, Fuse, Rev};

pub(crate) type SizeHint = (usize, Option<usize>);

pub(crate) fn exactly(length: usize) -> SizeHint {
    (length, Some(length))
}

fn add_hints(left: SizeHint, right: SizeHint) -> SizeHint {
    let upper = if let (Some(left), Some(right)) = (left.1, right.1) { left.checked_add(right) } else { None };
    (left.0.saturating_add(right.0), upper)
}

fn hint_of<I: Iterator>(iter: &Option<I>) -> SizeHint {
    if let Some(iter) = iter { iter.size_hint() } else { exactly(0) }
}

// Takes an item from one end of the iterator in `slot`, which is dropped once it has run out.
macro_rules! take_or_clear {
    ($slot:expr, $($call:tt)*) => {
        match &mut $slot {
            Some(iter) => {
                let item = iter.$($call)*;
                if let None = item {
                    $slot = None;
                }
                item
            }
            None => None,
        }
    };
}

use take_or_clear;
