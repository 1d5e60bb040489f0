// The macros that every program has. They expand to as little as they can, since each use is checked afresh.

macro_rules! fail(
    () => (::std::rt::fail_with_value("explicit failure"));
    ($value:expr) => (::std::rt::fail_with_value($value));
    ($template:expr, $($arguments:tt)*) => (format_args!(::std::rt::fail_formatted, $template, $($arguments)*));
)

macro_rules! assert(
    ($condition:expr) => (if !$condition { ::std::rt::fail_assertion(stringify!($condition)) });
    ($condition:expr, $($message:expr),+) => (if !$condition { fail!($($message),+) });
)

macro_rules! assert_eq(
    ($left:expr, $right:expr) => (
        match (&($left), &($right)) {
            (left_operand, right_operand) => {
                if !(*left_operand == *right_operand && *right_operand == *left_operand) {
                    ::std::rt::fail_unequal(left_operand, right_operand)
                }
            }
        }
    )
)

macro_rules! debug_assert(($($arguments:tt)*) => ({ assert!($($arguments)*); }))

macro_rules! debug_assert_eq(($($arguments:tt)*) => ({ assert_eq!($($arguments)*); }))

macro_rules! unreachable(() => (::std::rt::fail_with_value("internal error: entered unreachable code")))

macro_rules! unimplemented(() => (::std::rt::fail_with_value("not yet implemented")))

macro_rules! format(($($arguments:tt)*) => (format_args!(::std::fmt::format, $($arguments)*)))

macro_rules! print(($($arguments:tt)*) => (format_args!(::std::io::stdio::print_args, $($arguments)*)))

macro_rules! println(($($arguments:tt)*) => (format_args!(::std::io::stdio::println_args, $($arguments)*)))

macro_rules! write(
    ($writer:expr, $($arguments:tt)*) => ({
        let destination: &mut ::std::io::Writer = $writer;
        format_args!(|pieces: &::std::fmt::Arguments| ::std::fmt::write(destination, pieces), $($arguments)*)
    })
)

macro_rules! writeln(
    ($writer:expr, $($arguments:tt)*) => ({
        let destination: &mut ::std::io::Writer = $writer;
        format_args!(|pieces: &::std::fmt::Arguments| ::std::fmt::writeln(destination, pieces), $($arguments)*)
    })
)

// `Ok` and `Err` are whatever the caller means by them.
macro_rules! try(
    ($attempt:expr) => (
        match $attempt {
            Ok(succeeded) => succeeded,
            Err(failed) => return Err(failed)
        }
    )
)

// Each element is an argument in a statement of its own, which decides its coercion and how long its temporaries live.
macro_rules! vec(
    () => (::std::vec::Vec::new());
    ($($element:expr),+) => ({
        let mut new_vector = ::std::vec::Vec::new();
        $(new_vector.push($element);)+
        new_vector
    });
    ($($element:expr),+,) => (vec!($($element),+));
)

macro_rules! local_data_key(
    ($key:ident: $value:ty) => (static $key: ::std::local_data::Key<$value> = &::std::local_data::Key;);
    (pub $key:ident: $value:ty) => (pub static $key: ::std::local_data::Key<$value> = &::std::local_data::Key;);
)

macro_rules! select(
    ($($message:pat = $receiver:ident.$method:ident() => $arm:expr),+) => ({
        let selection = ::std::comm::Select::new();
        $(
            let mut $receiver = selection.handle(&$receiver);
            unsafe { $receiver.add(); }
        )+
        let ready_handle = selection.wait();
        $(if $receiver.id() == ready_handle { let $message = $receiver.$method(); $arm } else)+ { unreachable!() }
    })
)

macro_rules! bitflags(
    ($(#[$attribute:meta])* flags $Set:ident: $Bits:ty {
        $($(#[$flag_attribute:meta])* static $Flag:ident = $bits:expr),+
    }) => (
        #[deriving(Eq, TotalEq, Clone)]
        $(#[$attribute])*
        pub struct $Set { bits: $Bits }

        $($(#[$flag_attribute])* pub static $Flag: $Set = $Set { bits: $bits };)+

        impl $Set {
            pub unsafe fn from_bits(bits: $Bits) -> $Set { $Set { bits: bits } }
            pub fn empty() -> $Set { $Set { bits: 0 } }
            pub fn bits(&self) -> $Bits { self.bits }
            pub fn is_empty(&self) -> bool { self.bits == 0 }
            pub fn intersects(&self, flags: $Set) -> bool { (self.bits & flags.bits) != 0 }
            pub fn contains(&self, flags: $Set) -> bool { (flags.bits & !self.bits) == 0 }
            pub fn insert(&mut self, flags: $Set) { *self = *self | flags; }
            pub fn remove(&mut self, flags: $Set) { *self = *self - flags; }
        }

        impl ::std::ops::BitAnd<$Set, $Set> for $Set {
            fn bitand(&self, flags: &$Set) -> $Set { $Set { bits: self.bits & flags.bits } }
        }

        impl ::std::ops::BitOr<$Set, $Set> for $Set {
            fn bitor(&self, flags: &$Set) -> $Set { $Set { bits: self.bits | flags.bits } }
        }

        impl ::std::ops::Sub<$Set, $Set> for $Set {
            fn sub(&self, flags: &$Set) -> $Set { $Set { bits: self.bits & !flags.bits } }
        }
    )
)

#[in_crate = "log"]
macro_rules! log(
    ($level:expr, $($arguments:tt)+) => ({
        let message_level: u32 = $level;
        if log_enabled!(message_level) {
            static ORIGIN: ::log::LogLocation =
                ::log::LogLocation { module_path: module_path!(), file: file!(), line: line!() };
            format_args!(|pieces: &::std::fmt::Arguments| ::log::log(message_level, &ORIGIN, pieces), $($arguments)+)
        }
    })
)

#[in_crate = "log"]
macro_rules! log_enabled(($level:expr) => (::log::mod_enabled($level, module_path!())))

#[in_crate = "log"]
macro_rules! error(($($arguments:tt)*) => (log!(::log::ERROR, $($arguments)*)))

#[in_crate = "log"]
macro_rules! warn(($($arguments:tt)*) => (log!(::log::WARN, $($arguments)*)))

#[in_crate = "log"]
macro_rules! info(($($arguments:tt)*) => (log!(::log::INFO, $($arguments)*)))

#[in_crate = "log"]
macro_rules! debug(($($arguments:tt)*) => (log!(::log::DEBUG, $($arguments)*)))
