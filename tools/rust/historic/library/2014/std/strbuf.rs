//! Strings that can grow.

use base::intrinsics::{str_from_bytes, str_from_char, str_len, str_push, str_push_char, str_slice};
use base::intrinsics::{leading_zeros, slice_from_pointer, str_to_owned};
use repr::shown::{field, fields};

#[lacks(as_mut_vec)]
#[words = "3"]
pub struct StrBuf {
    text: ~str,
    /// What has been asked for. The host manages the memory.
    reserved: uint,
}

/// Not `num::next_power_of_two`, whose traits every program that builds a string would have to compile.
fn power_of_two_from(number: uint) -> uint { if number < 2 { number } else { 1 << (64 - leading_zeros(number - 1)) } }

impl StrBuf {
    pub fn new() -> StrBuf { StrBuf::from_str("") }
    pub fn with_capacity(capacity: uint) -> StrBuf { StrBuf { text: str_to_owned(""), reserved: capacity } }
    pub fn from_str(text: &str) -> StrBuf { StrBuf::from_owned_str(str_to_owned(text)) }
    pub fn from_owned_str(text: ~str) -> StrBuf { StrBuf { reserved: str_len(text), text: text } }
    pub fn from_char(count: uint, c: char) -> StrBuf { StrBuf::from_owned_str(str_from_char(c).repeat(count)) }

    pub fn from_utf8(bytes: Vec<u8>) -> Option<StrBuf> {
        ::str::from_utf8(bytes.as_slice()).map(|text| StrBuf::from_str(text))
    }

    pub unsafe fn from_raw_parts(length: uint, capacity: uint, start: *mut u8) -> StrBuf {
        StrBuf { text: str_from_bytes(slice_from_pointer(start as *u8, length)), reserved: capacity }
    }

    pub fn as_bytes<'a>(&'a self) -> &'a [u8] { self.text.as_bytes() }
    pub fn into_bytes(self) -> Vec<u8> { Vec::from_slice(self.as_bytes()) }

    pub fn byte_capacity(&self) -> uint { self.reserved }
    pub fn reserve_exact(&mut self, capacity: uint) { if capacity > self.reserved { self.reserved = capacity; } }
    pub fn reserve(&mut self, capacity: uint) { self.reserve_exact(power_of_two_from(capacity)) }
    pub fn shrink_to_fit(&mut self) { self.reserved = self.len(); }

    pub fn reserve_additional(&mut self, extra: uint) {
        let wanted = str_len(self.text) + extra;
        if wanted > self.reserved { self.reserve(wanted) }
    }

    pub fn push_str(&mut self, text: &str) {
        self.reserve_additional(str_len(text));
        str_push(&mut self.text, text)
    }

    /// Room was made for the longest of characters.
    pub fn push_char(&mut self, c: char) {
        self.reserve_additional(4);
        str_push_char(&mut self.text, c)
    }

    pub fn grow(&mut self, count: uint, c: char) {
        for _ in range(0, count) { self.push_char(c) }
    }

    pub unsafe fn push_byte(&mut self, byte: u8) { self.push_bytes(&[byte]) }
    pub unsafe fn push_bytes(&mut self, bytes: &[u8]) { self.push_str(str_from_bytes(bytes)) }

    pub fn append(mut self, text: &str) -> StrBuf {
        self.push_str(text);
        self
    }

    pub fn truncate(&mut self, len: uint) {
        assert!(self.as_slice().is_char_boundary(len));
        self.keep(0, len)
    }

    pub unsafe fn pop_byte(&mut self) -> Option<u8> {
        let last = self.text.bytes().next_back();
        let length = self.len();
        if last.is_some() { self.keep(0, length - 1) }
        last
    }

    pub unsafe fn shift_byte(&mut self) -> Option<u8> {
        let first = self.text.bytes().next();
        let length = self.len();
        if first.is_some() { self.keep(1, length) }
        first
    }

    fn keep(&mut self, start: uint, end: uint) { self.text = str_to_owned(str_slice(self.text, start, end)); }
}

impl Str for StrBuf {
    fn as_slice<'a>(&'a self) -> &'a str { self.text.as_slice() }
    fn into_owned(self) -> ~str { self.text }
    fn into_strbuf(self) -> StrBuf { self }
}

impl Container for StrBuf {
    fn len(&self) -> uint { str_len(self.text) }
}

impl Clone for StrBuf {
    fn clone(&self) -> StrBuf { StrBuf::from_str(self.text) }
}

impl FromIterator<char> for StrBuf {
    fn from_iter<I: Iterator<char>>(chars: I) -> StrBuf { StrBuf::from_owned_str(FromIterator::from_iter(chars)) }
}

impl Extendable<char> for StrBuf {
    fn extend<I: Iterator<char>>(&mut self, mut chars: I) {
        for c in chars { self.push_char(c); }
    }
}

impl StrBuf {
    fn shown_fields(&self) -> ~str {
        fields([field("vec", &Vec::with_capacity(self.byte_capacity()).append(self.as_bytes()))])
    }
}
