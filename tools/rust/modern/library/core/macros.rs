// The exported macros.

#[macro_export]
#[rustc_builtin_macro]
macro_rules! assert {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! cfg {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! cfg_select {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! column {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! compile_error {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! concat {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! env {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! file {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! format_args {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! include {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! include_bytes {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! include_str {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! line {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! module_path {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! option_env {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! panic {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! stringify {
    () => {};
}

#[macro_export]
#[rustc_builtin_macro]
macro_rules! unreachable {
    () => {};
}

// `format_args!` with a newline after the text.
#[macro_export]
#[unstable]
#[rustc_builtin_macro]
macro_rules! format_args_nl {
    () => {};
}

// `panic!` and `unreachable!` expand to one of the next four, by the edition of the code that calls them.
#[macro_export]
macro_rules! __panic_2015 {
    () => { $crate::panicking::panic("explicit panic") };
    ($message:expr $(,)?) => { $crate::panicking::panic_str($message) };
    ($($argument:tt)+) => { $crate::__panic_2021!($($argument)+) };
}

#[macro_export]
macro_rules! __panic_2021 {
    () => { $crate::panicking::panic("explicit panic") };
    // This is the only formatting that a constant may do.
    ("{}", $value:expr $(,)?) => {{ $crate::panicking::panic_display(&$value); }};
    ($($argument:tt)+) => {{ $crate::panicking::panic_fmt($crate::format_args!($($argument)+)); }};
}

#[macro_export]
macro_rules! __unreachable_2015 {
    ($message:expr $(,)?) => { $crate::__unreachable_2021!("{}", $message) };
    ($($argument:tt)*) => { $crate::__unreachable_2021!($($argument)*) };
}

#[macro_export]
macro_rules! __unreachable_2021 {
    () => { $crate::panicking::panic("internal error: entered unreachable code") };
    ($($argument:tt)+) => {{
        $crate::panicking::panic_with_prefix(
            "internal error: entered unreachable code",
            $crate::format_args!($($argument)+),
        );
    }};
}

#[macro_export]
macro_rules! todo {
    () => { $crate::panicking::panic("not yet implemented") };
    ($($argument:tt)+) => {{
        $crate::panicking::panic_with_prefix("not yet implemented", $crate::format_args!($($argument)+));
    }};
}

#[macro_export]
macro_rules! unimplemented {
    () => { $crate::panicking::panic("not implemented") };
    ($($argument:tt)+) => {{
        $crate::panicking::panic_with_prefix("not implemented", $crate::format_args!($($argument)+));
    }};
}

#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::panicking::assert_failed("==", &*left, &*right);
            }
        }
    };
    ($left:expr, $right:expr, $($argument:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if !(*left == *right) {
                $crate::panicking::assert_failed_with("==", &*left, &*right, $crate::format_args!($($argument)+));
            }
        }
    };
}

#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::panicking::assert_failed("!=", &*left, &*right);
            }
        }
    };
    ($left:expr, $right:expr, $($argument:tt)+) => {
        match (&$left, &$right) {
            (left, right) => if *left == *right {
                $crate::panicking::assert_failed_with("!=", &*left, &*right, $crate::format_args!($($argument)+));
            }
        }
    };
}

#[macro_export]
macro_rules! debug_assert {
    ($($argument:tt)*) => { if true { $crate::assert!($($argument)*); } };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($argument:tt)*) => { if true { $crate::assert_eq!($($argument)*); } };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($argument:tt)*) => { if true { $crate::assert_ne!($($argument)*); } };
}

#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

#[macro_export]
#[deprecated]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error));
            }
        }
    };
}

#[macro_export]
macro_rules! write {
    ($writer:expr, $($argument:tt)*) => { $writer.write_fmt($crate::format_args!($($argument)*)) };
}

#[macro_export]
macro_rules! writeln {
    ($writer:expr $(,)?) => { $crate::write!($writer, "\n") };
    ($writer:expr, $($argument:tt)*) => { $writer.write_fmt($crate::format_args_nl!($($argument)*)) };
}
