//! Copying and comparing numbers, characters and booleans through traits.

use default::Default;

macro_rules! scalars(($($T:ident = $default:expr),*) => ($(
    impl Clone for $T { fn clone(&self) -> $T { *self } }
    impl Default for $T { fn default() -> $T { $default } }
    impl Eq for $T { fn eq(&self, other: &$T) -> bool { *self == *other } }
)*))

scalars!(
    int = 0, i8 = 0, i16 = 0, i32 = 0, i64 = 0, uint = 0, u8 = 0, u16 = 0, u32 = 0, u64 = 0,
    f32 = 0.0, f64 = 0.0, char = '\x00', bool = false
)

macro_rules! totally_ordered(($($T:ident)*) => ($(
    impl TotalEq for $T {}
    impl Ord for $T { fn lt(&self, other: &$T) -> bool { *self < *other } }
    impl TotalOrd for $T { fn cmp(&self, other: &$T) -> Ordering { ordering(*self < *other, *self == *other) } }
)*))

totally_ordered!(int i8 i16 i32 i64 uint u8 u16 u32 u64 char bool)

fn ordering(is_less: bool, is_equal: bool) -> Ordering {
    if is_less { Less } else if is_equal { Equal } else { Greater }
}

// The default `le` and `ge` would be wrong for NaN.
macro_rules! partly_ordered(($($T:ident)*) => ($(
    impl Ord for $T {
        fn lt(&self, other: &$T) -> bool { *self < *other }
        fn le(&self, other: &$T) -> bool { *self <= *other }
        fn ge(&self, other: &$T) -> bool { *self >= *other }
    }
)*))

partly_ordered!(f32 f64)
