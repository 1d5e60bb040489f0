//! The common traits of every kind of string.

use base::intrinsics::{str_compare, str_concat, str_equal, str_len, str_push_char, str_to_owned};
use default::Default;
use fmt;
use from_str::FromStr;
use hash::Hash;
use str::MaybeOwned;

macro_rules! strings(($($Text:ty),*) => ($(
    impl<'a> Eq for $Text {
        fn eq(&self, other: &$Text) -> bool { str_equal(self.as_slice(), other.as_slice()) }
    }

    impl<'a> TotalEq for $Text {}

    impl<'a> Ord for $Text {
        fn lt(&self, other: &$Text) -> bool { str_compare(self.as_slice(), other.as_slice()) < 0 }
    }

    impl<'a> TotalOrd for $Text {
        fn cmp(&self, other: &$Text) -> Ordering { str_compare(self.as_slice(), other.as_slice()).cmp(&0) }
    }

    impl<'a> fmt::Show for $Text {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad(self.as_slice()) }
    }

    // The last byte is not UTF-8, so it keeps ("ab", "c") apart from ("a", "bc").
    impl<'a, S: Writer> Hash<S> for $Text {
        fn hash(&self, state: &mut S) {
            let _ = state.write_str(self.as_slice());
            let _ = state.write_u8(0xff);
        }
    }
)*))

strings!(&'a str, ~str, StrBuf, MaybeOwned<'a>)

macro_rules! equivalent_strings(($($Text:ty),*) => ($(
    impl<'a> Container for $Text {
        fn len(&self) -> uint { str_len(self.as_slice()) }
    }

    impl<'a, S: Str> Equiv<S> for $Text {
        fn equiv(&self, other: &S) -> bool { str_equal(self.as_slice(), other.as_slice()) }
    }
)*))

equivalent_strings!(&'a str, ~str, MaybeOwned<'a>)

impl<'a> Add<&'a str, ~str> for &'a str {
    fn add(&self, suffix: & &'a str) -> ~str { str_concat(*self, *suffix) }
}

impl<'a> Clone for &'a str {
    fn clone(&self) -> &'a str { *self }
}

impl Clone for ~str {
    fn clone(&self) -> ~str { str_to_owned(*self) }
}

impl<'a> Default for &'a str {
    fn default() -> &'a str { "" }
}

impl Default for ~str {
    fn default() -> ~str { str_to_owned("") }
}

impl FromStr for ~str {
    fn from_str(text: &str) -> Option<~str> { Some(str_to_owned(text)) }
}

impl FromIterator<char> for ~str {
    fn from_iter<I: Iterator<char>>(mut chars: I) -> ~str {
        let mut text = str_to_owned("");
        for c in chars { str_push_char(&mut text, c); }
        text
    }
}
