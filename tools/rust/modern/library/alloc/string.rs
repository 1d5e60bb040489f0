mod decode;
mod drain;
mod traits;

pub use self::decode::{FromUtf8Error, FromUtf16Error};
pub use self::drain::Drain;

use crate::boxed::Box;
use crate::collections::TryReserveError;
use crate::vec::Vec;
use core::fmt::{Display, Formatter};
use core::intrinsics::{copy, pointer_metadata, transmute};
use core::ops::{Range, RangeBounds};
use core::slice;

#[lang = "String"]
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct String {
    vec: Vec<u8>,
}

pub type ParseError = core::convert::Infallible;

pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        let mut text = Exact(String::new());
        if let Err(_) = T::fmt(self, &mut Formatter::new(&mut text)) {
            panic!("a Display implementation returned an error unexpectedly: Error");
        }
        text.0
    }
}

// The first piece gets no spare room, so that a `str` converts to a string of its own length.
struct Exact(String);

impl core::fmt::Write for Exact {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        if self.0.vec.is_empty() {
            self.0.vec.reserve_exact(text.len());
        }
        self.0.push_str(text);
        Ok(())
    }
}

impl String {
    pub const fn new() -> String {
        String { vec: Vec::new() }
    }

    pub fn with_capacity(capacity: usize) -> String {
        String { vec: Vec::with_capacity(capacity) }
    }

    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String {
        String { vec: bytes }
    }

    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { vec: unsafe { Vec::from_raw_parts(buf, length, capacity) } }
    }

    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) {
        self.vec.into_raw_parts()
    }

    pub const fn into_bytes(self) -> Vec<u8> {
        unsafe { transmute(self) }
    }

    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { transmute(self.vec.into_boxed_slice()) }
    }

    pub fn leak<'a>(self) -> &'a mut str {
        unsafe { transmute(self.vec.leak()) }
    }

    pub const fn as_str(&self) -> &str {
        unsafe { transmute(self.vec.as_slice()) }
    }

    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { transmute(self.vec.as_mut_slice()) }
    }

    pub const fn as_bytes(&self) -> &[u8] {
        self.vec.as_slice()
    }

    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> {
        &mut self.vec
    }

    pub const fn len(&self) -> usize {
        self.vec.len()
    }

    pub const fn is_empty(&self) -> bool {
        self.vec.is_empty()
    }

    pub const fn capacity(&self) -> usize {
        self.vec.capacity()
    }

    pub fn reserve(&mut self, additional: usize) {
        self.vec.reserve(additional)
    }

    pub fn reserve_exact(&mut self, additional: usize) {
        self.vec.reserve_exact(additional)
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve(additional)
    }

    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve_exact(additional)
    }

    pub fn shrink_to_fit(&mut self) {
        self.vec.shrink_to_fit()
    }

    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.vec.shrink_to(min_capacity)
    }

    pub fn push_str(&mut self, string: &str) {
        unsafe { self.vec.append_raw(string as *const str as *const u8, pointer_metadata::<str>(string)) }
    }

    pub fn push(&mut self, ch: char) {
        if (ch as u32) < 128 { self.vec.push(ch as u8) } else { self.push_str(ch.encode_utf8(&mut [0; 4])) }
    }

    pub fn pop(&mut self) -> Option<char> {
        let last = self.chars().next_back()?;
        self.vec.truncate(self.len() - last.len_utf8());
        Some(last)
    }

    pub fn clear(&mut self) {
        self.vec.clear()
    }

    #[track_caller]
    pub fn truncate(&mut self, new_len: usize) {
        if new_len < self.len() {
            assert!(self.is_char_boundary(new_len));
            self.vec.truncate(new_len);
        }
    }

    fn splice(&mut self, Range { start, end }: Range<usize>, text: &str) {
        let tail = self.len() - end;
        self.vec.reserve(text.len().saturating_sub(end - start));
        unsafe {
            copy(self.vec.slot(end), self.vec.slot(start + text.len()), tail);
            copy(text.as_ptr(), self.vec.slot(start), text.len());
            self.vec.set_len(start + text.len() + tail);
        }
    }

    #[track_caller]
    fn char_range<R: RangeBounds<usize>>(&self, range: R) -> Range<usize> {
        let Range { start, end } = slice::range(range, ..self.len());
        assert!(self.is_char_boundary(start));
        assert!(self.is_char_boundary(end));
        start..end
    }

    #[track_caller]
    pub fn remove(&mut self, idx: usize) -> char {
        let removed = self[idx..].chars().next().expect("cannot remove a char from the end of a string");
        self.splice(idx..idx + removed.len_utf8(), "");
        removed
    }

    #[track_caller]
    pub fn insert(&mut self, idx: usize, ch: char) {
        self.insert_str(idx, ch.encode_utf8(&mut [0; 4]))
    }

    #[track_caller]
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        assert!(self.is_char_boundary(idx));
        self.splice(idx..idx, string);
    }

    #[track_caller]
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let range = slice::range(range, ..self.len());
        assert!(self.is_char_boundary(range.start), "start of range should be a character boundary");
        assert!(self.is_char_boundary(range.end), "end of range should be a character boundary");
        self.splice(range, replace_with);
    }

    #[track_caller]
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = self.char_range(src);
        self.vec.extend_from_within(range);
    }

    #[track_caller]
    #[must_use]
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }

    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) {
        let old = core::mem::replace(self, String::with_capacity(self.capacity()));
        for ch in old.chars() {
            if f(ch) {
                self.push(ch);
            }
        }
    }
}
