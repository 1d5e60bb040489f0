// Iterators over a string's characters, bytes and UTF-16 units.

use super::{is_continuation, substring};
use crate::fmt::{self, Debug, Formatter};
use crate::iter::{Copied, FusedIterator, SizeHint};

#[derive(Clone)]
#[must_use]
pub struct Chars<'a> {
    rest: &'a str,
}

#[derive(Debug, Clone)]
#[must_use]
pub struct CharIndices<'a> {
    front_offset: usize,
    iter: Chars<'a>,
}

#[derive(Debug, Clone)]
#[must_use]
pub struct Bytes<'a>(Copied<crate::slice::Iter<'a, u8>>);

// `pending` is the second half of a surrogate pair, or 0.
#[derive(Clone)]
#[must_use]
pub struct EncodeUtf16<'a> {
    chars: Chars<'a>,
    pending: u16,
}

impl str {
    pub fn chars(&self) -> Chars<'_> {
        Chars { rest: self }
    }

    pub fn char_indices(&self) -> CharIndices<'_> {
        CharIndices { front_offset: 0, iter: self.chars() }
    }

    pub fn bytes(&self) -> Bytes<'_> {
        Bytes(self.as_bytes().iter().copied())
    }

    pub fn encode_utf16(&self) -> EncodeUtf16<'_> {
        EncodeUtf16 { chars: self.chars(), pending: 0 }
    }
}

// Gives the character that starts at `start` and is not ASCII, and its length.
fn decode_wide(bytes: &[u8], start: usize) -> (char, usize) {
    let len = bytes[start].leading_ones() as usize;
    let mut code = bytes[start] as u32 & (0x7f >> len);
    for index in start + 1..start + len {
        code = code << 6 | bytes[index] as u32 & 0x3f;
    }
    (unsafe { char::from_u32_unchecked(code) }, len)
}

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str {
        self.rest
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let bytes = self.rest.as_bytes();
        let [first, ..] = *bytes else { return None };
        let (c, len) = if first < 0x80 { (first as char, 1) } else { decode_wide(bytes, 0) };
        self.rest = unsafe { substring(self.rest, len, bytes.len()) };
        Some(c)
    }

    fn size_hint(&self) -> SizeHint {
        (self.rest.len().div_ceil(4), Some(self.rest.len()))
    }

    fn last(mut self) -> Option<char> {
        self.next_back()
    }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        let bytes = self.rest.as_bytes();
        let [.., last] = *bytes else { return None };
        let mut start = bytes.len() - 1;
        while is_continuation(bytes[start]) {
            start -= 1;
        }
        self.rest = unsafe { substring(self.rest, 0, start) };
        Some(if last < 0x80 { last as char } else { decode_wide(bytes, start).0 })
    }
}

impl Debug for Chars<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str {
        self.iter.rest
    }

    pub fn offset(&self) -> usize {
        self.front_offset
    }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);

    fn next(&mut self) -> Option<(usize, char)> {
        let (index, before) = (self.front_offset, self.iter.rest.len());
        let Some(c) = self.iter.next() else { return None };
        self.front_offset += before - self.iter.rest.len();
        Some((index, c))
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn last(mut self) -> Option<(usize, char)> {
        self.next_back()
    }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        let Some(c) = self.iter.next_back() else { return None };
        Some((self.front_offset + self.iter.rest.len(), c))
    }
}

delegate_iterator!([] Bytes<'_>, u8, 0, both_ends, + exact);

impl Iterator for EncodeUtf16<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        let mut units = [self.pending, 0];
        if self.pending == 0 {
            self.chars.next()?.encode_utf16(&mut units);
        }
        self.pending = units[1];
        Some(units[0])
    }

    fn size_hint(&self) -> SizeHint {
        let (len, pending) = (self.chars.rest.len(), (self.pending != 0) as usize);
        (len.div_ceil(3) + pending, Some(len + pending))
    }
}

impl Debug for EncodeUtf16<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("EncodeUtf16 { .. }")
    }
}

impl FusedIterator for Chars<'_> {}
impl FusedIterator for CharIndices<'_> {}
impl FusedIterator for EncodeUtf16<'_> {}
