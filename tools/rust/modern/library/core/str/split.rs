// Iterators over the parts between a pattern's matches.

use super::pattern::{DoubleEndedPattern, Pattern, Searcher, pattern_iterator};
use super::{debug, substring};
use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;

// The text from `start` to `end` has not been given out yet.
#[derive(Clone)]
struct Parts<'a, P> {
    searcher: Searcher<'a, P>,
    start: usize,
    end: usize,
    keeps_empty_end: bool,
    is_finished: bool,
}

impl<'a, P: Pattern> Parts<'a, P> {
    fn new(text: &'a str, pattern: P, keeps_empty_end: bool) -> Self {
        Parts { searcher: Searcher::new(text, pattern), start: 0, end: text.len(), keeps_empty_end, is_finished: false }
    }

    fn rest(&mut self) -> Option<&'a str> {
        let is_omitted = self.is_finished || (self.start == self.end && !self.keeps_empty_end);
        self.is_finished = true;
        if is_omitted { None } else { unsafe { Some(substring(self.searcher.text, self.start, self.end)) } }
    }

    fn take_front(&mut self, includes_match: bool) -> Option<&'a str> {
        let Some((start, end)) = self.searcher.next_match() else { return self.rest() };
        let part = unsafe { substring(self.searcher.text, self.start, if includes_match { end } else { start }) };
        self.start = end;
        Some(part)
    }

    fn take_back(&mut self, includes_match: bool) -> Option<&'a str> {
        loop {
            let Some((start, end)) = self.searcher.next_match_back() else { return self.rest() };
            let part = unsafe { substring(self.searcher.text, end, self.end) };
            self.end = if includes_match { end } else { start };
            // Only the very last part may be left out for being empty.
            if crate::mem::replace(&mut self.keeps_empty_end, true) || !part.is_empty() {
                return Some(part);
            }
        }
    }

    fn front(&mut self) -> Option<&'a str> {
        self.take_front(false)
    }

    fn back(&mut self) -> Option<&'a str> {
        self.take_back(false)
    }

    fn front_inclusive(&mut self) -> Option<&'a str> {
        self.take_front(true).filter(|part| !part.is_empty() || !self.is_finished)
    }

    fn back_inclusive(&mut self) -> Option<&'a str> {
        self.take_back(true).filter(|part| !part.is_empty())
    }
}

#[derive(Clone)]
struct Limited<'a, P> {
    parts: Parts<'a, P>,
    count: usize,
}

impl<'a, P: Pattern> Limited<'a, P> {
    fn front(&mut self) -> Option<&'a str> {
        self.count = self.count.checked_sub(1)?;
        if self.count == 0 { self.parts.rest() } else { self.parts.front() }
    }

    fn back(&mut self) -> Option<&'a str> {
        self.count = self.count.checked_sub(1)?;
        if self.count == 0 { self.parts.rest() } else { self.parts.back() }
    }
}

pattern_iterator!(Split(Parts), &'a str, front, back);
pattern_iterator!(RSplit(Parts), &'a str, back, front);
pattern_iterator!(SplitTerminator(Parts), &'a str, front, back);
pattern_iterator!(RSplitTerminator(Parts), &'a str, back, front);
pattern_iterator!(SplitInclusive(Parts), &'a str, front_inclusive, back_inclusive);
pattern_iterator!(SplitN(Limited), &'a str, front);
pattern_iterator!(RSplitN(Limited), &'a str, back);

impl<P: Pattern> Debug for Parts<'_, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.is_finished {
            crate::intrinsics::unsupported("printing the private fields of an iterator that has ended");
        }
        debug::parts(self.start..self.end, &self.searcher, self.keeps_empty_end, f)
    }
}

impl<P: Pattern> Debug for Limited<'_, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct_fields("SplitNInternal", &["iter", "count"], &[&self.parts, &self.count])
    }
}

macro_rules! debug_as_tuple {
    ($($name:ident)*) => {$(
        impl<P: Pattern> Debug for $name<'_, P> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.0).finish()
            }
        }
    )*};
}

debug_as_tuple!(Split RSplit SplitTerminator RSplitTerminator SplitN RSplitN);

impl<P: Pattern> Debug for SplitInclusive<'_, P> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct_fields("SplitInclusive", &["0"], &[&self.0])
    }
}

#[derive(Clone)]
#[must_use]
pub struct Lines<'a>(SplitInclusive<'a, char>);

impl Debug for Lines<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lines").field(&debug::adapter("Map", &self.0)).finish()
    }
}

#[deprecated]
pub type LinesAny<'a> = Lines<'a>;

fn without_line_ending(line: &str) -> &str {
    match line.as_bytes() {
        [rest @ .., b'\r', b'\n'] | [rest @ .., b'\n'] => unsafe { str::from_utf8_unchecked(rest) },
        _ => line,
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.0.next().map(without_line_ending)
    }
}

impl<'a> DoubleEndedIterator for Lines<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        self.0.next_back().map(without_line_ending)
    }
}

impl FusedIterator for Lines<'_> {}

macro_rules! words {
    ($name:ident, $method:ident, $is_space:expr) => {
        #[derive(Clone)]
        #[must_use]
        pub struct $name<'a> {
            text: &'a str,
            rest: &'a str,
        }

        impl str {
            pub fn $method(&self) -> $name<'_> {
                $name { text: self, rest: self }
            }
        }

        impl<'a> Iterator for $name<'a> {
            type Item = &'a str;

            fn next(&mut self) -> Option<&'a str> {
                let is_space = $is_space;
                let text = self.rest.trim_start_matches(is_space);
                let (word, rest) = text.split_once(is_space).unwrap_or((text, ""));
                self.rest = rest;
                if word.is_empty() { None } else { Some(word) }
            }
        }

        impl<'a> DoubleEndedIterator for $name<'a> {
            fn next_back(&mut self) -> Option<&'a str> {
                let is_space = $is_space;
                let text = self.rest.trim_end_matches(is_space);
                let (rest, word) = text.rsplit_once(is_space).unwrap_or(("", text));
                self.rest = rest;
                if word.is_empty() { None } else { Some(word) }
            }
        }

        impl FusedIterator for $name<'_> {}
    };
}

words!(SplitWhitespace, split_whitespace, char::is_whitespace);
words!(SplitAsciiWhitespace, split_ascii_whitespace, |c: char| c.is_ascii_whitespace());

unsupported_debug!([] SplitAsciiWhitespace<'_>);

impl Debug for SplitWhitespace<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.rest.is_empty() {
            crate::intrinsics::unsupported("printing the private fields of an iterator that has ended");
        }
        let start = self.rest.as_ptr() as usize - self.text.as_ptr() as usize;
        let rest = start..start + self.rest.len();
        let searcher = fmt::from_fn(|f| debug::predicate_searcher(self.text, rest.clone(), f));
        let parts = fmt::from_fn(|f| debug::parts(rest.clone(), &searcher, true, f));
        let split = fmt::from_fn(|f| f.debug_tuple("Split").field(&parts).finish());
        f.debug_struct_fields("SplitWhitespace", &["inner"], &[&debug::adapter("Filter", &split)])
    }
}

impl str {
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> {
        Split(Parts::new(self, pat, true))
    }

    pub fn rsplit<P: Pattern>(&self, pat: P) -> RSplit<'_, P> {
        RSplit(Parts::new(self, pat, true))
    }

    pub fn split_terminator<P: Pattern>(&self, pat: P) -> SplitTerminator<'_, P> {
        SplitTerminator(Parts::new(self, pat, false))
    }

    pub fn rsplit_terminator<P: Pattern>(&self, pat: P) -> RSplitTerminator<'_, P> {
        RSplitTerminator(Parts::new(self, pat, false))
    }

    pub fn split_inclusive<P: Pattern>(&self, pat: P) -> SplitInclusive<'_, P> {
        SplitInclusive(Parts::new(self, pat, false))
    }

    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> {
        SplitN(Limited { parts: Parts::new(self, pat, true), count: n })
    }

    pub fn rsplitn<P: Pattern>(&self, n: usize, pat: P) -> RSplitN<'_, P> {
        RSplitN(Limited { parts: Parts::new(self, pat, true), count: n })
    }

    pub fn lines(&self) -> Lines<'_> {
        Lines(self.split_inclusive('\n'))
    }

    #[deprecated]
    pub fn lines_any(&self) -> Lines<'_> {
        self.lines()
    }
}
