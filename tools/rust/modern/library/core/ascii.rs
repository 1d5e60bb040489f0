// The ASCII methods of `u8`, `char`, `[u8]` and `str`.

use crate::char::Escape;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::iter::{Copied, FlatMap};

macro_rules! classes {
    ($($name:ident: $bytes:pat,)*) => {
        impl u8 {
            $(pub const fn $name(&self) -> bool {
                matches!(*self, $bytes)
            })*
        }

        impl char {
            $(pub const fn $name(&self) -> bool {
                (*self as u32) < 128 && matches!(*self as u8, $bytes)
            })*
        }
    };
}

classes! {
    is_ascii: 0..=127,
    is_ascii_alphabetic: b'a'..=b'z' | b'A'..=b'Z',
    is_ascii_uppercase: b'A'..=b'Z',
    is_ascii_lowercase: b'a'..=b'z',
    is_ascii_alphanumeric: b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9',
    is_ascii_digit: b'0'..=b'9',
    is_ascii_hexdigit: b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F',
    is_ascii_punctuation: b'!'..=b'/' | b':'..=b'@' | b'['..=b'`' | b'{'..=b'~',
    is_ascii_graphic: b'!'..=b'~',
    is_ascii_whitespace: b' ' | b'\t' | b'\n' | b'\x0c' | b'\r',
    is_ascii_control: 0..=31 | 127,
}

macro_rules! letter_case {
    ($t:ty) => {
        impl $t {
            pub const fn to_ascii_uppercase(&self) -> $t {
                if self.is_ascii_lowercase() { (*self as u8 ^ 32) as $t } else { *self }
            }

            pub const fn to_ascii_lowercase(&self) -> $t {
                if self.is_ascii_uppercase() { (*self as u8 ^ 32) as $t } else { *self }
            }

            pub const fn eq_ignore_ascii_case(&self, other: &$t) -> bool {
                self.to_ascii_lowercase() == other.to_ascii_lowercase()
            }

            pub const fn make_ascii_uppercase(&mut self) {
                *self = self.to_ascii_uppercase();
            }

            pub const fn make_ascii_lowercase(&mut self) {
                *self = self.to_ascii_lowercase();
            }
        }
    };
}

each!(letter_case: u8, char);

impl u8 {
    pub fn escape_ascii(self) -> EscapeDefault {
        escape_default(self)
    }
}

impl [u8] {
    pub const fn is_ascii(&self) -> bool {
        let mut bytes = self;
        while let [0..=127, rest @ ..] = bytes {
            bytes = rest;
        }
        bytes.is_empty()
    }

    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        let mut index = 0;
        while index < self.len() && index < other.len() && self[index].eq_ignore_ascii_case(&other[index]) {
            index += 1;
        }
        index == self.len() && index == other.len()
    }

    pub const fn make_ascii_uppercase(&mut self) {
        let mut bytes = self;
        while let [first, rest @ ..] = bytes {
            first.make_ascii_uppercase();
            bytes = rest;
        }
    }

    pub const fn make_ascii_lowercase(&mut self) {
        let mut bytes = self;
        while let [first, rest @ ..] = bytes {
            first.make_ascii_lowercase();
            bytes = rest;
        }
    }

    pub const fn trim_ascii_start(&self) -> &[u8] {
        let mut start = 0;
        while start < self.len() && self[start].is_ascii_whitespace() {
            start += 1;
        }
        self.split_at(start).1
    }

    pub const fn trim_ascii_end(&self) -> &[u8] {
        let mut end = self.len();
        while end > 0 && self[end - 1].is_ascii_whitespace() {
            end -= 1;
        }
        self.split_at(end).0
    }

    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }

    pub fn escape_ascii(&self) -> EscapeAscii<'_> {
        EscapeAscii(self.iter().copied().flat_map(escape_default as fn(u8) -> EscapeDefault))
    }
}

impl str {
    pub const fn is_ascii(&self) -> bool {
        self.as_bytes().is_ascii()
    }

    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }

    pub const fn make_ascii_uppercase(&mut self) {
        unsafe { self.as_bytes_mut().make_ascii_uppercase() }
    }

    pub const fn make_ascii_lowercase(&mut self) {
        unsafe { self.as_bytes_mut().make_ascii_lowercase() }
    }

    pub const fn trim_ascii_start(&self) -> &str {
        unsafe { str::from_utf8_unchecked(self.as_bytes().trim_ascii_start()) }
    }

    pub const fn trim_ascii_end(&self) -> &str {
        unsafe { str::from_utf8_unchecked(self.as_bytes().trim_ascii_end()) }
    }

    pub const fn trim_ascii(&self) -> &str {
        self.trim_ascii_start().trim_ascii_end()
    }
}

#[derive(Clone)]
#[must_use]
pub struct EscapeDefault(Escape<u8>);

pub fn escape_default(c: u8) -> EscapeDefault {
    EscapeDefault(Escape::of_byte(c))
}

delegate_iterator!([] EscapeDefault, u8, 0, both_ends, + exact);

impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Debug for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("EscapeDefault { .. }")
    }
}

#[derive(Clone)]
#[must_use]
pub struct EscapeAscii<'a>(FlatMap<Copied<crate::slice::Iter<'a, u8>>, EscapeDefault, fn(u8) -> EscapeDefault>);

delegate_iterator!([] EscapeAscii<'_>, u8, 0, both_ends);

impl Display for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| fmt::Write::write_char(f, byte as char))
    }
}

impl Debug for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("EscapeAscii { .. }")
    }
}
