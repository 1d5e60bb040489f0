//! Bytes as text of six bits to a character, as in RFC 4648.

use hex::write_bad_character;
use std::fmt;

pub enum CharacterSet { Standard, UrlSafe }

pub struct Config { pub char_set: CharacterSet, pub pad: bool, pub line_length: Option<uint> }

pub static STANDARD: Config = Config { char_set: Standard, pad: true, line_length: None };
pub static MIME: Config = Config { char_set: Standard, pad: true, line_length: Some(76) };
pub static URL_SAFE: Config = Config { char_set: UrlSafe, pad: false, line_length: None };

fn alphabet(set: CharacterSet) -> ~str {
    let last_two = match set { Standard => "+/", UrlSafe => "-_" };
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789" + last_two
}

/// Cuts a run of numbers of `from` bits into numbers of `to` bits, and drops what is left over.
fn regrouped(numbers: &[u8], from: uint, to: uint) -> Vec<u8> {
    let bit = |index: uint| (numbers[index / from] >> (from - 1 - index % from)) & 1;
    Vec::from_fn(numbers.len() * from / to, |group| range(0, to).fold(0u8, |high, at| 2 * high + bit(group * to + at)))
}

pub trait ToBase64 {
    fn to_base64(&self, config: Config) -> ~str;
}

impl<'a> ToBase64 for &'a [u8] {
    fn to_base64(&self, config: Config) -> ~str {
        let letters = alphabet(config.char_set);
        let mut digits = regrouped(*self + [0u8].as_slice(), 8, 6);
        digits.truncate((8 * self.len() + 5) / 6);
        // A line only ends after a whole group of four.
        let per_line = config.line_length.map_or(digits.len() + 1, |length| (length + 3) / 4 * 4);
        let spelled = |line: &[u8]| line.iter().map(|digit| letters[*digit as uint] as char).collect::<~str>();
        let lines: Vec<~str> = digits.as_slice().chunks(per_line).map(spelled).collect();
        lines.connect("\r\n") + "=".repeat(if config.pad { (4 - digits.len() % 4) % 4 } else { 0 })
    }
}

pub enum FromBase64Error { InvalidBase64Character(char, uint), InvalidBase64Length }

impl fmt::Show for FromBase64Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            InvalidBase64Character(c, offset) => write_bad_character(f, c, offset),
            InvalidBase64Length => f.buf.write_str("Invalid length")
        }
    }
}

pub trait FromBase64 {
    fn from_base64(&self) -> Result<~[u8], FromBase64Error>;
}

impl<'a> FromBase64 for &'a str {
    /// Takes either alphabet.
    fn from_base64(&self) -> Result<~[u8], FromBase64Error> {
        let (standard, url_safe) = (alphabet(Standard), alphabet(UrlSafe));
        let padding_start = self.find('=').unwrap_or(self.len());
        let mut digits: Vec<u8> = Vec::new();
        for (offset, c) in self.char_indices().filter(|&(_, c)| !"=\r\n".contains_char(c)) {
            match standard.find(c).or(url_safe.find(c)) {
                Some(digit) if offset < padding_start => digits.push(digit as u8),
                _ => return Err(InvalidBase64Character(c, offset))
            }
        }
        if digits.len() % 4 == 1 { return Err(InvalidBase64Length); }
        Ok(regrouped(digits.as_slice(), 6, 8).move_iter().collect())
    }
}
