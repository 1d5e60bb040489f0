// Tutorials print an iterator to show that it is lazy. These give the private fields that a native build prints.

use crate::fmt::{self, Debug, Formatter};
use crate::ops::Range;

pub fn char_searcher(needle: char, text: &str, rest: Range<usize>, f: &mut Formatter<'_>) -> fmt::Result {
    let mut encoded = [0; 4];
    let size = needle.encode_utf8(&mut encoded).len();
    let names = ["haystack", "finger", "finger_back", "needle", "utf8_size", "utf8_encoded"];
    f.debug_struct_fields("CharSearcher", &names, &[&text, &rest.start, &rest.end, &needle, &size, &encoded])
}

pub fn predicate_searcher(text: &str, rest: Range<usize>, f: &mut Formatter<'_>) -> fmt::Result {
    let (offset, chars) = (rest.start, text[rest].chars());
    let indices = fmt::from_fn(|f| f.debug_struct_fields("CharIndices", &["front_offset", "iter"], &[&offset, &chars]));
    f.debug_struct_fields("CharPredicateSearcher", &["haystack", "char_indices"], &[&text, &indices])
}

pub fn parts(rest: Range<usize>, searcher: &dyn Debug, keeps_empty_end: bool, f: &mut Formatter<'_>) -> fmt::Result {
    let names = ["start", "end", "matcher", "allow_trailing_empty", "finished"];
    f.debug_struct_fields("SplitInternal", &names, &[&rest.start, &rest.end, searcher, &keeps_empty_end, &false])
}

pub fn adapter<'a>(name: &'static str, inner: &'a dyn Debug) -> impl Debug + 'a {
    fmt::from_fn(move |f| f.debug_struct_fields(name, &["iter"], &[inner]))
}
