// Numbers from text.

use self::IntErrorKind::{Empty, InvalidDigit, NegOverflow, PosOverflow};
use crate::fmt::{self, Display, Formatter};
use crate::panicking::{panic_joined, piece};
use crate::str::FromStr;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseIntError {
    pub(super) kind: IntErrorKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntErrorKind {
    Empty,
    InvalidDigit,
    PosOverflow,
    NegOverflow,
    Zero,
}

impl ParseIntError {
    pub const fn kind(&self) -> &IntErrorKind {
        &self.kind
    }
}

impl Display for ParseIntError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            Empty => "cannot parse integer from empty string",
            InvalidDigit => "invalid digit found in string",
            PosOverflow => "number too large to fit in target type",
            NegOverflow => "number too small to fit in target type",
            IntErrorKind::Zero => "number would be zero for non-zero type",
        })
    }
}

// Gives the two's complement of a number from `-least` to `greatest`.
const fn parse_integer(text: &str, radix: u32, least: u128, greatest: u128) -> Result<u128, IntErrorKind> {
    if radix < 2 || radix > 36 {
        panic_joined(&[piece(&"from_ascii_radix: radix must lie in the range `[2, 36]` - found "), piece(&radix)]);
    }
    let (is_negative, mut digits) = match text.as_bytes() {
        [] => return Err(Empty),
        [b'+' | b'-'] => return Err(InvalidDigit),
        [b'-', rest @ ..] if least > 0 => (true, rest),
        [b'+', rest @ ..] | rest => (false, rest),
    };
    let (limit, too_large) = if is_negative { (least, NegOverflow) } else { (greatest, PosOverflow) };
    let mut magnitude = 0u128;
    while let [first, rest @ ..] = digits {
        let Some(digit) = (*first as char).to_digit(radix) else { return Err(InvalidDigit) };
        let Some(shifted) = magnitude.checked_mul(radix as u128) else { return Err(too_large) };
        if shifted > limit - digit as u128 {
            return Err(too_large);
        }
        magnitude = shifted + digit as u128;
        digits = rest;
    }
    Ok(if is_negative { magnitude.wrapping_neg() } else { magnitude })
}

macro_rules! parse_integers {
    ($t:ty) => {
        impl $t {
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError> {
                match parse_integer(src, radix, (Self::MIN as u128).wrapping_neg(), Self::MAX as u128) {
                    Ok(value) => Ok(value as $t),
                    Err(kind) => Err(ParseIntError { kind }),
                }
            }
        }

        impl FromStr for $t {
            type Err = ParseIntError;

            fn from_str(src: &str) -> Result<$t, ParseIntError> {
                Self::from_str_radix(src, 10)
            }
        }
    };
}

each_integer!(parse_integers);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseFloatError {
    kind: FloatErrorKind,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum FloatErrorKind {
    Empty,
    Invalid,
}

impl Display for ParseFloatError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatErrorKind::Empty => "cannot parse float from empty string",
            FloatErrorKind::Invalid => "invalid float literal",
        })
    }
}

fn without_sign(bytes: &[u8]) -> &[u8] {
    if let [b'+' | b'-', rest @ ..] = bytes { rest } else { bytes }
}

// Tells whether there were any.
fn skip_digits(bytes: &mut &[u8]) -> bool {
    let length = bytes.len();
    while let [b'0'..=b'9', rest @ ..] = *bytes {
        *bytes = rest;
    }
    bytes.len() < length
}

fn is_decimal(mut bytes: &[u8]) -> bool {
    let mut has_digits = skip_digits(&mut bytes);
    if let [b'.', rest @ ..] = bytes {
        bytes = rest;
        has_digits |= skip_digits(&mut bytes);
    }
    if let [b'e' | b'E', rest @ ..] = bytes {
        bytes = without_sign(rest);
        has_digits &= skip_digits(&mut bytes);
    }
    has_digits && bytes.is_empty()
}

fn parse_float(text: &str, is_f32: bool) -> Result<f64, ParseFloatError> {
    let unsigned = without_sign(text.as_bytes());
    let magnitude = if is_decimal(unsigned) {
        crate::intrinsics::float_parse(unsafe { str::from_utf8_unchecked(unsigned) }, is_f32)
    } else if unsigned.eq_ignore_ascii_case(b"inf") || unsigned.eq_ignore_ascii_case(b"infinity") {
        f64::INFINITY
    } else if unsigned.eq_ignore_ascii_case(b"nan") {
        f64::NAN
    } else {
        return Err(ParseFloatError {
            kind: if text.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid },
        });
    };
    Ok(if text.as_bytes()[0] == b'-' { -magnitude } else { magnitude })
}

impl FromStr for f64 {
    type Err = ParseFloatError;

    fn from_str(src: &str) -> Result<f64, ParseFloatError> {
        parse_float(src, false)
    }
}

impl FromStr for f32 {
    type Err = ParseFloatError;

    fn from_str(src: &str) -> Result<f32, ParseFloatError> {
        Ok(parse_float(src, true)? as f32)
    }
}
