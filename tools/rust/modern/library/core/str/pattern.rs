// What a string can be searched for. The functions take no `self`, so that they never show up as methods.

use super::substring;
use super::debug;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{compare_bytes, unsupported};
use crate::ops::Range;

pub trait Pattern: Sized {
    // The length of a match at the very start of `text`.
    fn prefix_len(pattern: &mut Self, text: &str) -> Option<usize>;

    fn suffix_len(pattern: &mut Self, text: &str) -> Option<usize>;

    // Prints the searcher that a native build has for this pattern. `rest` is the part that is still to be searched.
    fn describe(_pattern: &Self, _text: &str, _rest: Range<usize>, _f: &mut Formatter<'_>) -> fmt::Result {
        unsupported("printing the private fields of this iterator")
    }

    // The start and end of the first match.
    fn first_match(pattern: &mut Self, text: &str) -> Option<(usize, usize)> {
        for start in 0..text.len() + 1 {
            if !text.is_char_boundary(start) {
                continue;
            }
            if let Some(len) = Self::prefix_len(pattern, unsafe { substring(text, start, text.len()) }) {
                return Some((start, start + len));
            }
        }
        None
    }

    fn last_match(pattern: &mut Self, text: &str) -> Option<(usize, usize)> {
        for end in (0..text.len() + 1).rev() {
            if !text.is_char_boundary(end) {
                continue;
            }
            if let Some(len) = Self::suffix_len(pattern, unsafe { substring(text, 0, end) }) {
                return Some((end - len, end));
            }
        }
        None
    }
}

// A pattern whose matches cannot overlap, so that searches from both ends find the same ones.
pub trait DoubleEndedPattern: Pattern {}

macro_rules! char_pattern {
    ([$($generics:tt)*] $t:ty, |$pattern:ident, $c:ident| $matches:expr $(, $($overrides:item)*)?) => {
        impl<$($generics)*> Pattern for $t {
            fn prefix_len($pattern: &mut Self, text: &str) -> Option<usize> {
                match text.chars().next() {
                    Some($c) if $matches => Some($c.len_utf8()),
                    _ => None,
                }
            }

            fn suffix_len($pattern: &mut Self, text: &str) -> Option<usize> {
                match text.chars().next_back() {
                    Some($c) if $matches => Some($c.len_utf8()),
                    _ => None,
                }
            }

            $($($overrides)*)?
        }

        impl<$($generics)*> DoubleEndedPattern for $t {}
    };
}

char_pattern!([] char, |one, c| c == *one,
    fn first_match(one: &mut char, text: &str) -> Option<(usize, usize)> {
        Pattern::first_match(&mut &*one.encode_utf8(&mut [0; 4]), text)
    }

    fn describe(one: &char, text: &str, rest: Range<usize>, f: &mut Formatter<'_>) -> fmt::Result {
        debug::char_searcher(*one, text, rest, f)
    }
);
char_pattern!([] & [char], |set, c| set.contains(&c));
char_pattern!([const N: usize] [char; N], |set, c| set.contains(&c));
char_pattern!([const N: usize] &[char; N], |set, c| set.contains(&c));
char_pattern!([F: FnMut(char) -> bool] F, |predicate, c| predicate(c),
    fn describe(_: &F, text: &str, rest: Range<usize>, f: &mut Formatter<'_>) -> fmt::Result {
        debug::predicate_searcher(text, rest, f)
    }
);

fn is_at(needle: &str, text: &str, start: usize) -> bool {
    unsafe { compare_bytes(text.as_ptr().add(start), needle.as_ptr(), needle.len()) == 0 }
}

impl Pattern for &str {
    fn prefix_len(needle: &mut Self, text: &str) -> Option<usize> {
        if needle.len() <= text.len() && is_at(needle, text, 0) { Some(needle.len()) } else { None }
    }

    fn suffix_len(needle: &mut Self, text: &str) -> Option<usize> {
        if needle.len() <= text.len() && is_at(needle, text, text.len() - needle.len()) {
            Some(needle.len())
        } else {
            None
        }
    }

    fn first_match(needle: &mut Self, text: &str) -> Option<(usize, usize)> {
        let [first, ..] = *needle.as_bytes() else { return Some((0, 0)) };
        for start in 0..text.len().saturating_sub(needle.len() - 1) {
            if text.as_bytes()[start] == first && is_at(needle, text, start) {
                return Some((start, start + needle.len()));
            }
        }
        None
    }
}

impl Pattern for &&str {
    fn prefix_len(needle: &mut Self, text: &str) -> Option<usize> {
        Pattern::prefix_len(&mut { **needle }, text)
    }

    fn suffix_len(needle: &mut Self, text: &str) -> Option<usize> {
        Pattern::suffix_len(&mut { **needle }, text)
    }
}

// Finds one match after another, from either end. The part from `front` to `back` is still to be searched.
#[derive(Clone)]
pub(super) struct Searcher<'a, P> {
    pub text: &'a str,
    pattern: P,
    front: usize,
    back: usize,
    is_done: bool,
}

impl<'a, P: Pattern> Searcher<'a, P> {
    pub fn new(text: &'a str, pattern: P) -> Self {
        Searcher { text, pattern, front: 0, back: text.len(), is_done: false }
    }

    pub fn next_match(&mut self) -> Option<(usize, usize)> {
        if self.is_done {
            return None;
        }
        let offset = self.front;
        let found = P::first_match(&mut self.pattern, unsafe { substring(self.text, offset, self.back) });
        let Some((start, end)) = found else {
            self.is_done = true;
            return None;
        };
        self.front += end;
        // After an empty match the search must move on by itself.
        if start == end {
            self.is_done = self.front == self.back;
            self.front = self.text.ceil_char_boundary(self.front + 1);
        }
        Some((offset + start, offset + end))
    }

    pub fn next_match_back(&mut self) -> Option<(usize, usize)> {
        if self.is_done {
            return None;
        }
        let found = P::last_match(&mut self.pattern, unsafe { substring(self.text, self.front, self.back) });
        let Some((start, end)) = found else {
            self.is_done = true;
            return None;
        };
        self.back = self.front + start;
        if start == end {
            self.is_done = self.front == self.back;
            self.back = self.text.floor_char_boundary(self.back.saturating_sub(1));
        }
        Some((self.front + start, self.front + end))
    }
}

impl<P: Pattern> Debug for Searcher<'_, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.is_done {
            unsupported("printing the private fields of an iterator that has ended");
        }
        P::describe(&self.pattern, self.text, self.front..self.back, f)
    }
}

// Declares an iterator over a pattern. `$next` and `$next_back` are methods of its inner type.
macro_rules! pattern_iterator {
    ($name:ident($inner:ident), $item:ty, $next:ident $(, $next_back:ident)?) => {
        #[derive(Clone)]
        #[must_use]
        pub struct $name<'a, P: Pattern>($inner<'a, P>);

        impl<'a, P: Pattern> Iterator for $name<'a, P> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                self.0.$next()
            }
        }

        $(impl<'a, P: DoubleEndedPattern> DoubleEndedIterator for $name<'a, P> {
            fn next_back(&mut self) -> Option<$item> {
                self.0.$next_back()
            }
        })?

        impl<P: Pattern> crate::iter::FusedIterator for $name<'_, P> {}
    };
}

pub(super) use pattern_iterator;
