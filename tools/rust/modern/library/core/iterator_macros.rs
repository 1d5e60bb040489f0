// Macros for impls that many iterators share. Each takes the impl's generic parameters in brackets.

macro_rules! into_iterator {
    ([$($generics:tt)*] $t:ty, $item:ty, $iterator:ty, |$value:ident| $result:expr) => {
        impl<$($generics)*> IntoIterator for $t {
            type Item = $item;
            type IntoIter = $iterator;

            fn into_iter(self) -> $iterator {
                let $value = self;
                $result
            }
        }
    };
}

// An iterator over the `Option` in the given field.
macro_rules! at_most_one {
    ([$($generics:tt)*] $t:ty, $item:ty, $($field:ident).+) => {
        impl<$($generics)*> Iterator for $t {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.$($field).+.take()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                crate::iter::exactly(self.$($field).+.is_some() as usize)
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $t {
            fn next_back(&mut self) -> Option<$item> {
                self.next()
            }
        }

        impl<$($generics)*> ExactSizeIterator for $t {}
        impl<$($generics)*> crate::iter::FusedIterator for $t {}
    };
}

// A fused iterator that yields what the one in the given field does. `both_ends` and `exact` add those traits.
macro_rules! delegate_iterator {
    ([$($generics:tt)*] $t:ty, $item:ty, $field:tt) => {
        impl<$($generics)*> Iterator for $t {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.$field.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.$field.size_hint()
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                self.$field.nth(n)
            }
        }

        impl<$($generics)*> crate::iter::FusedIterator for $t {}
    };
    ([$($generics:tt)*] $t:ty, $item:ty, $field:tt, both_ends) => {
        delegate_iterator!([$($generics)*] $t, $item, $field);

        impl<$($generics)*> DoubleEndedIterator for $t {
            fn next_back(&mut self) -> Option<$item> {
                self.$field.next_back()
            }
        }
    };
    ([$($generics:tt)*] $t:ty, $item:ty, $field:tt, $($both_ends:ident,)? + exact) => {
        delegate_iterator!([$($generics)*] $t, $item, $field $(, $both_ends)?);

        impl<$($generics)*> ExactSizeIterator for $t {}
    };
}

// `Debug` that shows only the listed fields, for a struct that also holds a closure.
macro_rules! debug_fields {
    ([$($generics:tt)*] $name:ident<$($argument:tt),*>: $($field:ident)*) => {
        impl<$($generics)*> crate::fmt::Debug for $name<$($argument),*> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                f.debug_struct_fields(stringify!($name), &[$(stringify!($field)),*], &[$(&self.$field),*])
            }
        }
    };
}

// `Debug` for an iterator whose private fields differ from those that a native build would print.
macro_rules! unsupported_debug {
    ([$($generics:tt)*] $t:ty) => {
        impl<$($generics)*> crate::fmt::Debug for $t {
            fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                crate::intrinsics::unsupported("printing the private fields of this iterator")
            }
        }
    };
}

// `Clone` with other bounds than `derive` would give.
macro_rules! clone_fields {
    ([$($generics:tt)*] $t:ty: $($field:tt)*) => {
        impl<$($generics)*> Clone for $t {
            fn clone(&self) -> Self {
                Self { $($field: Clone::clone(&self.$field)),* }
            }
        }
    };
}
