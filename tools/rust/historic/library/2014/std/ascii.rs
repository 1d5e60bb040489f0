//! Text that is known to be ASCII.

use base::intrinsics::{forget, str_from_bytes, str_view_bytes, transmute};
use fmt;
use repr::shown::{field, fields};

#[deriving(Clone, Eq, Ord, TotalOrd, TotalEq, Hash)]
#[real_fields]
pub struct Ascii { chr: u8 }

impl Ascii {
    pub fn to_byte(self) -> u8 { self.chr }
    pub fn to_char(self) -> char { self.chr as char }
    pub fn to_lower(self) -> Ascii { Ascii { chr: if self.is_upper() { self.chr + 32 } else { self.chr } } }
    pub fn to_upper(self) -> Ascii { Ascii { chr: if self.is_lower() { self.chr - 32 } else { self.chr } } }
    pub fn eq_ignore_case(self, other: Ascii) -> bool { self.to_lower() == other.to_lower() }
    pub fn is_lower(&self) -> bool { self.is_between('a', 'z') }
    pub fn is_upper(&self) -> bool { self.is_between('A', 'Z') }
    pub fn is_digit(&self) -> bool { self.is_between('0', '9') }
    pub fn is_graph(&self) -> bool { self.is_between('!', '~') }
    pub fn is_print(&self) -> bool { self.is_between(' ', '~') }
    pub fn is_control(&self) -> bool { !self.is_print() }
    pub fn is_alpha(&self) -> bool { self.is_lower() || self.is_upper() }
    pub fn is_alnum(&self) -> bool { self.is_alpha() || self.is_digit() }
    pub fn is_punctuation(&self) -> bool { self.is_graph() && !self.is_alnum() }
    pub fn is_blank(&self) -> bool { " \t".contains_char(self.to_char()) }
    pub fn is_hex(&self) -> bool { self.to_char().is_digit_radix(16) }

    fn is_between(&self, first: char, last: char) -> bool { first <= self.to_char() && self.to_char() <= last }
}

impl fmt::Show for Ascii {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { fmt::secret_char(&self.to_char(), f) }
}

fn from_bytes(bytes: &[u8]) -> ~[Ascii] { bytes.iter().map(|byte| Ascii { chr: *byte }).collect() }

fn to_bytes(text: &[Ascii]) -> ~[u8] { text.iter().map(|c| c.chr).collect() }

/// The views here are copies, which the host keeps for as long as they are used.
fn view_of<'a>(bytes: &[u8]) -> &'a [Ascii] {
    let copy = from_bytes(bytes);
    let view = transmute::<&[Ascii], &'a [Ascii]>(copy);
    forget(copy);
    view
}

pub trait AsciiCast<T> {
    fn is_ascii(&self) -> bool;
    unsafe fn to_ascii_nocheck(&self) -> T;
    fn to_ascii_opt(&self) -> Option<T> { if self.is_ascii() { Some(self.to_ascii()) } else { None } }

    fn to_ascii(&self) -> T {
        assert!(self.is_ascii());
        unsafe { self.to_ascii_nocheck() }
    }
}

impl AsciiCast<Ascii> for u8 {
    fn is_ascii(&self) -> bool { *self < 0x80 }
    unsafe fn to_ascii_nocheck(&self) -> Ascii { Ascii { chr: *self } }
}

impl AsciiCast<Ascii> for char {
    fn is_ascii(&self) -> bool { *self <= '\x7f' }
    unsafe fn to_ascii_nocheck(&self) -> Ascii { Ascii { chr: *self as u8 } }
}

impl<'a> AsciiCast<&'a [Ascii]> for &'a [u8] {
    fn is_ascii(&self) -> bool { self.iter().all(|byte| *byte < 0x80) }
    unsafe fn to_ascii_nocheck(&self) -> &'a [Ascii] { view_of(*self) }
}

impl<'a> AsciiCast<&'a [Ascii]> for &'a str {
    fn is_ascii(&self) -> bool { self.bytes().all(|byte| byte < 0x80) }
    unsafe fn to_ascii_nocheck(&self) -> &'a [Ascii] { view_of(self.as_bytes()) }
}

pub trait OwnedAsciiCast {
    fn is_ascii(&self) -> bool;
    unsafe fn into_ascii_nocheck(self) -> ~[Ascii];
    fn into_ascii_opt(self) -> Option<~[Ascii]> { if self.is_ascii() { Some(self.into_ascii()) } else { None } }

    fn into_ascii(self) -> ~[Ascii] {
        assert!(self.is_ascii());
        unsafe { self.into_ascii_nocheck() }
    }
}

impl OwnedAsciiCast for ~[u8] {
    fn is_ascii(&self) -> bool { self.as_slice().is_ascii() }
    unsafe fn into_ascii_nocheck(self) -> ~[Ascii] { from_bytes(self) }
}

impl OwnedAsciiCast for ~str {
    fn is_ascii(&self) -> bool { self.as_slice().is_ascii() }
    unsafe fn into_ascii_nocheck(self) -> ~[Ascii] { from_bytes(self.as_bytes()) }
}

#[condensed]
pub trait AsciiStr {
    fn as_str_ascii<'a>(&'a self) -> &'a str;
    fn to_lower(&self) -> ~[Ascii];
    fn to_upper(&self) -> ~[Ascii];
    fn eq_ignore_case(self, other: &[Ascii]) -> bool { self.to_lower() == other.to_lower() }
}

impl<'a> AsciiStr for &'a [Ascii] {
    fn as_str_ascii<'b>(&'b self) -> &'b str { str_view_bytes(to_bytes(*self)) }
    fn to_lower(&self) -> ~[Ascii] { self.iter().map(|c| c.to_lower()).collect() }
    fn to_upper(&self) -> ~[Ascii] { self.iter().map(|c| c.to_upper()).collect() }
}

impl IntoStr for ~[Ascii] {
    fn into_str(self) -> ~str { str_from_bytes(to_bytes(self)) }
}

impl IntoStr for Vec<Ascii> {
    fn into_str(self) -> ~str { str_from_bytes(to_bytes(self.as_slice())) }
}

pub trait IntoBytes {
    fn into_bytes(self) -> ~[u8];
}

impl IntoBytes for ~[Ascii] {
    fn into_bytes(self) -> ~[u8] { to_bytes(self) }
}

/// These leave other characters as they are.
#[condensed]
pub trait StrAsciiExt {
    fn to_ascii_upper(&self) -> ~str;
    fn to_ascii_lower(&self) -> ~str;
    fn eq_ignore_ascii_case(&self, other: &str) -> bool { self.to_ascii_lower() == other.to_ascii_lower() }
}

impl<'a> StrAsciiExt for &'a str {
    fn to_ascii_upper(&self) -> ~str { self.chars().map(|c| if c.is_ascii() { c.to_uppercase() } else { c }).collect() }
    fn to_ascii_lower(&self) -> ~str { self.chars().map(|c| if c.is_ascii() { c.to_lowercase() } else { c }).collect() }
}

pub trait OwnedStrAsciiExt {
    fn into_ascii_upper(self) -> ~str;
    fn into_ascii_lower(self) -> ~str;
}

impl OwnedStrAsciiExt for ~str {
    fn into_ascii_upper(self) -> ~str { self.to_ascii_upper() }
    fn into_ascii_lower(self) -> ~str { self.to_ascii_lower() }
}

impl Ascii {
    fn shown_fields(&self) -> ~str { fields([field("chr", &self.chr)]) }
}
