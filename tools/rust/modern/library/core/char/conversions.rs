// Characters from and to numbers, text and UTF-16.

use crate::fmt::{self, Display, Formatter};
use crate::iter::{FusedIterator, Peekable, SizeHint};
use crate::str::FromStr;

macro_rules! widen {
    ($t:ty) => {
        impl From<char> for $t {
            fn from(c: char) -> $t {
                c as $t
            }
        }
    };
}

each!(widen: u32, u64, u128);

macro_rules! narrow {
    ($t:ty) => {
        impl TryFrom<char> for $t {
            type Error = TryFromCharError;

            fn try_from(c: char) -> Result<$t, TryFromCharError> {
                <$t>::try_from(c as u32).or(Err(TryFromCharError(())))
            }
        }
    };
}

each!(narrow: u8, u16, usize);

impl From<u8> for char {
    fn from(byte: u8) -> char {
        byte as char
    }
}

impl TryFrom<u32> for char {
    type Error = CharTryFromError;

    fn try_from(code: u32) -> Result<char, CharTryFromError> {
        char::from_u32(code).ok_or(CharTryFromError(()))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TryFromCharError(());

impl Display for TryFromCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("unicode code point out of range")
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharTryFromError(());

impl Display for CharTryFromError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("converted integer out of range for `char`")
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

#[derive(Debug, Clone, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

impl Display for ParseCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}

impl FromStr for char {
    type Err = ParseCharError;

    fn from_str(s: &str) -> Result<char, ParseCharError> {
        match s.chars().next() {
            Some(c) if c.len_utf8() == s.len() => Ok(c),
            Some(_) => Err(ParseCharError { kind: CharErrorKind::TooManyChars }),
            None => Err(ParseCharError { kind: CharErrorKind::EmptyString }),
        }
    }
}

#[derive(Clone)]
pub struct DecodeUtf16<I: Iterator<Item = u16>> {
    units: Peekable<I>,
}

unsupported_debug!([I: fmt::Debug + Iterator<Item = u16>] DecodeUtf16<I>);

pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
    DecodeUtf16 { units: iter.into_iter().peekable() }
}

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let first = self.units.next()?;
        let second =
            if let 0xd800..0xdc00 = first { self.units.next_if(|unit| matches!(unit, 0xdc00..0xe000)) } else { None };
        let code =
            second.map_or(first as u32, |second| 0x10000 + ((first as u32 & 0x3ff) << 10 | second as u32 & 0x3ff));
        Some(char::from_u32(code).ok_or(DecodeUtf16Error { code: first }))
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.units.size_hint();
        (lower.div_ceil(2), upper)
    }
}

impl<I: FusedIterator<Item = u16>> FusedIterator for DecodeUtf16<I> {}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DecodeUtf16Error {
    code: u16,
}

impl DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16 {
        self.code
    }
}

impl Display for DecodeUtf16Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "unpaired surrogate found: {:x}", self.code)
    }
}
