//! What can pick out characters: a character, a list of them, a function or a closure.

use base::intrinsics::{str_find, str_from_char};

pub trait CharEq {
    fn matches(&mut self, c: char) -> bool;
    fn only_ascii(&self) -> bool;

    #[private]
    fn first_match_in(&mut self, text: &str) -> Option<uint> {
        let mut position = 0u;
        for c in text.chars() {
            if self.matches(c) { return Some(position); }
            position += c.len_utf8_bytes();
        }
        None
    }
}

impl CharEq for char {
    fn matches(&mut self, c: char) -> bool { *self == c }
    fn only_ascii(&self) -> bool { *self <= '\x7f' }
    fn first_match_in(&mut self, text: &str) -> Option<uint> { found(str_find(text, str_from_char(*self), 0)) }
}

/// The intrinsics answer -1 for nothing.
pub fn found(position: int) -> Option<uint> { if position < 0 { None } else { Some(position as uint) } }

impl<'a> CharEq for &'a [char] {
    fn matches(&mut self, c: char) -> bool { self.contains(&c) }
    fn only_ascii(&self) -> bool { self.iter().all(|c| c.only_ascii()) }
}

impl<'a> CharEq for |char|: 'a -> bool {
    fn matches(&mut self, c: char) -> bool { (*self)(c) }
    fn only_ascii(&self) -> bool { false }
}

impl CharEq for fn(char) -> bool {
    fn matches(&mut self, c: char) -> bool { (*self)(c) }
    fn only_ascii(&self) -> bool { false }
}
