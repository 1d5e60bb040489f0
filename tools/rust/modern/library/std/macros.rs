// It differs from core's before the 2021 edition, where a single argument may be any value.
#[macro_export]
#[rustc_builtin_macro]
macro_rules! panic {
    () => {};
}

#[macro_export]
macro_rules! __panic_2015 {
    () => { $crate::panicking::panic("explicit panic") };
    ($payload:expr $(,)?) => { $crate::rt::begin_panic($payload) };
    ($($argument:tt)+) => { $crate::__panic_2021!($($argument)+) };
}

#[macro_export]
macro_rules! print {
    ($($argument:tt)*) => {{ $crate::rt::print(1, $crate::format_args!($($argument)*)); }};
}

#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($argument:tt)*) => {{ $crate::rt::print(1, $crate::format_args_nl!($($argument)*)); }};
}

#[macro_export]
macro_rules! eprint {
    ($($argument:tt)*) => {{ $crate::rt::print(2, $crate::format_args!($($argument)*)); }};
}

#[macro_export]
macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($argument:tt)*) => {{ $crate::rt::print(2, $crate::format_args_nl!($($argument)*)); }};
}

// The `match` keeps the temporaries of the value alive.
#[macro_export]
macro_rules! dbg {
    () => { $crate::eprintln!("[{}:{}:{}]", $crate::file!(), $crate::line!(), $crate::column!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::rt::print_debug($crate::stringify!($value), &&value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}

#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $t:ty = const $init:block $(; $($rest:tt)*)?) => {
        $(#[$attribute])*
        $visibility static $name: $crate::thread::LocalKey<$t> = $crate::thread::LocalKey::new(|| const $init);
        $crate::thread_local!($($($rest)*)?);
    };
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $t:ty = $init:expr $(; $($rest:tt)*)?) => {
        $(#[$attribute])*
        $visibility static $name: $crate::thread::LocalKey<$t> = {
            fn __initial_value() -> $t {
                $init
            }
            $crate::thread::LocalKey::new(__initial_value)
        };
        $crate::thread_local!($($($rest)*)?);
    };
}

// An impl of `Debug` that shows only the name, as in `Name { .. }`.
macro_rules! opaque_debug {
    ($([$($generics:tt)*] $t:ty, $name:literal;)*) => {$(
        impl<$($generics)*> core::fmt::Debug for $t {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct($name).finish_non_exhaustive()
            }
        }
    )*};
}

// Impls of `Display` and `Error`, for an error whose message is one of a few texts.
macro_rules! error_messages {
    ($([$($generics:tt)*] $t:ty, |$error:pat_param| $message:expr;)*) => {$(
        impl<$($generics)*> core::fmt::Display for $t {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let $error = self;
                f.pad($message)
            }
        }

        impl<$($generics)*> core::error::Error for $t {}
    )*};
}

// The traits of an iterator that maps the items of its field `inner`, an exact iterator.
macro_rules! mapped_iterator {
    ([$($generics:tt)*] $name:ty, $item:ty, |$pattern:pat_param| $mapped:expr) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                match self.inner.next() {
                    Some($pattern) => Some($mapped),
                    None => None,
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<$($generics)*> ExactSizeIterator for $name {}
        impl<$($generics)*> core::iter::FusedIterator for $name {}
    };
}

// The methods about capacity of a struct whose one field is a vector or has these methods too.
macro_rules! capacity_methods {
    () => {
        pub fn capacity(&self) -> usize {
            self.0.capacity()
        }

        pub fn clear(&mut self) {
            self.0.clear()
        }

        pub fn reserve(&mut self, additional: usize) {
            self.0.reserve(additional)
        }

        pub fn reserve_exact(&mut self, additional: usize) {
            self.0.reserve_exact(additional)
        }

        pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
            self.0.try_reserve(additional)
        }

        pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
            self.0.try_reserve_exact(additional)
        }

        pub fn shrink_to_fit(&mut self) {
            self.0.shrink_to_fit()
        }

        pub fn shrink_to(&mut self, min_capacity: usize) {
            self.0.shrink_to(min_capacity)
        }
    };
}

// Compares pairs of types, in both directions, as the first type given.
macro_rules! compare_as {
    (@ $common:ty, $left:ty, $right:ty) => {
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <$common as PartialEq>::eq(self.as_ref(), other.as_ref())
            }
        }

        impl PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<core::cmp::Ordering> {
                <$common as PartialOrd>::partial_cmp(self.as_ref(), other.as_ref())
            }
        }
    };
    ($common:ty; $($left:ty, $right:ty;)*) => {$(
        compare_as!(@ $common, $left, $right);
        compare_as!(@ $common, $right, $left);
    )*};
}

// Functions that the sandbox cannot offer. They exist so that programs which call them can be checked.
macro_rules! unsupported_functions {
    ($feature:expr; $($vis:vis fn $name:ident[$($generics:tt)*]($($parameters:tt)*) -> $result:ty;)*) => {$(
        $vis fn $name<$($generics)*>($($parameters)*) -> $result {
            core::intrinsics::unsupported($feature)
        }
    )*};
}

macro_rules! unsupported_streams {
    ($feature:expr; Read: $($reader:ty),*; Write: $($writer:ty),*) => {
        $(impl Read for $reader {
            unsupported_functions!($feature; fn read[](&mut self, buf: &mut [u8]) -> Result<usize>;);
        })*

        $(impl Write for $writer {
            unsupported_functions!($feature; fn write[](&mut self, buf: &[u8]) -> Result<usize>;);
            unsupported_functions!($feature; fn flush[](&mut self) -> Result<()>;);
        })*
    };
}
