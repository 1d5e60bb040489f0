//! Iterators over the parts of a string.

use base::intrinsics::{str_byte, str_char_at, str_find, str_len, str_slice};
use char::len_utf8_bytes;
use iter::{Filter, Map};
use str::CharEq;
use str::patterns::found;

pub type Words<'a> = Filter<'a, &'a str, CharSplits<'a, fn(char) -> bool>>;
pub type AnyLines<'a> = Map<'a, &'a str, &'a str, CharSplits<'a, char>>;

#[deriving(Clone)]
pub struct Chars<'a> { text: &'a str, front: uint, back: uint }

pub fn chars<'a>(text: &'a str) -> Chars<'a> { Chars { text: text, front: 0, back: str_len(text) } }

impl<'a> Iterator<char> for Chars<'a> {
    fn next(&mut self) -> Option<char> {
        if self.front >= self.back { return None; }
        let first = str_byte(self.text, self.front);
        let c = if first < 0x80 { first as char } else { str_char_at(self.text, self.front) };
        self.front += if first < 0x80 { 1 } else { len_utf8_bytes(c) };
        Some(c)
    }

    fn size_hint(&self) -> (uint, Option<uint>) { ((self.back - self.front + 3) / 4, Some(self.back - self.front)) }
}

impl<'a> DoubleEndedIterator<char> for Chars<'a> {
    fn next_back(&mut self) -> Option<char> {
        if self.front >= self.back { return None; }
        let last = self.text.char_range_at_reverse(self.back);
        self.back = last.next;
        Some(last.ch)
    }
}

#[deriving(Clone)]
pub struct CharOffsets<'a> { chars: Chars<'a> }

pub fn char_offsets<'a>(text: &'a str) -> CharOffsets<'a> { CharOffsets { chars: chars(text) } }

impl<'a> Iterator<(uint, char)> for CharOffsets<'a> {
    fn next(&mut self) -> Option<(uint, char)> {
        let offset = self.chars.front;
        self.chars.next().map(|c| (offset, c))
    }

    fn size_hint(&self) -> (uint, Option<uint>) { self.chars.size_hint() }
}

impl<'a> DoubleEndedIterator<(uint, char)> for CharOffsets<'a> {
    fn next_back(&mut self) -> Option<(uint, char)> { self.chars.next_back().map(|c| (self.chars.back, c)) }
}

pub struct Bytes<'a> { text: &'a str, front: uint, back: uint }

pub fn bytes<'a>(text: &'a str) -> Bytes<'a> { Bytes { text: text, front: 0, back: str_len(text) } }

impl<'a> Iterator<u8> for Bytes<'a> {
    fn next(&mut self) -> Option<u8> {
        let byte = self.idx(0);
        if byte.is_some() { self.front += 1; }
        byte
    }

    fn size_hint(&self) -> (uint, Option<uint>) { (self.indexable(), Some(self.indexable())) }
}

impl<'a> DoubleEndedIterator<u8> for Bytes<'a> {
    fn next_back(&mut self) -> Option<u8> {
        if self.front == self.back { return None; }
        self.back -= 1;
        Some(str_byte(self.text, self.back))
    }
}

impl<'a> RandomAccessIterator<u8> for Bytes<'a> {
    fn indexable(&self) -> uint { self.back - self.front }

    fn idx(&mut self, index: uint) -> Option<u8> {
        if index < self.indexable() { Some(str_byte(self.text, self.front + index)) } else { None }
    }
}

impl<'a> ExactSize<u8> for Bytes<'a> {}

pub fn last_match<C: CharEq>(text: &str, wanted: &mut C) -> Option<uint> {
    text.char_indices().rev().find(|&(_, c)| wanted.matches(c)).map(|(offset, _)| offset)
}

/// `rest` is `None` once the last piece has gone.
#[deriving(Clone)]
pub struct CharSplits<'a, S> { rest: Option<&'a str>, separator: S, keeps_empty_end: bool }

pub fn splits<'a, S>(text: &'a str, separator: S, keeps_empty_end: bool) -> CharSplits<'a, S> {
    CharSplits { rest: Some(text), separator: separator, keeps_empty_end: keeps_empty_end }
}

fn after_char<'a>(text: &'a str, offset: uint) -> &'a str {
    str_slice(text, offset + len_utf8_bytes(str_char_at(text, offset)), str_len(text))
}

impl<'a, S: CharEq> Iterator<&'a str> for CharSplits<'a, S> {
    fn next(&mut self) -> Option<&'a str> {
        let rest = match self.rest.take() { Some(rest) => rest, None => return None };
        match self.separator.first_match_in(rest) {
            Some(offset) => {
                self.rest = Some(after_char(rest, offset));
                Some(str_slice(rest, 0, offset))
            }
            None => if self.keeps_empty_end || !rest.is_empty() { Some(rest) } else { None }
        }
    }
}

impl<'a, S: CharEq> DoubleEndedIterator<&'a str> for CharSplits<'a, S> {
    fn next_back(&mut self) -> Option<&'a str> {
        let rest = match self.rest.take() { Some(rest) => rest, None => return None };
        let offset = last_match(rest, &mut self.separator);
        self.rest = offset.map(|end| str_slice(rest, 0, end));
        let piece = offset.map_or(rest, |start| after_char(rest, start));
        let is_dropped = piece.is_empty() && !self.keeps_empty_end;
        self.keeps_empty_end = true;
        if is_dropped { self.next_back() } else { Some(piece) }
    }
}

#[deriving(Clone)]
pub struct CharSplitsN<'a, S> { pieces: CharSplits<'a, S>, cuts: uint, from_end: bool }

pub fn limited<'a, S>(pieces: CharSplits<'a, S>, cuts: uint, from_end: bool) -> CharSplitsN<'a, S> {
    CharSplitsN { pieces: pieces, cuts: cuts, from_end: from_end }
}

impl<'a, S: CharEq> Iterator<&'a str> for CharSplitsN<'a, S> {
    fn next(&mut self) -> Option<&'a str> {
        if self.cuts == 0 { return self.pieces.rest.take(); }
        self.cuts -= 1;
        if self.from_end { self.pieces.next_back() } else { self.pieces.next() }
    }
}

#[deriving(Clone)]
pub struct MatchIndices<'a> { text: &'a str, needle: &'a str, searched: uint }

pub fn matches<'a>(text: &'a str, sep: &'a str) -> MatchIndices<'a> {
    assert!(!sep.is_empty());
    MatchIndices { text: text, needle: sep, searched: 0 }
}

impl<'a> Iterator<(uint, uint)> for MatchIndices<'a> {
    fn next(&mut self) -> Option<(uint, uint)> {
        found(str_find(self.text, self.needle, self.searched)).map(|start| {
            self.searched = start + self.needle.len();
            (start, self.searched)
        })
    }
}

#[deriving(Clone)]
pub struct StrSplits<'a> { separators: MatchIndices<'a>, has_ended: bool }

pub fn between<'a>(separators: MatchIndices<'a>) -> StrSplits<'a> {
    StrSplits { separators: separators, has_ended: false }
}

impl<'a> Iterator<&'a str> for StrSplits<'a> {
    fn next(&mut self) -> Option<&'a str> {
        if self.has_ended { return None; }
        let (text, start) = (self.separators.text, self.separators.searched);
        let separator = self.separators.next();
        self.has_ended = separator.is_none();
        Some(str_slice(text, start, separator.map_or(text.len(), |(end, _)| end)))
    }
}
