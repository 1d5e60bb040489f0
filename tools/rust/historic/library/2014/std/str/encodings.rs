//! Strings from UTF-8 bytes and UTF-16 units.

use base::intrinsics::{str_from_bytes, str_is_utf8, str_view_bytes};
use str::{MaybeOwned, Owned, Slice};

static REPLACEMENT: char = '\ufffd';

pub fn is_utf8(bytes: &[u8]) -> bool { str_is_utf8(str_view_bytes(bytes)) }

pub fn from_utf8<'a>(bytes: &'a [u8]) -> Option<&'a str> {
    Some(str_view_bytes(bytes)).filtered(|text| str_is_utf8(*text))
}

pub fn from_utf8_owned(bytes: ~[u8]) -> Option<~str> { from_utf8(bytes).map(|text| text.to_owned()) }

pub fn utf8_char_width(first: u8) -> uint {
    match first { 0x00..0x7f => 1, 0xc2..0xdf => 2, 0xe0..0xef => 3, 0xf0..0xf4 => 4, _ => 0 }
}

/// Each longest run that could have begun a character, but is not one, becomes one replacement character.
pub fn from_utf8_lossy<'a>(bytes: &'a [u8]) -> MaybeOwned<'a> {
    if is_utf8(bytes) { return Slice(str_view_bytes(bytes)); }
    let mut text = StrBuf::new();
    let mut rest = bytes;
    while !rest.is_empty() {
        let width = utf8_char_width(rest[0]);
        let mut length = 1u;
        while length < width && length < rest.len() && can_follow(rest[0], length, rest[length]) { length += 1; }
        if length == width { text.push_str(str_from_bytes(rest.slice_to(length))) } else { text.push_char(REPLACEMENT) }
        rest = rest.slice_from(length);
    }
    Owned(text.into_owned())
}

/// Limits on the second byte rule out overlong forms, surrogates and what lies beyond Unicode.
fn can_follow(first: u8, position: uint, byte: u8) -> bool {
    let (lowest, highest) = match (first, position) {
        (0xe0, 1) => (0xa0, 0xbf),
        (0xed, 1) => (0x80, 0x9f),
        (0xf0, 1) => (0x90, 0xbf),
        (0xf4, 1) => (0x80, 0x8f),
        _ => (0x80u8, 0xbfu8)
    };
    lowest <= byte && byte <= highest
}

#[deriving(Eq, TotalEq, Clone, Show)]
pub enum UTF16Item { ScalarValue(char), LoneSurrogate(u16) }

impl UTF16Item {
    pub fn to_char_lossy(&self) -> char { self.to_char().unwrap_or(REPLACEMENT) }

    fn to_char(&self) -> Option<char> {
        match *self { ScalarValue(c) => Some(c), LoneSurrogate(_) => None }
    }
}

#[deriving(Clone)]
pub struct UTF16Items<'a> { rest: &'a [u16] }

pub fn utf16_items<'a>(units: &'a [u16]) -> UTF16Items<'a> { UTF16Items { rest: units } }

impl<'a> Iterator<UTF16Item> for UTF16Items<'a> {
    fn next(&mut self) -> Option<UTF16Item> {
        let unit = match self.rest.shift_ref() { Some(unit) => *unit as u32, None => return None };
        let is_pair = (unit & 0xfc00) == 0xd800 && self.rest.head().map_or(false, |next| (*next & 0xfc00) == 0xdc00);
        let low_bits = if is_pair { (*self.rest.shift_ref().unwrap() & 0x3ff) as u32 } else { 0 };
        let code = if is_pair { 0x10000 + (unit & 0x3ff) * 0x400 + low_bits } else { unit };
        Some(::char::from_u32(code).map_or(LoneSurrogate(unit as u16), |c| ScalarValue(c)))
    }

    fn size_hint(&self) -> (uint, Option<uint>) { (self.rest.len() / 2, Some(self.rest.len())) }
}

pub fn is_utf16(units: &[u16]) -> bool { from_utf16(units).is_some() }

pub fn from_utf16(units: &[u16]) -> Option<~str> { ::option::collect(utf16_items(units).map(|item| item.to_char())) }

pub fn from_utf16_lossy(units: &[u16]) -> ~str {
    utf16_items(units).map(|item| item.to_char_lossy()).collect()
}

pub fn truncate_utf16_at_nul<'a>(units: &'a [u16]) -> &'a [u16] {
    units.slice_to(units.position_elem(&0).unwrap_or(units.len()))
}

/// Conversions that do not check for UTF-8.
pub mod raw {
    #![lacks(as_owned_vec)]

    use base::intrinsics::{slice_from_pointer, str_from_bytes, str_slice, str_view_bytes};

    pub unsafe fn from_utf8<'a>(bytes: &'a [u8]) -> &'a str { str_view_bytes(bytes) }
    pub unsafe fn from_utf8_owned(bytes: ~[u8]) -> ~str { str_from_bytes(bytes) }
    pub unsafe fn from_byte(byte: u8) -> ~str { str_from_bytes(&[byte]) }

    /// The one that does check.
    pub unsafe fn from_buf_len(start: *u8, length: uint) -> ~str {
        let bytes = slice_from_pointer(start, length);
        if !::str::is_utf8(bytes) { ::rt::fail_assertion("is_utf8(v.as_slice())") }
        str_from_bytes(bytes)
    }

    pub unsafe fn slice_unchecked<'a>(text: &'a str, begin: uint, end: uint) -> &'a str {
        slice_bytes(text, begin, end)
    }

    pub unsafe fn from_c_str(start: *i8) -> ~str {
        let length = ::ptr::position(start, |byte| *byte == 0);
        from_utf8_owned(range(0, length as int).map(|index| *start.offset(index) as u8).collect())
    }

    pub unsafe fn c_str_to_static_slice(start: *i8) -> &'static str { str_view_bytes(from_c_str(start).as_bytes()) }

    pub unsafe fn slice_bytes<'a>(s: &'a str, begin: uint, end: uint) -> &'a str {
        assert!(begin <= end);
        assert!(end <= s.len());
        str_slice(s, begin, end)
    }
}
