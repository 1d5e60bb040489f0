// The basic methods and traits of `str`. The submodules have the rest, each with its iterators.

use crate::cmp::Ordering;
use crate::fmt::{self, Display, Formatter};
use crate::intrinsics::{compare_bytes, pointer_metadata};

mod chars;
mod debug;
mod escape;
mod index;
#[unstable]
pub mod pattern;
mod search;
mod split;
mod utf8;

pub use self::chars::{Bytes, CharIndices, Chars, EncodeUtf16};
pub use self::escape::{EscapeDebug, EscapeDefault, EscapeUnicode};
pub use self::search::{MatchIndices, Matches, RMatchIndices, RMatches};
pub use self::split::*;
pub use self::utf8::{Utf8Chunk, Utf8Chunks, Utf8Error, from_utf8, from_utf8_mut};

pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
    unsafe { &*(v as *const [u8] as *const str) }
}

pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
    unsafe { &mut *(v as *mut [u8] as *mut str) }
}

pub(crate) const fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

// The caller has checked that both positions are boundaries of characters.
pub(crate) const unsafe fn substring(text: &str, start: usize, end: usize) -> &str {
    unsafe { &*(crate::slice::part(text as *const str as *const [u8], start, end) as *const str) }
}

impl str {
    pub const fn len(&self) -> usize {
        pointer_metadata::<str>(self)
    }

    pub const fn is_empty(&self) -> bool {
        pointer_metadata::<str>(self) == 0
    }

    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
        from_utf8(v)
    }

    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
        from_utf8_mut(v)
    }

    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
        unsafe { &*(v as *const [u8] as *const str) }
    }

    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
        unsafe { from_utf8_unchecked_mut(v) }
    }

    pub const fn is_char_boundary(&self, index: usize) -> bool {
        if index < self.len() { !is_continuation(self.as_bytes()[index]) } else { index == self.len() }
    }

    pub const fn floor_char_boundary(&self, mut index: usize) -> usize {
        if index > self.len() {
            return self.len();
        }
        while !self.is_char_boundary(index) {
            index -= 1;
        }
        index
    }

    pub const fn ceil_char_boundary(&self, mut index: usize) -> usize {
        if index > self.len() {
            return self.len();
        }
        while !self.is_char_boundary(index) {
            index += 1;
        }
        index
    }

    pub const fn as_bytes(&self) -> &[u8] {
        unsafe { &*(self as *const str as *const [u8]) }
    }

    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] {
        unsafe { &mut *(self as *mut str as *mut [u8]) }
    }

    pub const fn as_ptr(&self) -> *const u8 {
        self as *const str as *const u8
    }

    pub const fn as_mut_ptr(&mut self) -> *mut u8 {
        self as *mut str as *mut u8
    }

    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> {
        F::from_str(self)
    }
}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        self.len() == other.len() && unsafe { compare_bytes(self.as_ptr(), other.as_ptr(), self.len()) == 0 }
    }
}

impl Eq for str {}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        let order = unsafe { compare_bytes(self.as_ptr(), other.as_ptr(), self.len().min(other.len())) };
        order.cmp(&0).then(self.len().cmp(&other.len()))
    }
}

impl Default for &str {
    fn default() -> Self {
        ""
    }
}

impl Default for &mut str {
    fn default() -> Self {
        unsafe { from_utf8_unchecked_mut(&mut []) }
    }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

pub trait FromStr: Sized {
    type Err;

    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;

impl Display for ParseBoolError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("provided string was not `true` or `false`")
    }
}

impl FromStr for bool {
    type Err = ParseBoolError;

    fn from_str(s: &str) -> Result<bool, ParseBoolError> {
        match s {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(ParseBoolError),
        }
    }
}
