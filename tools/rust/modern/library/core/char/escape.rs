// Escape sequences for characters and bytes.

use crate::fmt::{self, Display, Formatter, Write};
use crate::intrinsics::{Unicode, unicode_has};
use crate::iter::{SizeHint, exactly};

// The longest sequence is `\u{10ffff}`.
#[derive(Clone)]
pub(crate) struct Escape<T> {
    units: [T; 10],
    start: usize,
    end: usize,
}

unsupported_debug!([T] Escape<T>);

// Which quotation marks need a backslash.
#[derive(Clone, Copy)]
pub(crate) enum Quote {
    Single,
    Double,
    Both,
}

impl<T: Copy + From<u8>> Escape<T> {
    fn verbatim(unit: T) -> Self {
        Escape { units: [unit; 10], start: 0, end: 1 }
    }

    fn backslash(letter: u8) -> Self {
        Self::verbatim(T::from(b'\\')).and(letter)
    }

    fn and(mut self, byte: u8) -> Self {
        self.units[self.end] = T::from(byte);
        self.end += 1;
        self
    }

    fn and_hex(mut self, code: u32, mut digits: u32) -> Self {
        while digits > 0 {
            digits -= 1;
            self = self.and(b"0123456789abcdef"[(code >> (4 * digits)) as usize & 15]);
        }
        self
    }
}

fn escape_letter(c: char, quote: Quote) -> Option<u8> {
    match (c, quote) {
        ('\t', _) => Some(b't'),
        ('\r', _) => Some(b'r'),
        ('\n', _) => Some(b'n'),
        ('\\', _) | ('\'', Quote::Single | Quote::Both) | ('"', Quote::Double | Quote::Both) => Some(c as u8),
        _ => None,
    }
}

impl Escape<u8> {
    pub fn of_byte(byte: u8) -> Self {
        match escape_letter(byte as char, Quote::Both) {
            Some(letter) => Self::backslash(letter),
            None if matches!(byte, b' '..=b'~') => Self::verbatim(byte),
            None => Self::backslash(b'x').and_hex(byte as u32, 2),
        }
    }
}

impl Escape<char> {
    fn unicode(c: char) -> Self {
        Self::backslash(b'u').and(b'{').and_hex(c as u32, 8 - (c as u32 | 1).leading_zeros() / 4).and(b'}')
    }
}

impl<T: Copy> Iterator for Escape<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        if self.start == self.end {
            return None;
        }
        self.start += 1;
        Some(self.units[self.start - 1])
    }

    fn size_hint(&self) -> SizeHint {
        exactly(self.end - self.start)
    }
}

impl<T: Copy> DoubleEndedIterator for Escape<T> {
    fn next_back(&mut self) -> Option<T> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(self.units[self.end])
    }
}

impl<T: Copy + Into<char>> Display for Escape<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for index in self.start..self.end {
            f.write_char(self.units[index].into())?;
        }
        Ok(())
    }
}

macro_rules! escape_iterators {
    ($($name:ident)*) => {$(
        #[derive(Debug, Clone)]
        pub struct $name(Escape<char>);

        delegate_iterator!([] $name, char, 0, + exact);

        impl Display for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Display::fmt(&self.0, f)
            }
        }
    )*};
}

escape_iterators!(EscapeDebug EscapeDefault EscapeUnicode);

impl EscapeDebug {
    // A combining mark is escaped where it could attach itself to a quotation mark.
    pub(crate) fn new(c: char, quote: Quote, escapes_marks: bool) -> Self {
        let is_printable = if c.is_ascii() {
            matches!(c, ' '..='~')
        } else {
            unicode_has(Unicode::Printable, c) && !(escapes_marks && unicode_has(Unicode::GraphemeExtend, c))
        };
        EscapeDebug(match escape_letter(c, quote) {
            Some(letter) => Escape::backslash(letter),
            None if is_printable => Escape::verbatim(c),
            None if c == '\0' => Escape::backslash(b'0'),
            None => Escape::unicode(c),
        })
    }
}

impl char {
    pub fn escape_unicode(self) -> EscapeUnicode {
        EscapeUnicode(Escape::unicode(self))
    }

    pub fn escape_debug(self) -> EscapeDebug {
        EscapeDebug::new(self, Quote::Both, true)
    }

    pub fn escape_default(self) -> EscapeDefault {
        EscapeDefault(match escape_letter(self, Quote::Both) {
            Some(letter) => Escape::backslash(letter),
            None if matches!(self, ' '..='~') => Escape::verbatim(self),
            None => Escape::unicode(self),
        })
    }
}
