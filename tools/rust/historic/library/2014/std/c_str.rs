//! Strings that end with a zero byte, as C wants them.

use base::intrinsics::{forget, str_as_bytes};
use kinds::marker::{ContravariantLifetime, NoCopy};

/// The host frees the characters, whoever owns them.
#[lacks(Drop)]
pub struct CString { start: *i8, is_owner: bool, no_copy: NoCopy }

impl CString {
    pub unsafe fn new(start: *i8, is_owner: bool) -> CString {
        CString { start: start, is_owner: is_owner, no_copy: NoCopy }
    }

    pub unsafe fn unwrap(self) -> *i8 { self.start }
    pub fn is_null(&self) -> bool { self.start.is_null() }
    pub fn is_not_null(&self) -> bool { !self.is_null() }
    pub fn owns_buffer(&self) -> bool { self.is_owner }
    pub fn with_ref<T>(&self, f: |*i8| -> T) -> T { f(self.checked_start()) }
    pub fn with_mut_ref<T>(&mut self, f: |*mut i8| -> T) -> T { f(self.checked_start() as *mut i8) }
    pub fn as_str<'a>(&'a self) -> Option<&'a str> { ::str::from_utf8(self.as_bytes_no_nul()) }

    pub fn as_bytes_no_nul<'a>(&'a self) -> &'a [u8] {
        unsafe { ::str::raw::from_c_str(self.checked_start()).as_bytes() }
    }

    pub fn as_bytes<'a>(&'a self) -> &'a [u8] {
        let text = unsafe { ::str::raw::from_c_str(self.checked_start()) };
        str_as_bytes(text + "\x00")
    }

    pub fn iter<'a>(&'a self) -> CChars<'a> { CChars { next: self.checked_start(), lifetime: ContravariantLifetime } }

    fn checked_start(&self) -> *i8 { if self.is_null() { fail!("CString is null!") } else { self.start } }
}

impl Container for CString {
    fn len(&self) -> uint { self.as_bytes_no_nul().len() }
}

impl Clone for CString {
    fn clone(&self) -> CString { self.as_bytes_no_nul().to_c_str() }
}

impl Eq for CString {
    fn eq(&self, other: &CString) -> bool {
        self.start == other.start
            || (self.is_not_null() && other.is_not_null() && self.as_bytes_no_nul() == other.as_bytes_no_nul())
    }
}

#[condensed]
pub trait ToCStr {
    unsafe fn to_c_str_unchecked(&self) -> CString;
    fn to_c_str(&self) -> CString { unsafe { self.to_c_str_unchecked() } }
    fn with_c_str<T>(&self, f: |*i8| -> T) -> T { self.to_c_str().with_ref(f) }
    unsafe fn with_c_str_unchecked<T>(&self, f: |*i8| -> T) -> T { self.to_c_str_unchecked().with_ref(f) }
}

impl<'a> ToCStr for &'a [u8] {
    unsafe fn to_c_str_unchecked(&self) -> CString {
        let characters: Vec<i8> = self.iter().map(|byte| *byte as i8).chain(Some(0i8).move_iter()).collect();
        let start = characters.as_ptr();
        forget(characters);
        CString::new(start, true)
    }

    fn to_c_str(&self) -> CString {
        if self.contains(&0) { ::rt::fail_assertion("*p != 0") }
        unsafe { self.to_c_str_unchecked() }
    }
}

impl<'a> ToCStr for &'a str {
    unsafe fn to_c_str_unchecked(&self) -> CString { self.as_bytes().to_c_str_unchecked() }
    fn to_c_str(&self) -> CString { self.as_bytes().to_c_str() }
}

pub struct CChars<'a> { next: *i8, lifetime: ContravariantLifetime<'a> }

impl<'a> Iterator<i8> for CChars<'a> {
    fn next(&mut self) -> Option<i8> {
        let character = unsafe { *self.next };
        if character == 0 { return None; }
        self.next = unsafe { self.next.offset(1) };
        Some(character)
    }
}

/// Visits strings that lie end to end, up to an empty one, and tells how many there were.
pub unsafe fn from_c_multistring(start: *i8, most: Option<uint>, visit: |&CString|) -> uint {
    let (mut next, mut visited) = (start, 0u);
    while Some(visited) != most && *next != 0 {
        let text = CString::new(next, false);
        visit(&text);
        next = next.offset(text.len() as int + 1);
        visited += 1;
    }
    visited
}
