// Strings. Positions count bytes. The private functions here are what each edition's own spelling calls.

#[impure(until = "2011-11", eq, utf8_char_width)];
#[impure(until = "2012-01", is_utf8, from_chars, concat, connect, as_buf, hash, is_ascii, is_whitespace, bytes)];
#[impure(until = "2012-01", from_char, char_range_at, char_at, char_len, contains, starts_with, ends_with, words)];
#[impure(until = "2012-01", to_lower, to_upper, trim_left, trim_right, trim)];

import intrinsics::{str_char_at, str_find, str_from_char, str_len};

#[private] #[cfg(since = "2012-07")] mod july;
#[private] #[cfg(since = "2012-07")] mod searching;
#[private] #[cfg(since = "2012-07")] mod methods;
#[private] #[cfg(since = "2012-07")] mod utf16;
#[private] #[cfg(until = "2012-01")] mod older;
#[cfg(since = "2012-07")] mod unsafe;

#[cfg(since = "2012-07")] export july::*;
#[cfg(since = "2012-07")] export searching::*;
#[cfg(since = "2012-07")] export methods::*;
#[cfg(since = "2012-07")] export utf16::*;
#[cfg(until = "2012-01")] export older::*;

pure fn eq(&&left: str, &&right: str) -> bool { left == right }
pure fn is_empty(s: text) -> bool { str_len(s) == 0u }
pure fn is_not_empty(s: text) -> bool { str_len(s) > 0u }
pure fn is_ascii(s: text) -> bool { holds_for_all(s, |c| c < '\x80') }
pure fn is_whitespace(s: text) -> bool { holds_for_all(s, char::is_whitespace) }
pure fn is_utf8(bytes: elements_lately<u8>) -> bool { intrinsics::str_is_utf8(of_bytes(bytes)) }

// Hash tables are iterated in the order of this hash, so it is the original library's: Bernstein's.
pure fn hash(&&s: str) -> uint { vec::folded(5381u, bytes(s), |total, byte| total * 33u + (byte as uint)) }

pure fn bytes(s: str) -> ~[u8] { intrinsics::str_to_bytes(s) }
pure fn from_char(c: char) -> str { str_from_char(c) }
pure fn from_chars(chars: elements_lately<char>) -> str { vec::folded("", chars, |s, c| s + str_from_char(c)) }
pure fn concat(parts: elements_lately<str>) -> str { connect(parts, "") }

pure fn connect(parts: elements_lately<str>, separator: str) -> str {
    let mut joined = "";
    vec::for_indices(vec::len(parts), |index| joined += if index == 0u { parts[0] } else { separator + parts[index] });
    joined
}

pure fn utf8_char_width(first_byte: u8) -> uint {
    let ones = intrinsics::leading_zeros(!first_byte) as uint;
    if ones == 0u { 1u } else if ones == 1u { 0u } else if ones > 6u { 6u } else { ones }
}

pure fn char_range_at(s: text, index: uint) -> {ch: char, next: uint} {
    let width = utf8_char_width(s[index]);
    assert width != 0u;
    {ch: str_char_at(s, index), next: index + width}
}

pure fn char_at(s: text, index: uint) -> char { char_range_at(s, index).ch }
pure fn char_len(s: text) -> uint { chars_between(s, 0u, str_len(s)) }

fn push_char(&s: str, c: char) { intrinsics::str_push_char(&mut s, c); }
fn unshift_char(&s: str, c: char) { s = from_char(c) + s; }

fn pop_char(&s: str) -> char {
    assert is_not_empty(s);
    let start = previous_boundary(s, str_len(s));
    let c = str_char_at(s, start);
    s = part(s, 0u, start);
    c
}

fn shift_char(&s: str) -> char {
    let {ch, next} = char_range_at(s, 0u);
    s = part(s, next, str_len(s));
    ch
}

#[cfg(until = "2012-01")] pure fn trim(s: str) -> str { trimmed_left(trimmed_right(s)) }
#[cfg(until = "2012-01")] pure fn trim_left(s: str) -> str { trimmed_left(s) }
#[cfg(until = "2012-01")] pure fn trim_right(s: str) -> str { trimmed_right(s) }
#[cfg(since = "2012-07")] pure fn trim(+s: str) -> str { trimmed_left(trimmed_right(s)) }
#[cfg(since = "2012-07")] pure fn trim_left(+s: str) -> str { trimmed_left(s) }
#[cfg(since = "2012-07")] pure fn trim_right(+s: str) -> str { trimmed_right(s) }

#[private]
pure fn trimmed_left(s: str) -> str {
    option::fold(first_where(s, 0u, str_len(s), |c| !char::is_whitespace(c)), "", |start| part(s, start, str_len(s)))
}

#[private]
pure fn trimmed_right(s: str) -> str {
    let last = last_where(s, str_len(s), 0u, |c| !char::is_whitespace(c));
    option::fold(last, "", |start| part(s, 0u, char_range_at(s, start).next))
}

pure fn to_upper(s: text) -> str { mapped(s, |c| from_char(char::ascii_upper(c))) }
#[cfg(since = "2012-01")] pure fn to_lower(s: text) -> str { mapped(s, |c| from_char(char::ascii_lower(c))) }

pure fn contains(haystack: text, needle: text) -> bool { str_find(haystack, needle, 0u) >= 0 }

pure fn starts_with(s: text, prefix: text) -> bool {
    str_len(prefix) <= str_len(s) && intrinsics::str_equal(part(s, 0u, str_len(prefix)), prefix)
}

pure fn ends_with(s: text, suffix: text) -> bool {
    str_len(suffix) <= str_len(s) && intrinsics::str_equal(part(s, str_len(s) - str_len(suffix), str_len(s)), suffix)
}

#[cfg(since = "2012-01")]
pure fn words(s: text) -> ~[str] { nonempty(cut_where(s, str_len(s), char::is_whitespace)) }

// Calls `f` with the address of a copy of the bytes that ends in a zero.
pure fn as_buf<T>(s: str, f: fn(*u8) -> T) -> T {
    let terminated = bytes(s + "\x00");
    f(vec::start_of(terminated))
}

#[private]
pure fn of_bytes(bytes: &[const u8]) -> str { intrinsics::str_from_bytes(transmute(bytes)) }

#[private]
unsafe fn up_to_zero(start: *u8) -> str {
    let mut s = "";
    while *ptr::offset(start, str_len(s)) != 0u8 {
        let byte = *ptr::offset(start, str_len(s));
        intrinsics::str_push_byte(&mut s, byte);
    }
    s
}

#[private]
pure fn part(s: str/&, start: uint, end: uint) -> str {
    assert start <= end;
    assert end <= str_len(s);
    intrinsics::str_to_owned(intrinsics::str_slice(s, start, end))
}

#[private]
fn take_byte(&s: str, index: uint) -> u8 {
    let byte = s[index];
    s = part(s, 0u, index) + part(s, index + 1u, str_len(s));
    byte
}

#[private]
pure fn previous_boundary(s: str/&, index: uint) -> uint {
    let mut start = index - 1u;
    while utf8_char_width(s[start]) == 0u { start -= 1u; }
    start
}

#[private]
pure fn first_where(s: str/&, start: uint, end: uint, is_wanted: fn(char) -> bool) -> option<uint> {
    assert start <= end;
    assert end <= str_len(s);
    vec::first_index(start, end, |index| utf8_char_width(s[index]) > 0u && is_wanted(str_char_at(s, index)))
}

#[private]
pure fn last_where(s: str/&, start: uint, end: uint, is_wanted: fn(char) -> bool) -> option<uint> {
    assert start >= end;
    assert start <= str_len(s);
    let mut index = start;
    while index > end {
        index = previous_boundary(s, index);
        if is_wanted(str_char_at(s, index)) { ret some(index); }
    }
    none
}

#[private]
pure fn holds_for_all(s: str/&, holds: fn(char) -> bool) -> bool {
    option::is_none(first_where(s, 0u, str_len(s), |c| !holds(c)))
}

#[private]
pure fn for_chars(s: str/&, visit: fn(char)) { holds_for_all(s, |c| { visit(c); true }); }

#[private]
pure fn decoded(s: str/&) -> ~[char] {
    let mut chars = ~[];
    for_chars(s, |c| vec_push(&mut chars, c));
    chars
}

#[private]
pure fn mapped(s: str/&, f: fn(char) -> str) -> str {
    let mut result = "";
    for_chars(s, |c| result += f(c));
    result
}

#[private]
pure fn chars_between(s: str/&, start: uint, end: uint) -> uint {
    let mut count = 0u;
    first_where(s, start, end, |_c| { count += 1u; false });
    count
}

#[private]
pure fn bytes_of_chars(s: text, start: uint, count: uint) -> uint {
    let mut end = start;
    vec::for_indices(count, |_done| end = char_range_at(s, end).next);
    end - start
}

#[private]
pure fn cut_where(s: text, most_cuts: uint, is_separator: fn(char) -> bool) -> ~[str] {
    let mut parts = ~[], start = 0u;
    while length_of(&parts) < most_cuts {
        let end = alt first_where(s, start, str_len(s), is_separator) { some(index) { index } none { break } };
        vec_push(&mut parts, part(s, start, end));
        start = char_range_at(s, end).next;
    }
    vec_push(&mut parts, part(s, start, str_len(s)));
    parts
}

#[private]
pure fn cut_at(s: str/&, separator: str/&, most_cuts: uint) -> ~[str] {
    assert str_len(separator) > 0u;
    let mut parts = ~[], start = 0u;
    while length_of(&parts) < most_cuts {
        let end = str_find(s, separator, start);
        if end < 0 { break; }
        vec_push(&mut parts, part(s, start, end as uint));
        start = (end as uint) + str_len(separator);
    }
    vec_push(&mut parts, part(s, start, str_len(s)));
    parts
}

#[private]
pure fn nonempty(parts: ~[str]) -> ~[str] { vec::kept(parts, |piece| is_not_empty(piece)) }
