// Integers are widened to 64 or 128 bits, so that all types share two copies of the code.

use super::float::{Decimal, Notation};
use super::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Result, UpperExp, UpperHex, rt};

macro_rules! digit_functions {
    ($module:ident, $t:ty) => {
        mod $module {
            use super::*;

            // Fills the end of the buffer. `ten` is the digit after 9.
            fn write_digits(mut value: $t, radix: u8, ten: u8, buffer: &mut [u8; 128]) -> &mut [u8] {
                let mut start = 128;
                loop {
                    let digit = (value % radix as $t) as u8;
                    value /= radix as $t;
                    start -= 1;
                    buffer[start] = if digit < 10 { b'0' + digit } else { ten + digit - 10 };
                    if value == 0 {
                        return unsafe { crate::slice::from_raw_parts_mut(&raw mut buffer[start], 128 - start) };
                    }
                }
            }

            pub fn positional(value: $t, is_negative: bool, radix: u8, ten: u8, f: &mut Formatter<'_>) -> Result {
                let buffer = &mut [0; 128];
                let digits = write_digits(if is_negative { !value + 1 } else { value }, radix, ten, buffer);
                let prefix = match radix {
                    2 => "0b",
                    8 => "0o",
                    16 => "0x",
                    _ => "",
                };
                f.pad_integral(!is_negative, prefix, unsafe { str::from_utf8_unchecked(digits) })
            }

            pub fn exponential(value: $t, is_negative: bool, letter: char, f: &mut Formatter<'_>) -> Result {
                let buffer = &mut [0; 128];
                let digits = write_digits(if is_negative { !value + 1 } else { value }, 10, 0, buffer);
                Decimal::new(digits.len() as i32 - 1, digits).format(is_negative, Notation::Exponential(letter), f)
            }
        }
    };
}

digit_functions!(narrow, u64);
digit_functions!(wide, u128);

macro_rules! format_bits {
    ($format:ident, $radix:expr, $ten:expr, $t:ty, $unsigned:ty, $module:ident) => {
        impl $format for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                $module::positional(*self as $unsigned as _, false, $radix, $ten, f)
            }
        }
    };
}

macro_rules! format_integer {
    ($t:ty, $unsigned:ty, $module:ident) => {
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                $module::positional(*self as _, *self < 0, 10, 0, f)
            }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                if !f.has_flag(rt::DEBUG_LOWER_HEX | rt::DEBUG_UPPER_HEX) {
                    return Display::fmt(self, f);
                }
                let ten = if f.has_flag(rt::DEBUG_LOWER_HEX) { b'a' } else { b'A' };
                $module::positional(*self as $unsigned as _, false, 16, ten, f)
            }
        }

        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                $module::exponential(*self as _, *self < 0, 'e', f)
            }
        }

        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                $module::exponential(*self as _, *self < 0, 'E', f)
            }
        }

        format_bits!(Binary, 2, 0, $t, $unsigned, $module);
        format_bits!(Octal, 8, 0, $t, $unsigned, $module);
        format_bits!(LowerHex, 16, b'a', $t, $unsigned, $module);
        format_bits!(UpperHex, 16, b'A', $t, $unsigned, $module);
    };
}

macro_rules! format_integers {
    ($($signed:ty, $unsigned:ty, $module:ident;)*) => {$(
        format_integer!($signed, $unsigned, $module);
        format_integer!($unsigned, $unsigned, $module);
    )*};
}

format_integers! {
    i8, u8, narrow;
    i16, u16, narrow;
    i32, u32, narrow;
    i64, u64, narrow;
    isize, usize, narrow;
    i128, u128, wide;
}
