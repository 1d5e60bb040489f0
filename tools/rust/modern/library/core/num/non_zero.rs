use super::{IntErrorKind, ParseIntError, TryFromIntError};
use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, UpperExp, UpperHex};
use crate::intrinsics::count_ones;
use crate::ops::{BitOr, BitOrAssign, Div, DivAssign, Neg, Rem, RemAssign};
use crate::str::FromStr;

#[unstable]
pub unsafe trait ZeroablePrimitive: Sized + Copy {}

#[derive(Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[rustc_layout_scalar_valid_range_start(1)]
pub struct NonZero<T: ZeroablePrimitive>(T);

impl<T: ZeroablePrimitive> Clone for NonZero<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ZeroablePrimitive> NonZero<T> {
    // The niche makes `None` of zero.
    pub const fn new(n: T) -> Option<Self> {
        unsafe { crate::intrinsics::transmute_unchecked(n) }
    }

    pub const unsafe fn new_unchecked(n: T) -> Self {
        unsafe { NonZero(n) }
    }

    pub const fn get(self) -> T {
        self.0
    }
}

const fn known<T: ZeroablePrimitive>(n: T) -> NonZero<T> {
    unsafe { NonZero(n) }
}

const fn if_any<T: ZeroablePrimitive>(n: Option<T>) -> Option<NonZero<T>> {
    if let Some(n) = n { Some(known(n)) } else { None }
}

macro_rules! format_inner {
    ($($format:ident)*) => {$(
        impl<T: ZeroablePrimitive + $format> $format for NonZero<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                <T as $format>::fmt(&self.0, f)
            }
        }
    )*};
}

format_inner!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr for NonZero<T> {
    type Output = Self;

    fn bitor(self, rhs: Self) -> Self {
        known(self.0 | rhs.0)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<T> for NonZero<T> {
    type Output = Self;

    fn bitor(self, rhs: T) -> Self {
        known(self.0 | rhs)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign for NonZero<T> {
    fn bitor_assign(&mut self, rhs: Self) {
        *self = *self | rhs
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign<T> for NonZero<T> {
    fn bitor_assign(&mut self, rhs: T) {
        *self = *self | rhs
    }
}

impl<T: ZeroablePrimitive + Neg<Output = T>> Neg for NonZero<T> {
    type Output = Self;

    fn neg(self) -> Self {
        known(-self.0)
    }
}

impl<T: ZeroablePrimitive + Neg<Output = T>> Neg for &NonZero<T> {
    type Output = NonZero<T>;

    fn neg(self) -> NonZero<T> {
        -*self
    }
}

unsafe impl ZeroablePrimitive for char {}

impl From<NonZero<char>> for char {
    fn from(value: NonZero<char>) -> char {
        value.0
    }
}

macro_rules! shared {
    ($t:ty) => {
        unsafe impl ZeroablePrimitive for $t {}

        impl NonZero<$t> {
            pub const BITS: u32 = <$t>::BITS;
            pub const MAX: Self = known(<$t>::MAX);

            pub const fn leading_zeros(self) -> u32 {
                self.0.leading_zeros()
            }

            pub const fn trailing_zeros(self) -> u32 {
                self.0.trailing_zeros()
            }

            pub const fn count_ones(self) -> NonZero<u32> {
                known(count_ones(self.0))
            }

            pub const fn checked_mul(self, other: Self) -> Option<Self> {
                if_any(self.0.checked_mul(other.0))
            }

            pub const fn saturating_mul(self, other: Self) -> Self {
                known(self.0.saturating_mul(other.0))
            }

            pub const fn checked_pow(self, other: u32) -> Option<Self> {
                if_any(self.0.checked_pow(other))
            }

            pub const fn saturating_pow(self, other: u32) -> Self {
                known(self.0.saturating_pow(other))
            }
        }

        impl From<NonZero<$t>> for $t {
            fn from(value: NonZero<$t>) -> $t {
                value.0
            }
        }

        impl TryFrom<$t> for NonZero<$t> {
            type Error = TryFromIntError;

            fn try_from(value: $t) -> Result<Self, TryFromIntError> {
                Self::new(value).ok_or(TryFromIntError(()))
            }
        }

        impl FromStr for NonZero<$t> {
            type Err = ParseIntError;

            fn from_str(src: &str) -> Result<Self, ParseIntError> {
                Self::new(<$t>::from_str(src)?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
            }
        }

        impl BitOr<NonZero<$t>> for $t {
            type Output = NonZero<$t>;

            fn bitor(self, rhs: NonZero<$t>) -> NonZero<$t> {
                rhs | self
            }
        }
    };
}

macro_rules! by_sign {
    ($signed:ty, $unsigned:ty) => {
        impl NonZero<$unsigned> {
            pub const MIN: Self = known(1);

            pub const fn checked_add(self, other: $unsigned) -> Option<Self> {
                if_any(self.0.checked_add(other))
            }

            pub const fn saturating_add(self, other: $unsigned) -> Self {
                known(self.0.saturating_add(other))
            }

            pub const fn checked_next_power_of_two(self) -> Option<Self> {
                if_any(self.0.checked_next_power_of_two())
            }

            pub const fn ilog2(self) -> u32 {
                self.0.ilog2()
            }

            pub const fn ilog10(self) -> u32 {
                self.0.ilog10()
            }

            pub const fn midpoint(self, rhs: Self) -> Self {
                known(self.0.midpoint(rhs.0))
            }

            pub const fn is_power_of_two(self) -> bool {
                self.0.is_power_of_two()
            }

            pub const fn isqrt(self) -> Self {
                known(self.0.isqrt())
            }

            pub const fn div_ceil(self, rhs: Self) -> Self {
                known(self.0.div_ceil(rhs.0))
            }

            pub const fn cast_signed(self) -> NonZero<$signed> {
                known(self.0 as $signed)
            }
        }

        impl NonZero<$signed> {
            pub const MIN: Self = known(<$signed>::MIN);

            pub const fn abs(self) -> Self {
                known(self.0.abs())
            }

            pub const fn checked_abs(self) -> Option<Self> {
                if_any(self.0.checked_abs())
            }

            pub const fn overflowing_abs(self) -> (Self, bool) {
                (self.wrapping_abs(), self.0 == <$signed>::MIN)
            }

            pub const fn saturating_abs(self) -> Self {
                known(self.0.saturating_abs())
            }

            pub const fn wrapping_abs(self) -> Self {
                known(self.0.wrapping_abs())
            }

            pub const fn unsigned_abs(self) -> NonZero<$unsigned> {
                known(self.0.unsigned_abs())
            }

            pub const fn is_positive(self) -> bool {
                self.0 > 0
            }

            pub const fn is_negative(self) -> bool {
                self.0 < 0
            }

            pub const fn checked_neg(self) -> Option<Self> {
                if_any(self.0.checked_neg())
            }

            pub const fn overflowing_neg(self) -> (Self, bool) {
                (self.wrapping_neg(), self.0 == <$signed>::MIN)
            }

            pub const fn saturating_neg(self) -> Self {
                known(self.0.saturating_neg())
            }

            pub const fn wrapping_neg(self) -> Self {
                known(self.0.wrapping_neg())
            }

            pub const fn cast_unsigned(self) -> NonZero<$unsigned> {
                known(self.0 as $unsigned)
            }
        }

        impl Div<NonZero<$unsigned>> for $unsigned {
            type Output = $unsigned;

            fn div(self, rhs: NonZero<$unsigned>) -> $unsigned {
                self / rhs.0
            }
        }

        impl Rem<NonZero<$unsigned>> for $unsigned {
            type Output = $unsigned;

            fn rem(self, rhs: NonZero<$unsigned>) -> $unsigned {
                self % rhs.0
            }
        }

        impl DivAssign<NonZero<$unsigned>> for $unsigned {
            fn div_assign(&mut self, rhs: NonZero<$unsigned>) {
                *self /= rhs.0
            }
        }

        impl RemAssign<NonZero<$unsigned>> for $unsigned {
            fn rem_assign(&mut self, rhs: NonZero<$unsigned>) {
                *self %= rhs.0
            }
        }
    };
}

each_integer!(shared);
each_pair!(by_sign);

pub type NonZeroI8 = NonZero<i8>;
pub type NonZeroI16 = NonZero<i16>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;
pub type NonZeroI128 = NonZero<i128>;
pub type NonZeroIsize = NonZero<isize>;
pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroU128 = NonZero<u128>;
pub type NonZeroUsize = NonZero<usize>;
