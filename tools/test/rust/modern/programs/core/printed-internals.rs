//// 2021: iterators over a string show their fields
fn main() {
    let mut parts = "a b".split(' ');
    parts.next();
    println!("{parts:?}");
    //~ OUT Split(SplitInternal { start: 2, end: 3, matcher: CharSearcher { haystack: "a b", finger: 2, finger_back: 3, needle: ' ', utf8_size: 1, utf8_encoded: [32, 0, 0, 0] }, allow_trailing_empty: true, finished: false })
    println!("{:?}", "a".lines());
    //~ OUT Lines(Map { iter: SplitInclusive { 0: SplitInternal { start: 0, end: 1, matcher: CharSearcher { haystack: "a", finger: 0, finger_back: 1, needle: '\n', utf8_size: 1, utf8_encoded: [10, 0, 0, 0] }, allow_trailing_empty: false, finished: false } } })
    println!("{:?}", "a".split_whitespace());
    //~ OUT SplitWhitespace { inner: Filter { iter: Split(SplitInternal { start: 0, end: 1, matcher: CharPredicateSearcher { haystack: "a", char_indices: CharIndices { front_offset: 0, iter: Chars(['a']) } }, allow_trailing_empty: true, finished: false }) } }
}

//// 2021: `format!` reserves by the length of its text
fn main() {
    let digit = 1;
    assert_eq!(format!("abc").capacity(), 3);
    assert_eq!(format!("abcde{digit}").capacity(), 10);
    assert_eq!(format!("{digit:2}abc").capacity(), 8);
}

//// 2021: the names of the library's types have the paths of a native build
use std::any::type_name_of_val as name;
fn main() {
    assert_eq!(name(&"a".chars().rev()), "core::iter::adapters::rev::Rev<core::str::iter::Chars<'_>>");
    assert_eq!(name(&"a".parse::<u8>()), "core::result::Result<u8, core::num::error::ParseIntError>");
    let map = std::collections::HashMap::from([(1, 'a')]);
    assert_eq!(name(&map.keys()), "std::collections::hash::map::Keys<'_, i32, char>");
}
