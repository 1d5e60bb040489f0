// Finding and trimming the matches of a pattern.

use super::pattern::{DoubleEndedPattern, Pattern, Searcher, pattern_iterator};
use super::substring;

impl<'a, P: Pattern> Searcher<'a, P> {
    fn indexed(&mut self) -> Option<(usize, &'a str)> {
        let (start, end) = self.next_match()?;
        Some((start, unsafe { substring(self.text, start, end) }))
    }

    fn indexed_back(&mut self) -> Option<(usize, &'a str)> {
        let (start, end) = self.next_match_back()?;
        Some((start, unsafe { substring(self.text, start, end) }))
    }

    fn matched(&mut self) -> Option<&'a str> {
        Some(self.indexed()?.1)
    }

    fn matched_back(&mut self) -> Option<&'a str> {
        Some(self.indexed_back()?.1)
    }
}

pattern_iterator!(Matches(Searcher), &'a str, matched, matched_back);
pattern_iterator!(RMatches(Searcher), &'a str, matched_back, matched);
pattern_iterator!(MatchIndices(Searcher), (usize, &'a str), indexed, indexed_back);
pattern_iterator!(RMatchIndices(Searcher), (usize, &'a str), indexed_back, indexed);

unsupported_debug!([P: Pattern] Matches<'_, P>);
unsupported_debug!([P: Pattern] RMatches<'_, P>);
unsupported_debug!([P: Pattern] MatchIndices<'_, P>);
unsupported_debug!([P: Pattern] RMatchIndices<'_, P>);

fn trim_start<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = P::prefix_len(pattern, text) {
        text = unsafe { substring(text, len, text.len()) };
    }
    text
}

fn trim_end<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = P::suffix_len(pattern, text) {
        text = unsafe { substring(text, 0, text.len() - len) };
    }
    text
}

fn around(text: &str, found: Option<(usize, usize)>) -> Option<(&str, &str)> {
    let (start, end) = found?;
    unsafe { Some((substring(text, 0, start), substring(text, end, text.len()))) }
}

impl str {
    pub fn contains<P: Pattern>(&self, mut pat: P) -> bool {
        P::first_match(&mut pat, self).is_some()
    }

    pub fn starts_with<P: Pattern>(&self, mut pat: P) -> bool {
        P::prefix_len(&mut pat, self).is_some()
    }

    pub fn ends_with<P: Pattern>(&self, mut pat: P) -> bool {
        P::suffix_len(&mut pat, self).is_some()
    }

    pub fn find<P: Pattern>(&self, mut pat: P) -> Option<usize> {
        Some(P::first_match(&mut pat, self)?.0)
    }

    pub fn rfind<P: Pattern>(&self, mut pat: P) -> Option<usize> {
        Some(P::last_match(&mut pat, self)?.0)
    }

    pub fn split_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        around(self, P::first_match(&mut delimiter, self))
    }

    pub fn rsplit_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        around(self, P::last_match(&mut delimiter, self))
    }

    pub fn matches<P: Pattern>(&self, pat: P) -> Matches<'_, P> {
        Matches(Searcher::new(self, pat))
    }

    pub fn rmatches<P: Pattern>(&self, pat: P) -> RMatches<'_, P> {
        RMatches(Searcher::new(self, pat))
    }

    pub fn match_indices<P: Pattern>(&self, pat: P) -> MatchIndices<'_, P> {
        MatchIndices(Searcher::new(self, pat))
    }

    pub fn rmatch_indices<P: Pattern>(&self, pat: P) -> RMatchIndices<'_, P> {
        RMatchIndices(Searcher::new(self, pat))
    }

    pub fn strip_prefix<P: Pattern>(&self, mut prefix: P) -> Option<&str> {
        unsafe { Some(substring(self, P::prefix_len(&mut prefix, self)?, self.len())) }
    }

    pub fn strip_suffix<P: Pattern>(&self, mut suffix: P) -> Option<&str> {
        unsafe { Some(substring(self, 0, self.len() - P::suffix_len(&mut suffix, self)?)) }
    }

    #[must_use]
    pub fn trim(&self) -> &str {
        self.trim_matches(char::is_whitespace)
    }

    #[must_use]
    pub fn trim_start(&self) -> &str {
        self.trim_start_matches(char::is_whitespace)
    }

    #[must_use]
    pub fn trim_end(&self) -> &str {
        self.trim_end_matches(char::is_whitespace)
    }

    pub fn trim_matches<P: DoubleEndedPattern>(&self, mut pat: P) -> &str {
        trim_end(trim_start(self, &mut pat), &mut pat)
    }

    pub fn trim_start_matches<P: Pattern>(&self, mut pat: P) -> &str {
        trim_start(self, &mut pat)
    }

    pub fn trim_end_matches<P: Pattern>(&self, mut pat: P) -> &str {
        trim_end(self, &mut pat)
    }

    #[deprecated]
    pub fn trim_left(&self) -> &str {
        self.trim_start()
    }

    #[deprecated]
    pub fn trim_right(&self) -> &str {
        self.trim_end()
    }

    #[deprecated]
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str {
        self.trim_start_matches(pat)
    }

    #[deprecated]
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str {
        self.trim_end_matches(pat)
    }
}
