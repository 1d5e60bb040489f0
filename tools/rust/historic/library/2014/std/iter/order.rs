//! Comparing sequences as a dictionary orders words.

/// The items at the first position where the sequences differ. An ended sequence gives `None`, which orders first.
fn first_difference<A: Eq, I: Iterator<A>>(mut left: I, mut right: I) -> (Option<A>, Option<A>) {
    loop {
        let (left_item, right_item) = (left.next(), right.next());
        if left_item.is_none() || left_item != right_item { return (left_item, right_item); }
    }
}

pub fn eq<A: Eq, I: Iterator<A>>(left: I, right: I) -> bool {
    let (left_item, right_item) = first_difference::<A, I>(left, right);
    left_item.is_none() && right_item.is_none()
}

pub fn ne<A: Eq, I: Iterator<A>>(left: I, right: I) -> bool { !eq::<A, I>(left, right) }

pub fn equals<A: TotalEq, I: Iterator<A>>(left: I, right: I) -> bool { eq::<A, I>(left, right) }

pub fn cmp<A: TotalOrd, I: Iterator<A>>(left: I, right: I) -> Ordering {
    let (left_item, right_item) = first_difference::<A, I>(left, right);
    left_item.cmp(&right_item)
}

macro_rules! comparisons(($($name:ident)*) => ($(
    pub fn $name<A: Ord, I: Iterator<A>>(left: I, right: I) -> bool {
        match first_difference::<A, I>(left, right) {
            (Some(left_item), Some(right_item)) => left_item.$name(&right_item),
            (left_item, right_item) => left_item.is_some().$name(&right_item.is_some())
        }
    }
)*))

comparisons!(lt le gt ge)
