//! Equality and order. `Eq` and `Ord` are partial, and the `Total` traits promise more.

#[lang = "eq"]
pub trait Eq {
    fn eq(&self, other: &Self) -> bool;
    fn ne(&self, other: &Self) -> bool { !self.eq(other) }
}

pub trait TotalEq: Eq {
    /// A derived impl calls this on each field, which makes the compiler demand `TotalEq` of them.
    fn assert_receiver_is_total_eq(&self) {}
}

#[lang = "ord"]
pub trait Ord: Eq {
    fn lt(&self, other: &Self) -> bool;
    fn le(&self, other: &Self) -> bool { !other.lt(self) }
    fn gt(&self, other: &Self) -> bool { other.lt(self) }
    fn ge(&self, other: &Self) -> bool { !self.lt(other) }
}

pub trait TotalOrd: TotalEq + Ord {
    fn cmp(&self, other: &Self) -> Ordering;
}

/// Equality between values of different types.
pub trait Equiv<T> {
    fn equiv(&self, other: &T) -> bool;
}

#[deriving(Clone, Eq, Show)]
pub enum Ordering { Less = -1, Equal = 0, Greater = 1 }

impl TotalEq for Ordering {}

impl Ord for Ordering {
    fn lt(&self, other: &Ordering) -> bool { (*self as int) < (*other as int) }
}

impl TotalOrd for Ordering {
    fn cmp(&self, other: &Ordering) -> Ordering { (*self as int).cmp(&(*other as int)) }
}

pub fn lexical_ordering(first: Ordering, tie_breaker: Ordering) -> Ordering {
    if first == Equal { tie_breaker } else { first }
}

pub fn min<T: TotalOrd>(left: T, right: T) -> T { if left < right { left } else { right } }

pub fn max<T: TotalOrd>(left: T, right: T) -> T { if left > right { left } else { right } }
