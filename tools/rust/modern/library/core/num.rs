// Each integer type gets the methods of `integer`, and those of `signed` or `unsigned`. Floats get those of `float`.

use crate::fmt::{self, Display, Formatter};

// Gives each signed type with the unsigned one of its size.
macro_rules! each_pair {
    ($apply:ident) => {
        $apply!(i8, u8);
        $apply!(i16, u16);
        $apply!(i32, u32);
        $apply!(i64, u64);
        $apply!(i128, u128);
        $apply!(isize, usize);
    };
}

// Methods that make an `Option`, or a value or a panic, of what another method gives with an overflow flag.
macro_rules! from_overflowing {
    ($($overflowing:ident($($rhs:ident: $t:ty)?) $checked:ident $strict:ident $wrapping:ident $action:literal;)*) => {$(
        pub const fn $checked(self $(, $rhs: $t)?) -> Option<Self> {
            if let (value, false) = self.$overflowing($($rhs)?) { Some(value) } else { None }
        }

        #[track_caller]
        pub const fn $strict(self $(, $rhs: $t)?) -> Self {
            if let (value, false) = self.$overflowing($($rhs)?) { value } else { super::overflow($action) }
        }

        pub const fn $wrapping(self $(, $rhs: $t)?) -> Self {
            self.$overflowing($($rhs)?).0
        }
    )*};
}

// The value of an operation that did not overflow, or else the bound that it went past.
macro_rules! saturate {
    ($overflowing:expr, $is_too_high:expr) => {
        if let (value, false) = $overflowing {
            value
        } else if $is_too_high {
            Self::MAX
        } else {
            Self::MIN
        }
    };
}

mod conversions;
mod float;
mod integer;
mod non_zero;
mod parse;
mod signed;
mod unsigned;
mod wrappers;

pub use self::non_zero::*;
pub use self::parse::{IntErrorKind, ParseFloatError, ParseIntError};
pub use self::wrappers::{Saturating, Wrapping};

#[track_caller]
#[inline(never)]
const fn overflow(action: &str) -> ! {
    use crate::panicking::{panic_joined, piece};
    panic_joined(&[piece(&"attempt to "), piece(&action), piece(&" with overflow")])
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TryFromIntError(pub(crate) ());

impl Display for TryFromIntError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("out of range integral type conversion attempted")
    }
}

impl From<crate::convert::Infallible> for TryFromIntError {
    fn from(never: crate::convert::Infallible) -> Self {
        match never {}
    }
}
