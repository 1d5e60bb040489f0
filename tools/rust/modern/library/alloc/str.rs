pub use core::str::*;

use crate::borrow::ToOwned;
use crate::boxed::Box;
use crate::string::String;
use core::intrinsics::transmute;
use core::str::pattern::Pattern;

pub unsafe fn from_boxed_utf8_unchecked(bytes: Box<[u8]>) -> Box<str> {
    unsafe { transmute(bytes) }
}

impl ToOwned for str {
    type Owned = String;

    fn to_owned(&self) -> String {
        let mut owned = String::with_capacity(self.len());
        owned.push_str(self);
        owned
    }

    fn clone_into(&self, target: &mut String) {
        target.clear();
        target.push_str(self);
    }
}

fn starts_with_cased_letter(mut chars: impl Iterator<Item = char>) -> bool {
    use core::intrinsics::{Unicode, unicode_has};
    chars.find(|&ch| !unicode_has(Unicode::CaseIgnorable, ch)).is_some_and(|ch| unicode_has(Unicode::Cased, ch))
}

impl str {
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> {
        unsafe { transmute(self) }
    }

    pub fn into_string(self: Box<str>) -> String {
        unsafe { String::from_utf8_unchecked(self.into_boxed_bytes().into_vec()) }
    }

    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String {
        self.replacen(from, to, usize::MAX)
    }

    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, mut count: usize) -> String {
        let mut replaced = String::new();
        let mut copied = 0;
        let mut matches = self.match_indices(pat);
        while count > 0 {
            let Some((start, found)) = matches.next() else { break };
            replaced.push_str(&self[copied..start]);
            replaced.push_str(to);
            copied = start + found.len();
            count -= 1;
        }
        replaced.push_str(&self[copied..]);
        replaced
    }

    pub fn to_lowercase(&self) -> String {
        let mut lower = String::with_capacity(self.len());
        for (index, ch) in self.char_indices() {
            // Unicode gives sigma another form at the end of a word.
            let is_final_sigma = ch == 'Σ'
                && starts_with_cased_letter(self[..index].chars().rev())
                && !starts_with_cased_letter(self[index + ch.len_utf8()..].chars());
            if is_final_sigma {
                lower.push('ς');
            } else {
                lower.extend(ch.to_lowercase());
            }
        }
        lower
    }

    pub fn to_uppercase(&self) -> String {
        let mut upper = String::with_capacity(self.len());
        for ch in self.chars() {
            upper.extend(ch.to_uppercase());
        }
        upper
    }

    pub fn to_ascii_uppercase(&self) -> String {
        let mut upper = self.to_owned();
        upper.make_ascii_uppercase();
        upper
    }

    pub fn to_ascii_lowercase(&self) -> String {
        let mut lower = self.to_owned();
        lower.make_ascii_lowercase();
        lower
    }

    pub fn repeat(&self, n: usize) -> String {
        unsafe { String::from_utf8_unchecked(self.as_bytes().repeat(n)) }
    }
}
