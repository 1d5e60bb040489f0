#[macro_export]
macro_rules! vec {
    () => { $crate::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::vec::from_elem($element, $count) };
    ($($element:expr),+ $(,)?) => { $crate::vec::from_array([$($element),+]) };
}

// The `let` ends the temporaries of the arguments, so that they are not held across an `await` or a block's end.
#[macro_export]
macro_rules! format {
    ($($argument:tt)*) => {{
        let text = $crate::fmt::format($crate::__format_args!($($argument)*));
        text
    }};
}

// The traits of an iterator that maps the items of its field `inner`, an exact and double-ended iterator.
macro_rules! mapped_iterator {
    ([$($generics:tt)*] $name:ty, $item:ty, |$pattern:pat_param| $mapped:expr) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                let $pattern = self.inner.next()?;
                Some($mapped)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $name {
            fn next_back(&mut self) -> Option<$item> {
                let $pattern = self.inner.next_back()?;
                Some($mapped)
            }
        }

        impl<$($generics)*> core::iter::FusedIterator for $name {}
    };
    (exact [$($generics:tt)*] $name:ty, $($rest:tt)*) => {
        mapped_iterator!([$($generics)*] $name, $($rest)*);
        impl<$($generics)*> ExactSizeIterator for $name {}
    };
}

// Equality, order and hashing of a collection, by the items of its `iter()`.
macro_rules! compare_by_items {
    ($name:ident<$($param:ident),*>) => {
        impl<$($param: PartialEq),*> PartialEq for $name<$($param),*> {
            fn eq(&self, other: &Self) -> bool {
                self.len() == other.len() && self.iter().eq(other.iter())
            }
        }

        impl<$($param: Eq),*> Eq for $name<$($param),*> {}

        impl<$($param: PartialOrd),*> PartialOrd for $name<$($param),*> {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                self.iter().partial_cmp(other.iter())
            }
        }

        impl<$($param: Ord),*> Ord for $name<$($param),*> {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                self.iter().cmp(other.iter())
            }
        }

        impl<$($param: core::hash::Hash),*> core::hash::Hash for $name<$($param),*> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                state.write_length_prefix(self.len());
                for item in self.iter() {
                    core::hash::Hash::hash(&item, state);
                }
            }
        }
    };
}

// The traits that a smart pointer takes from its target.
macro_rules! forward_to_target {
    ($name:ident) => {
        impl<T: ?Sized + PartialEq> PartialEq for $name<T> {
            fn eq(&self, other: &Self) -> bool {
                **self == **other
            }
        }

        impl<T: ?Sized + Eq> Eq for $name<T> {}

        impl<T: ?Sized + PartialOrd> PartialOrd for $name<T> {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                T::partial_cmp(&**self, &**other)
            }
        }

        impl<T: ?Sized + Ord> Ord for $name<T> {
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                T::cmp(&**self, &**other)
            }
        }

        impl<T: ?Sized + core::hash::Hash> core::hash::Hash for $name<T> {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                T::hash(&**self, state)
            }
        }

        impl<T: ?Sized + core::fmt::Debug> core::fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                T::fmt(&**self, f)
            }
        }

        impl<T: ?Sized + core::fmt::Display> core::fmt::Display for $name<T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                T::fmt(&**self, f)
            }
        }

        impl<T: ?Sized> core::fmt::Pointer for $name<T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Pointer::fmt(&(&raw const **self), f)
            }
        }

        impl<T: ?Sized> AsRef<T> for $name<T> {
            fn as_ref(&self) -> &T {
                &**self
            }
        }

        impl<T: ?Sized> core::borrow::Borrow<T> for $name<T> {
            fn borrow(&self) -> &T {
                &**self
            }
        }

        impl<T: Default> Default for $name<T> {
            fn default() -> Self {
                $name::new(T::default())
            }
        }

        impl<T: ?Sized> Default for core::pin::Pin<$name<T>>
        where
            $name<T>: Default,
        {
            fn default() -> Self {
                unsafe { core::pin::Pin::new_unchecked($name::<T>::default()) }
            }
        }

        impl<T> From<T> for $name<T> {
            fn from(value: T) -> Self {
                $name::new(value)
            }
        }

        impl<T: ?Sized> Unpin for $name<T> {}
        impl<T: ?Sized + core::marker::Unsize<U>, U: ?Sized> core::ops::CoerceUnsized<$name<U>> for $name<T> {}
    };
}

// Impls of `From`, each written as `[generics] Source => Target, |value| conversion;`.
#[macro_export]
#[unstable]
macro_rules! __conversions {
    ($([$($generics:tt)*] $source:ty => $target:ty, |$value:ident| $conversion:expr;)*) => {$(
        impl<$($generics)*> From<$source> for $target {
            fn from($value: $source) -> Self {
                $conversion
            }
        }
    )*};
}

// The conversions among an owned string type, the unsized type that it lends, and the pointers to that.
#[macro_export]
#[unstable]
macro_rules! __owned_and_borrowed {
    ($owned:ident, $borrowed:ident, $into_box:ident, $from_box:ident) => {
        impl AsRef<$borrowed> for $owned {
            fn as_ref(&self) -> &$borrowed {
                self
            }
        }

        impl $crate::borrow::Borrow<$borrowed> for $owned {
            fn borrow(&self) -> &$borrowed {
                self
            }
        }

        impl Clone for Box<$borrowed> {
            fn clone(&self) -> Self {
                Box::from(&**self)
            }
        }

        $crate::__conversions! {
            [] &$borrowed => Box<$borrowed>, |text| $borrowed::to_owned(text).$into_box();
            [] &mut $borrowed => Box<$borrowed>, |text| $borrowed::to_owned(text).$into_box();
            [] Cow<'_, $borrowed> => Box<$borrowed>, |text| text.into_owned().$into_box();
            [] $owned => Box<$borrowed>, |text| text.$into_box();
            [] Box<$borrowed> => $owned, |text| text.$from_box();
            [] Cow<'_, $borrowed> => $owned, |text| text.into_owned();
            ['a] &'a $borrowed => Cow<'a, $borrowed>, |text| Cow::Borrowed(text);
            ['a] &'a $owned => Cow<'a, $borrowed>, |text| Cow::Borrowed(&**text);
            ['a] $owned => Cow<'a, $borrowed>, |text| Cow::Owned(text);
            [] &$borrowed => $crate::rc::Rc<$borrowed>, |text| Self::from($borrowed::to_owned(text));
            [] $owned => $crate::rc::Rc<$borrowed>, |text| Self::from_box(text.$into_box());
            [] &$borrowed => $crate::sync::Arc<$borrowed>, |text| Self::from($borrowed::to_owned(text));
            [] $owned => $crate::sync::Arc<$borrowed>, |text| Self::from_box(text.$into_box());
        }
    };
}
