// Checking that bytes are UTF-8.

use super::{from_utf8_unchecked, from_utf8_unchecked_mut};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::iter::FusedIterator;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize {
        self.valid_up_to
    }

    pub const fn error_len(&self) -> Option<usize> {
        if let Some(len) = self.error_len { Some(len as usize) } else { None }
    }
}

impl Display for Utf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(len) => write!(f, "invalid utf-8 sequence of {len} bytes from index {}", self.valid_up_to),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

const fn first_error(bytes: &[u8]) -> Option<Utf8Error> {
    let mut start = 0;
    while start < bytes.len() {
        // The range of the second byte rules out overlong forms, surrogates and values above the last character.
        let (len, mut least, mut greatest) = match bytes[start] {
            0..=0x7f => (1, 0, 0),
            0xc2..=0xdf => (2, 0x80, 0xbf),
            0xe0 => (3, 0xa0, 0xbf),
            0xed => (3, 0x80, 0x9f),
            0xe1..=0xef => (3, 0x80, 0xbf),
            0xf0 => (4, 0x90, 0xbf),
            0xf1..=0xf3 => (4, 0x80, 0xbf),
            0xf4 => (4, 0x80, 0x8f),
            _ => return Some(Utf8Error { valid_up_to: start, error_len: Some(1) }),
        };
        let mut seen = 1;
        while seen < len {
            if start + seen == bytes.len() {
                return Some(Utf8Error { valid_up_to: start, error_len: None });
            }
            if bytes[start + seen] < least || bytes[start + seen] > greatest {
                return Some(Utf8Error { valid_up_to: start, error_len: Some(seen as u8) });
            }
            (least, greatest) = (0x80, 0xbf);
            seen += 1;
        }
        start += len;
    }
    None
}

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    if let Some(error) = first_error(v) { Err(error) } else { unsafe { Ok(from_utf8_unchecked(v)) } }
}

pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    if let Some(error) = first_error(v) { Err(error) } else { unsafe { Ok(from_utf8_unchecked_mut(v)) } }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str {
        self.valid
    }

    pub fn invalid(&self) -> &'a [u8] {
        self.invalid
    }
}

#[derive(Clone)]
#[must_use]
pub struct Utf8Chunks<'a> {
    source: &'a [u8],
}

impl [u8] {
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> {
        Utf8Chunks { source: self }
    }
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;

    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        if self.source.is_empty() {
            return None;
        }
        let error = first_error(self.source).unwrap_or(Utf8Error { valid_up_to: self.source.len(), error_len: None });
        let (valid, rest) = self.source.split_at(error.valid_up_to);
        let (invalid, rest) = rest.split_at(error.error_len().unwrap_or(rest.len()));
        self.source = rest;
        Some(Utf8Chunk { valid: unsafe { from_utf8_unchecked(valid) }, invalid })
    }
}

impl FusedIterator for Utf8Chunks<'_> {}

impl Debug for Utf8Chunks<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let source = fmt::from_fn(|f| {
            f.write_str("\"")?;
            for chunk in self.clone() {
                write!(f, "{}", chunk.valid.escape_debug())?;
                chunk.invalid.iter().try_for_each(|byte| write!(f, "\\x{byte:02X}"))?;
            }
            f.write_str("\"")
        });
        f.debug_struct_fields("Utf8Chunks", &["source"], &[&source])
    }
}
