//! Bytes as pairs of hexadecimal digits.

use std::fmt;

pub trait ToHex {
    fn to_hex(&self) -> ~str;
}

impl<'a> ToHex for &'a [u8] {
    fn to_hex(&self) -> ~str { self.iter().map(|byte| format!("{:02x}", *byte)).collect::<Vec<~str>>().concat() }
}

pub enum FromHexError { InvalidHexCharacter(char, uint), InvalidHexLength }

impl fmt::Show for FromHexError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            InvalidHexCharacter(c, offset) => write_bad_character(f, c, offset),
            InvalidHexLength => f.buf.write_str("Invalid input length")
        }
    }
}

fn write_bad_character(f: &mut fmt::Formatter, c: char, offset: uint) -> fmt::Result {
    write!(f.buf, "Invalid character '{}' at position {}", c, offset)
}

pub trait FromHex {
    fn from_hex(&self) -> Result<~[u8], FromHexError>;
}

impl<'a> FromHex for &'a str {
    fn from_hex(&self) -> Result<~[u8], FromHexError> {
        let mut digits: Vec<uint> = Vec::new();
        for (offset, c) in self.char_indices().filter(|&(_, c)| !" \t\r\n".contains_char(c)) {
            match c.to_digit(16) {
                Some(digit) => digits.push(digit),
                None => return Err(InvalidHexCharacter(c, offset))
            }
        }
        if digits.len() % 2 == 1 { return Err(InvalidHexLength); }
        Ok(digits.as_slice().chunks(2).map(|pair| (16 * pair[0] + pair[1]) as u8).collect())
    }
}
