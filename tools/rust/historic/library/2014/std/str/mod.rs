//! Strings of UTF-8. Positions count bytes.

#![lacks(Normalizations)]

use base::intrinsics::{str_concat, str_from_char, str_push, str_to_bytes, str_to_owned};
use iter::Rev;

pub use self::encodings::{LoneSurrogate, ScalarValue, UTF16Item, UTF16Items, utf16_items};
pub use self::encodings::{from_utf16, from_utf16_lossy, from_utf8, from_utf8_lossy, from_utf8_owned};
pub use self::encodings::{is_utf16, is_utf8, raw, truncate_utf16_at_nul, utf8_char_width};
pub use self::iterators::{AnyLines, Bytes, CharOffsets, CharSplits, CharSplitsN, Chars, MatchIndices, StrSplits, Words};
pub use self::maybe_owned::{IntoMaybeOwned, MaybeOwned, Owned, SendStr, Slice};
pub use self::patterns::CharEq;
pub use self::slices::{CharRange, StrSlice};

pub mod traits;

mod encodings;
mod iterators;
mod maybe_owned;
mod patterns;
mod slices;

#[deprecated = "use `Rev`"]
pub type RevChars<'a> = Rev<Chars<'a>>;
#[deprecated = "use `Rev`"]
pub type RevCharOffsets<'a> = Rev<CharOffsets<'a>>;
#[deprecated = "use `Rev`"]
pub type RevBytes<'a> = Rev<Bytes<'a>>;
#[deprecated = "use `Rev`"]
pub type RevCharSplits<'a, Sep> = Rev<CharSplits<'a, Sep>>;

pub fn from_char(c: char) -> ~str { str_from_char(c) }
pub fn from_chars(chars: &[char]) -> ~str { chars.iter().map(|c| *c).collect() }
pub fn replace(text: &str, old: &str, new: &str) -> ~str { text.replace(old, new) }
pub fn eq_slice(left: &str, right: &str) -> bool { left == right }
pub fn eq(left: &~str, right: &~str) -> bool { *left == *right }

pub fn from_byte(b: u8) -> ~str {
    assert!(b < 128u8);
    from_char(b as char)
}

pub trait Str {
    fn as_slice<'a>(&'a self) -> &'a str;
    fn into_owned(self) -> ~str;
    fn to_strbuf(&self) -> StrBuf { StrBuf::from_str(self.as_slice()) }
    fn into_strbuf(self) -> StrBuf { StrBuf::from_owned_str(self.into_owned()) }
}

impl<'a> Str for &'a str {
    fn as_slice<'b>(&'b self) -> &'b str { *self }
    fn into_owned(self) -> ~str { str_to_owned(self) }
}

impl Str for ~str {
    fn as_slice<'a>(&'a self) -> &'a str {
        let borrowed: &'a str = *self;
        borrowed
    }

    fn into_owned(self) -> ~str { self }
}

pub trait OwnedStr {
    fn into_bytes(self) -> ~[u8];
    fn append(self, suffix: &str) -> ~str;
}

impl OwnedStr for ~str {
    fn into_bytes(self) -> ~[u8] { str_to_bytes(self) }
    fn append(self, suffix: &str) -> ~str { str_concat(self, suffix) }
}

#[condensed]
pub trait StrVector {
    fn concat(&self) -> ~str { self.connect("") }
    fn connect(&self, separator: &str) -> ~str;
}

impl<'a, S: Str> StrVector for &'a [S] {
    fn connect(&self, separator: &str) -> ~str {
        let mut whole = str_to_owned("");
        for (index, part) in self.iter().enumerate() {
            if index > 0 { str_push(&mut whole, separator); }
            str_push(&mut whole, part.as_slice());
        }
        whole
    }
}

impl<S: Str> StrVector for Vec<S> {
    fn connect(&self, separator: &str) -> ~str { self.as_slice().connect(separator) }
}
