//! Characters.

#![lacks(decompose_canonical, decompose_compatible)]

use base::intrinsics::{char_from_u32, char_has_property, char_to_lower, char_to_upper, integer_text, str_from_char};

pub static MAX: char = '\U0010ffff';

pub fn from_u32(code: u32) -> Option<char> {
    let is_surrogate = code >= 0xd800 && code < 0xe000;
    if is_surrogate || code > 0x10ffff { None } else { Some(char_from_u32(code)) }
}

pub fn is_alphabetic(c: char) -> bool { char_has_property(c, "Alphabetic") }
pub fn is_XID_start(c: char) -> bool { char_has_property(c, "XID_Start") }
pub fn is_XID_continue(c: char) -> bool { char_has_property(c, "XID_Continue") }
pub fn is_lowercase(c: char) -> bool { char_has_property(c, "Lowercase") }
pub fn is_uppercase(c: char) -> bool { char_has_property(c, "Uppercase") }
pub fn is_control(c: char) -> bool { char_has_property(c, "Cc") }
pub fn is_digit(c: char) -> bool { char_has_property(c, "N") }
pub fn is_alphanumeric(c: char) -> bool { is_alphabetic(c) || is_digit(c) }
pub fn is_digit_radix(c: char, radix: uint) -> bool { to_digit(c, radix).is_some() }
pub fn to_uppercase(c: char) -> char { char_to_upper(c) }
pub fn to_lowercase(c: char) -> char { char_to_lower(c) }

pub fn is_whitespace(c: char) -> bool {
    if c > '\x7f' { char_has_property(c, "White_Space") } else { c == ' ' || (c >= '\t' && c <= '\r') }
}

pub fn to_digit(c: char, radix: uint) -> Option<uint> {
    if radix > 36 { fail!("to_digit: radix {} is too high (maximum 36)", radix) }
    let code = c as uint;
    let digit = match c {
        '0'..'9' => code - '0' as uint,
        'A'..'Z' => code - 'A' as uint + 10,
        'a'..'z' => code - 'a' as uint + 10,
        _ => radix
    };
    if digit < radix { Some(digit) } else { None }
}

pub fn from_digit(digit: uint, radix: uint) -> Option<char> {
    if radix > 36 { fail!("from_digit: radix {} is to high (maximum 36)", digit) }
    if digit < radix { Some("0123456789abcdefghijklmnopqrstuvwxyz"[digit] as char) } else { None }
}

pub fn len_utf8_bytes(c: char) -> uint {
    let code = c as u32;
    if code < 0x80 { 1 } else if code < 0x800 { 2 } else if code < 0x10000 { 3 } else { 4 }
}

pub fn escape_unicode(c: char, emit: |char|) {
    let code = c as u32;
    let (prefix, width) = if code < 0x100 { ("\\x", 2u) } else if code < 0x10000 { ("\\u", 4u) } else { ("\\U", 8u) };
    let digits = integer_text(code, 16);
    let escape = prefix + "0".repeat(width - digits.len()) + digits;
    for part in escape.chars() { emit(part) }
}

pub fn escape_default(c: char, emit: |char|) {
    let letter = match c {
        '\t' => 't',
        '\r' => 'r',
        '\n' => 'n',
        '\\' | '\'' | '"' => c,
        ' '..'~' => return emit(c),
        _ => return escape_unicode(c, emit)
    };
    emit('\\');
    emit(letter);
}

#[condensed]
pub trait Char {
    #[private]
    fn as_plain_char(&self) -> char;
    fn from_digit(digit: uint, radix: uint) -> Option<char> { from_digit(digit, radix) }
    fn is_alphabetic(&self) -> bool { is_alphabetic(self.as_plain_char()) }
    fn is_XID_start(&self) -> bool { is_XID_start(self.as_plain_char()) }
    fn is_XID_continue(&self) -> bool { is_XID_continue(self.as_plain_char()) }
    fn is_lowercase(&self) -> bool { is_lowercase(self.as_plain_char()) }
    fn is_uppercase(&self) -> bool { is_uppercase(self.as_plain_char()) }
    fn is_whitespace(&self) -> bool { is_whitespace(self.as_plain_char()) }
    fn is_alphanumeric(&self) -> bool { is_alphanumeric(self.as_plain_char()) }
    fn is_control(&self) -> bool { is_control(self.as_plain_char()) }
    fn is_digit(&self) -> bool { is_digit(self.as_plain_char()) }
    fn is_digit_radix(&self, radix: uint) -> bool { is_digit_radix(self.as_plain_char(), radix) }
    fn to_digit(&self, radix: uint) -> Option<uint> { to_digit(self.as_plain_char(), radix) }
    fn to_lowercase(&self) -> char { to_lowercase(self.as_plain_char()) }
    fn to_uppercase(&self) -> char { to_uppercase(self.as_plain_char()) }
    fn escape_unicode(&self, emit: |char|) { escape_unicode(self.as_plain_char(), emit) }
    fn escape_default(&self, emit: |char|) { escape_default(self.as_plain_char(), emit) }
    fn len_utf8_bytes(&self) -> uint { len_utf8_bytes(self.as_plain_char()) }

    fn encode_utf8(&self, output: &mut [u8]) -> uint {
        let text = str_from_char(self.as_plain_char());
        for index in range(0, text.len()) { output[index] = text[index]; }
        text.len()
    }

    fn encode_utf16(&self, output: &mut [u16]) -> uint {
        let code = self.as_plain_char() as u32;
        if code < 0x10000 {
            output[0] = code as u16;
            return 1;
        }
        output[0] = (0xd800 + (code - 0x10000) / 0x400) as u16;
        output[1] = (0xdc00 + code % 0x400) as u16;
        2
    }
}

impl Char for char {
    fn as_plain_char(&self) -> char { *self }
}
