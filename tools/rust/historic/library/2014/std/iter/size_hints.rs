//! Arithmetic on the bounds of an iterator's length.

use cmp::min;
use num::Saturating;

pub type SizeHint = (uint, Option<uint>);

pub static ENDLESS: SizeHint = (::uint::MAX, None);

pub fn exactly(count: uint) -> SizeHint { (count, Some(count)) }

pub fn at_most((_, upper): SizeHint) -> SizeHint { (0, upper) }

pub fn sum((left_lower, left_upper): SizeHint, (right_lower, right_upper): SizeHint) -> SizeHint {
    let upper = left_upper.and_then(|left| right_upper.and_then(|right| left.checked_add(&right)));
    (left_lower.saturating_add(right_lower), upper)
}

pub fn shorter((left_lower, left_upper): SizeHint, (right_lower, right_upper): SizeHint) -> SizeHint {
    let upper = left_upper.map(|left| min(left, right_upper.unwrap_or(left))).or(right_upper);
    (min(left_lower, right_lower), upper)
}

pub fn without((lower, upper): SizeHint, count: uint) -> SizeHint {
    (lower.saturating_sub(count), upper.map(|bound| bound.saturating_sub(count)))
}
