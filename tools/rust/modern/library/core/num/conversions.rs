// `From` between numbers where nothing can be lost on any target, and `TryFrom` between the other integers.

use super::{NonZero, TryFromIntError};

macro_rules! conversions {
    ($source:ty => $($lossless:ty)*; $($fallible:ty)*) => {
        $(impl From<$source> for $lossless {
            fn from(value: $source) -> Self {
                value as Self
            }
        }

        impl From<NonZero<$source>> for NonZero<$lossless> {
            fn from(value: NonZero<$source>) -> Self {
                unsafe { NonZero::new_unchecked(value.get() as $lossless) }
            }
        })*

        $(impl TryFrom<$source> for $fallible {
            type Error = TryFromIntError;

            fn try_from(value: $source) -> Result<Self, TryFromIntError> {
                let result = value as Self;
                if result as $source == value && (result > 0) == (value > 0) {
                    Ok(result)
                } else {
                    Err(TryFromIntError(()))
                }
            }
        }

        impl TryFrom<NonZero<$source>> for NonZero<$fallible> {
            type Error = TryFromIntError;

            fn try_from(value: NonZero<$source>) -> Result<Self, TryFromIntError> {
                Self::try_from(<$fallible>::try_from(value.get())?)
            }
        })*

        impl TryFrom<$source> for bool {
            type Error = TryFromIntError;

            fn try_from(value: $source) -> Result<bool, TryFromIntError> {
                if value == 0 || value == 1 { Ok(value == 1) } else { Err(TryFromIntError(())) }
            }
        }
    };
}

conversions!(u8 => u16 u32 u64 u128 usize i16 i32 i64 i128 isize; i8);
conversions!(u16 => u32 u64 u128 usize i32 i64 i128; u8 i8 i16 isize);
conversions!(u32 => u64 u128 i64 i128; u8 u16 usize i8 i16 i32 isize);
conversions!(u64 => u128 i128; u8 u16 u32 usize i8 i16 i32 i64 isize);
conversions!(u128 =>; u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);
conversions!(usize =>; u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize);
conversions!(i8 => i16 i32 i64 i128 isize; u8 u16 u32 u64 u128 usize);
conversions!(i16 => i32 i64 i128 isize; u8 u16 u32 u64 u128 usize i8);
conversions!(i32 => i64 i128; u8 u16 u32 u64 u128 usize i8 i16 isize);
conversions!(i64 => i128; u8 u16 u32 u64 u128 usize i8 i16 i32 isize);
conversions!(i128 =>; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize);
conversions!(isize =>; u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128);

macro_rules! exact_floats {
    ($float:ty: $($source:ty)*) => {$(
        impl From<$source> for $float {
            fn from(value: $source) -> Self {
                value as Self
            }
        }
    )*};
}

exact_floats!(f32: u8 u16 i8 i16);
exact_floats!(f64: u8 u16 u32 i8 i16 i32 f32);

macro_rules! from_bool {
    ($t:ty) => {
        impl From<bool> for $t {
            fn from(value: bool) -> Self {
                value as u8 as Self
            }
        }
    };
}

each_number!(from_bool);
