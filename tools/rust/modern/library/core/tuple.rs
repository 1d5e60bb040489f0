// The traits of tuples of up to twelve elements. The compiler provides `Clone` and `Copy`.

use crate::cmp::Ordering::{self, Equal};
use crate::fmt::{self, Debug, Formatter};

// Repeats its second argument once for each repetition of the first.
macro_rules! second {
    ($ignored:tt $kept:tt) => {
        $kept
    };
}

macro_rules! tuple {
    ($($t:ident $u:ident $n:tt)+) => {
        impl<$($t: PartialEq),+> PartialEq for ($($t,)+) {
            fn eq(&self, other: &Self) -> bool {
                $(self.$n == other.$n)&&+
            }
        }

        impl<$($t: Eq),+> Eq for ($($t,)+) {}

        impl<$($t: PartialOrd),+> PartialOrd for ($($t,)+) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match $t::partial_cmp(&self.$n, &other.$n) {
                    Some(Equal) => {}
                    unequal => return unequal,
                })+
                Some(Equal)
            }
        }

        impl<$($t: Ord),+> Ord for ($($t,)+) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match $t::cmp(&self.$n, &other.$n) {
                    Equal => {}
                    unequal => return unequal,
                })+
                Equal
            }
        }

        impl<$($t: Default),+> Default for ($($t,)+) {
            fn default() -> Self {
                ($($t::default(),)+)
            }
        }

        impl<$($t: Debug),+> Debug for ($($t,)+) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple_fields("", &[$(&self.$n),+])
            }
        }

        impl<$($t, $u: Extend<$t>),+> Extend<($($t,)+)> for ($($u,)+) {
            fn extend<T: IntoIterator<Item = ($($t,)+)>>(&mut self, iter: T) {
                for item in iter {
                    $(self.$n.extend(Some(item.$n));)+
                }
            }
        }

        impl<$($t, $u: Default + Extend<$t>),+> FromIterator<($($t,)+)> for ($($u,)+) {
            fn from_iter<T: IntoIterator<Item = ($($t,)+)>>(iter: T) -> Self {
                let mut collections = Self::default();
                collections.extend(iter);
                collections
            }
        }
    };
}

each_tuple!(tuple);

macro_rules! array_conversions {
    ($length:tt: $($element:ident)+) => {
        impl<T> From<[T; $length]> for ($(second!($element T),)+) {
            fn from([$($element),+]: [T; $length]) -> Self {
                ($($element,)+)
            }
        }

        impl<T> From<($(second!($element T),)+)> for [T; $length] {
            fn from(($($element,)+): ($(second!($element T),)+)) -> Self {
                [$($element),+]
            }
        }
    };
}

array_conversions!(1: a);
array_conversions!(2: a b);
array_conversions!(3: a b c);
array_conversions!(4: a b c d);
array_conversions!(5: a b c d e);
array_conversions!(6: a b c d e f);
array_conversions!(7: a b c d e f g);
array_conversions!(8: a b c d e f g h);
array_conversions!(9: a b c d e f g h i);
array_conversions!(10: a b c d e f g h i j);
array_conversions!(11: a b c d e f g h i j k);
array_conversions!(12: a b c d e f g h i j k l);
