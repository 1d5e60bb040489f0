// The methods of `char`. Beyond ASCII, the host answers questions about Unicode.

use crate::fmt::{self, Display, Formatter, Write};
use crate::intrinsics::{Unicode, transmute, unicode_change_case, unicode_has};
use crate::panicking::{panic_joined, piece};

mod conversions;
mod escape;

pub use self::conversions::{
    CharTryFromError, DecodeUtf16, DecodeUtf16Error, ParseCharError, TryFromCharError, decode_utf16,
};
pub(crate) use self::escape::{Escape, Quote};
pub use self::escape::{EscapeDebug, EscapeDefault, EscapeUnicode};

pub const MAX: char = char::MAX;
pub const REPLACEMENT_CHARACTER: char = char::REPLACEMENT_CHARACTER;
pub const UNICODE_VERSION: (u8, u8, u8) = char::UNICODE_VERSION;

pub const fn from_u32(i: u32) -> Option<char> {
    char::from_u32(i)
}

pub const unsafe fn from_u32_unchecked(i: u32) -> char {
    unsafe { transmute(i) }
}

pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
    char::from_digit(num, radix)
}

#[inline(never)]
const fn buffer_too_small(method: &str, c: char, needed: usize, available: usize) -> ! {
    let code = crate::fmt::rt::Argument::new(&c, format_code_point);
    panic_joined(&[
        piece(&method),
        piece(&": need "),
        piece(&needed),
        piece(&" bytes to encode "),
        code,
        piece(&" but buffer has just "),
        piece(&available),
    ])
}

fn format_code_point(c: &char, f: &mut Formatter<'_>) -> fmt::Result {
    write!(f, "U+{:04X}", *c as u32)
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';
    pub const UNICODE_VERSION: (u8, u8, u8) = (17, 0, 0);

    pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
        decode_utf16(iter)
    }

    pub const fn from_u32(i: u32) -> Option<char> {
        if let 0..0xd800 | 0xe000..=0x10ffff = i { unsafe { Some(from_u32_unchecked(i)) } } else { None }
    }

    pub const unsafe fn from_u32_unchecked(i: u32) -> char {
        unsafe { transmute(i) }
    }

    pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        if num >= radix {
            return None;
        }
        Some((num as u8 + if num < 10 { b'0' } else { b'a' - 10 }) as char)
    }

    pub const fn is_digit(self, radix: u32) -> bool {
        self.to_digit(radix).is_some()
    }

    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(2 <= radix && radix <= 36, "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        let digit = match self {
            '0'..='9' => self as u32 - '0' as u32,
            'a'..='z' | 'A'..='Z' => (self as u32 & 31) + 9,
            _ => return None,
        };
        if digit < radix { Some(digit) } else { None }
    }

    pub const fn len_utf8(self) -> usize {
        match self as u32 {
            ..0x80 => 1,
            ..0x800 => 2,
            ..0x10000 => 3,
            _ => 4,
        }
    }

    pub const fn len_utf16(self) -> usize {
        if self <= '\u{ffff}' { 1 } else { 2 }
    }

    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let len = self.len_utf8();
        if dst.len() < len {
            buffer_too_small("encode_utf8", self, len, dst.len());
        }
        let (mut bits, mut index) = (self as u32, len - 1);
        while index > 0 {
            dst[index] = 0x80 | bits as u8 & 0x3f;
            bits >>= 6;
            index -= 1;
        }
        // The first of several bytes starts with as many ones as there are bytes.
        dst[0] = bits as u8 | if len == 1 { 0 } else { !(0xff >> len) };
        unsafe { &mut *(crate::slice::part::<u8>(dst, 0, len) as *mut str) }
    }

    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        let len = self.len_utf16();
        if dst.len() < len {
            buffer_too_small("encode_utf16", self, len, dst.len());
        }
        if len == 1 {
            dst[0] = self as u16;
        } else {
            let bits = self as u32 - 0x10000;
            dst[0] = 0xd800 | (bits >> 10) as u16;
            dst[1] = 0xdc00 | (bits & 0x3ff) as u16;
        }
        dst.split_at_mut(len).0
    }

    pub fn is_alphabetic(self) -> bool {
        if self.is_ascii() { self.is_ascii_alphabetic() } else { unicode_has(Unicode::Alphabetic, self) }
    }

    pub const fn is_lowercase(self) -> bool {
        if self.is_ascii() { self.is_ascii_lowercase() } else { unicode_has(Unicode::Lowercase, self) }
    }

    pub const fn is_uppercase(self) -> bool {
        if self.is_ascii() { self.is_ascii_uppercase() } else { unicode_has(Unicode::Uppercase, self) }
    }

    pub const fn is_whitespace(self) -> bool {
        if self.is_ascii() {
            return matches!(self, ' ' | '\t'..='\r');
        }
        matches!(self as u32, 0x85 | 0xa0 | 0x1680 | 0x2000..=0x200a | 0x2028 | 0x2029 | 0x202f | 0x205f | 0x3000)
    }

    pub fn is_alphanumeric(self) -> bool {
        self.is_alphabetic() || self.is_numeric()
    }

    pub fn is_control(self) -> bool {
        matches!(self as u32, 0..=0x1f | 0x7f..=0x9f)
    }

    pub fn is_numeric(self) -> bool {
        if self.is_ascii() { self.is_ascii_digit() } else { unicode_has(Unicode::Numeric, self) }
    }

    pub fn to_lowercase(self) -> ToLowercase {
        ToLowercase(change_case(self, false))
    }

    pub fn to_uppercase(self) -> ToUppercase {
        ToUppercase(change_case(self, true))
    }
}

// Its name shows in `Debug` output.
#[derive(Debug, Clone)]
struct CaseMappingIter(crate::array::IntoIter<char, 3>);

delegate_iterator!([] CaseMappingIter, char, 0, both_ends);

fn change_case(c: char, to_upper: bool) -> CaseMappingIter {
    let mut chars = [if to_upper { c.to_ascii_uppercase() } else { c.to_ascii_lowercase() }; 3];
    let count = if c.is_ascii() { 1 } else { unicode_change_case(c, to_upper, &mut chars) };
    let mut chars = chars.into_iter();
    for _ in count..3 {
        chars.next_back();
    }
    CaseMappingIter(chars)
}

macro_rules! case_iterator {
    ($name:ident) => {
        #[derive(Debug, Clone)]
        pub struct $name(CaseMappingIter);

        delegate_iterator!([] $name, char, 0, both_ends, + exact);

        impl Display for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.clone().try_for_each(|c| f.write_char(c))
            }
        }
    };
}

case_iterator!(ToLowercase);
case_iterator!(ToUppercase);
