// Comparisons of scalars and references.

use super::Ordering::{self, Equal, Greater, Less};

macro_rules! partial_order {
    ($t:ty) => {
        impl PartialEq for $t {
            fn eq(&self, other: &$t) -> bool {
                *self == *other
            }

            fn ne(&self, other: &$t) -> bool {
                *self != *other
            }
        }

        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> {
                if *self < *other {
                    Some(Less)
                } else if *self == *other {
                    Some(Equal)
                } else if *self > *other {
                    Some(Greater)
                } else {
                    None
                }
            }

            fn lt(&self, other: &$t) -> bool {
                *self < *other
            }

            fn le(&self, other: &$t) -> bool {
                *self <= *other
            }

            fn gt(&self, other: &$t) -> bool {
                *self > *other
            }

            fn ge(&self, other: &$t) -> bool {
                *self >= *other
            }
        }
    };
}

macro_rules! total_order {
    ($t:ty) => {
        impl Eq for $t {}

        impl Ord for $t {
            fn cmp(&self, other: &$t) -> Ordering {
                if *self < *other {
                    Less
                } else if *self == *other {
                    Equal
                } else {
                    Greater
                }
            }

            #[track_caller]
            fn clamp(self, min: $t, max: $t) -> $t {
                if min > max {
                    empty_interval(&min, &max)
                } else if self < min {
                    min
                } else if self > max {
                    max
                } else {
                    self
                }
            }
        }
    };
}

#[track_caller]
fn empty_interval(min: &dyn crate::fmt::Debug, max: &dyn crate::fmt::Debug) -> ! {
    panic!("min > max. min = {min:?}, max = {max:?}")
}

each_number!(partial_order);
each!(partial_order: bool, char);
each_integer!(total_order);
each!(total_order: bool, char);

macro_rules! always_equal {
    ($t:ty) => {
        impl PartialEq for $t {
            fn eq(&self, _: &$t) -> bool {
                true
            }
        }

        impl Eq for $t {}

        impl PartialOrd for $t {
            fn partial_cmp(&self, _: &$t) -> Option<Ordering> {
                Some(Equal)
            }
        }

        impl Ord for $t {
            fn cmp(&self, _: &$t) -> Ordering {
                Equal
            }
        }
    };
}

each!(always_equal: (), !);

macro_rules! equal_referents {
    ($left:ty, $right:ty) => {
        impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                A::eq(&**self, &**other)
            }

            fn ne(&self, other: &$right) -> bool {
                A::ne(&**self, &**other)
            }
        }
    };
}

equal_referents!(&A, &B);
equal_referents!(&A, &mut B);
equal_referents!(&mut A, &B);
equal_referents!(&mut A, &mut B);

macro_rules! ordered_referents {
    ($left:ty, $right:ty) => {
        impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                A::partial_cmp(&**self, &**other)
            }

            fn lt(&self, other: &$right) -> bool {
                A::lt(&**self, &**other)
            }

            fn le(&self, other: &$right) -> bool {
                A::le(&**self, &**other)
            }

            fn gt(&self, other: &$right) -> bool {
                A::gt(&**self, &**other)
            }

            fn ge(&self, other: &$right) -> bool {
                A::ge(&**self, &**other)
            }
        }

        impl<A: ?Sized + Eq> Eq for $left {}

        impl<A: ?Sized + Ord> Ord for $left {
            fn cmp(&self, other: &Self) -> Ordering {
                A::cmp(&**self, &**other)
            }
        }
    };
}

ordered_referents!(&A, &B);
ordered_referents!(&mut A, &mut B);
