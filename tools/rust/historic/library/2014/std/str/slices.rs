//! The methods of `&str`.

use base::intrinsics::{str_as_bytes, str_char_at, str_find, str_len, str_push_char};
use base::intrinsics::{str_repeat, str_slice, str_to_owned};
use char;
use cmp::min;
use iter::Rev;
use str::iterators;
use str::patterns::found;
use str::{AnyLines, Bytes, CharEq, CharOffsets, CharSplits, CharSplitsN, Chars, MatchIndices, StrSplits, Words};

pub struct CharRange {
    pub ch: char,
    pub next: uint,
}

#[lacks(nfd_chars, nfkd_chars, subslice_offset)]
#[condensed]
pub trait StrSlice<'a> {
    #[private]
    fn whole_str(&self) -> &'a str;

    fn to_owned(&self) -> ~str { str_to_owned(self.whole_str()) }
    fn as_bytes(&self) -> &'a [u8] { str_as_bytes(self.whole_str()) }
    fn as_ptr(&self) -> *u8 { self.as_bytes().as_ptr() }
    fn repeat(&self, count: uint) -> ~str { str_repeat(self.whole_str(), count) }
    fn char_len(&self) -> uint { self.chars().len() }
    fn is_whitespace(&self) -> bool { self.chars().all(char::is_whitespace) }
    fn is_alphanumeric(&self) -> bool { self.chars().all(char::is_alphanumeric) }

    fn chars(&self) -> Chars<'a> { iterators::chars(self.whole_str()) }
    fn bytes(&self) -> Bytes<'a> { iterators::bytes(self.whole_str()) }
    fn char_indices(&self) -> CharOffsets<'a> { iterators::char_offsets(self.whole_str()) }
    #[deprecated = "use `.rev()`"]
    fn chars_rev(&self) -> Rev<Chars<'a>> { self.chars().rev() }
    #[deprecated = "use `.rev()`"]
    fn bytes_rev(&self) -> Rev<Bytes<'a>> { self.bytes().rev() }
    #[deprecated = "use `.rev()`"]
    fn char_indices_rev(&self) -> Rev<CharOffsets<'a>> { self.char_indices().rev() }

    fn split<S: CharEq>(&self, separator: S) -> CharSplits<'a, S> {
        iterators::splits(self.whole_str(), separator, true)
    }

    #[deprecated = "use `.rev()`"]
    fn rsplit<S: CharEq>(&self, separator: S) -> Rev<CharSplits<'a, S>> { self.split(separator).rev() }

    fn split_terminator<S: CharEq>(&self, terminator: S) -> CharSplits<'a, S> {
        iterators::splits(self.whole_str(), terminator, false)
    }

    fn splitn<S: CharEq>(&self, separator: S, cuts: uint) -> CharSplitsN<'a, S> {
        iterators::limited(self.split(separator), cuts, false)
    }

    fn rsplitn<S: CharEq>(&self, separator: S, cuts: uint) -> CharSplitsN<'a, S> {
        iterators::limited(self.split(separator), cuts, true)
    }

    fn match_indices(&self, needle: &'a str) -> MatchIndices<'a> { iterators::matches(self.whole_str(), needle) }
    fn split_str(&self, separator: &'a str) -> StrSplits<'a> { iterators::between(self.match_indices(separator)) }
    fn lines(&self) -> CharSplits<'a, char> { self.split_terminator('\n') }
    fn words(&self) -> Words<'a> { self.split(char::is_whitespace).filter(|word| !word.is_empty()) }

    fn lines_any(&self) -> AnyLines<'a> {
        self.lines().map(|line| if line.ends_with("\r") { line.slice_to(line.len() - 1) } else { line })
    }

    fn contains(&self, needle: &str) -> bool { self.find_str(needle).is_some() }
    fn contains_char(&self, needle: char) -> bool { self.find(needle).is_some() }
    fn find_str(&self, needle: &str) -> Option<uint> { found(str_find(self.whole_str(), needle, 0)) }
    fn find<C: CharEq>(&self, mut wanted: C) -> Option<uint> { wanted.first_match_in(self.whole_str()) }
    fn rfind<C: CharEq>(&self, mut wanted: C) -> Option<uint> { iterators::last_match(self.whole_str(), &mut wanted) }

    fn starts_with(&self, prefix: &str) -> bool {
        let text = self.whole_str();
        prefix.len() <= text.len() && str_slice(text, 0, prefix.len()) == prefix
    }

    fn ends_with(&self, suffix: &str) -> bool {
        let text = self.whole_str();
        suffix.len() <= text.len() && str_slice(text, text.len() - suffix.len(), text.len()) == suffix
    }

    fn slice(&self, begin: uint, end: uint) -> &'a str {
        assert!(self.is_char_boundary(begin) && self.is_char_boundary(end));
        assert!(begin <= end);
        str_slice(self.whole_str(), begin, end)
    }

    fn slice_from(&self, begin: uint) -> &'a str { self.slice(begin, str_len(self.whole_str())) }

    fn slice_to(&self, end: uint) -> &'a str {
        assert!(self.is_char_boundary(end));
        str_slice(self.whole_str(), 0, end)
    }

    fn slice_chars(&self, begin: uint, end: uint) -> &'a str {
        assert!(begin <= end);
        let text = self.whole_str();
        let start = offset_of_char(text, begin).expect("slice_chars: `begin` is beyond end of string");
        str_slice(text, start, offset_of_char(text, end).expect("slice_chars: `end` is beyond end of string"))
    }

    fn slice_shift_char(&self) -> (Option<char>, &'a str) {
        let first = self.chars().next();
        (first, self.slice_from(first.map_or(0, char::len_utf8_bytes)))
    }

    fn trim(&self) -> &'a str { self.trim_chars(char::is_whitespace) }
    fn trim_left(&self) -> &'a str { self.trim_left_chars(char::is_whitespace) }
    fn trim_right(&self) -> &'a str { self.trim_right_chars(char::is_whitespace) }

    fn trim_chars<C: CharEq>(&self, mut unwanted: C) -> &'a str {
        self.trim_left_chars(|c: char| unwanted.matches(c)).trim_right_chars(unwanted)
    }

    fn trim_left_chars<C: CharEq>(&self, mut unwanted: C) -> &'a str {
        self.find(|c: char| !unwanted.matches(c)).map_or("", |first| self.slice_from(first))
    }

    fn trim_right_chars<C: CharEq>(&self, mut unwanted: C) -> &'a str {
        self.rfind(|c: char| !unwanted.matches(c)).map_or("", |last| self.slice_to(self.char_range_at(last).next))
    }

    fn replace(&self, old: &str, new: &str) -> ~str {
        let pieces: Vec<&str> = self.whole_str().split_str(old).collect();
        pieces.connect(new)
    }

    fn escape_default(&self) -> ~str { escaped(self.whole_str(), char::escape_default) }
    fn escape_unicode(&self) -> ~str { escaped(self.whole_str(), char::escape_unicode) }

    fn to_utf16(&self) -> ~[u16] {
        let mut units: Vec<u16> = Vec::new();
        for c in self.chars() {
            let mut pair = [0u16, 0u16];
            let count = c.encode_utf16(pair);
            units.push_all(pair.slice_to(count));
        }
        units.move_iter().collect()
    }

    fn is_char_boundary(&self, index: uint) -> bool {
        let text = self.whole_str();
        index == str_len(text) || (text[index] & 0xc0) != 0x80
    }

    fn char_at(&self, index: uint) -> char {
        if (self.whole_str()[index] & 0xc0) == 0x80 { ::rt::fail_assertion("(w != 0)") }
        str_char_at(self.whole_str(), index)
    }

    fn char_range_at(&self, start: uint) -> CharRange {
        let c = self.char_at(start);
        CharRange { ch: c, next: start + c.len_utf8_bytes() }
    }

    fn char_range_at_reverse(&self, end: uint) -> CharRange {
        let mut start = if end == 0 { 0 } else { end - 1 };
        while !self.is_char_boundary(start) { start -= 1; }
        CharRange { ch: self.char_at(start), next: start }
    }

    fn char_at_reverse(&self, end: uint) -> char { self.char_range_at_reverse(end).ch }

    /// Keeps one row of the table of distances between prefixes.
    fn lev_distance(&self, other: &str) -> uint {
        let mut row: Vec<uint> = range(0, other.char_len() + 1).collect();
        for (passed, mine) in self.chars().enumerate() {
            let mut below = vec!(passed + 1);
            for (column, theirs) in other.chars().enumerate() {
                let by_replacing = *row.get(column) + (mine != theirs) as uint;
                let by_skipping = min(*row.get(column + 1), *below.get(column)) + 1;
                below.push(min(by_replacing, by_skipping));
            }
            row = below;
        }
        row.pop().unwrap()
    }
}

impl<'a> StrSlice<'a> for &'a str {
    fn whole_str(&self) -> &'a str { *self }
}

/// The end of the string counts as a character.
fn offset_of_char(text: &str, index: uint) -> Option<uint> {
    text.char_indices().map(|(offset, _)| offset).chain(Some(text.len()).move_iter()).nth(index)
}

fn escaped(text: &str, escape: fn(char, |char|)) -> ~str {
    let mut output = str_to_owned("");
    for c in text.chars() { escape(c, |part| str_push_char(&mut output, part)); }
    output
}
