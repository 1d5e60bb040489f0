#[impure(until = "2011-11", lteq, byte_len)];

type sbuf = *u8;

pure fn lteq(&&left: str, &&right: str) -> bool { left <= right }
pure fn byte_len(s: str) -> uint { str_len(s) }
fn byte_len_range(s: str, start: uint, chars: uint) -> uint { bytes_of_chars(s, start, chars) }
fn char_len_range(s: str, start: uint, bytes: uint) -> uint { chars_between(s, start, start + bytes) }

fn unsafe_from_bytes(bytes: ~[const u8]) -> str { of_bytes(bytes) }
fn unsafe_from_byte(byte: u8) -> str { of_bytes(~[byte]) }
fn to_chars(s: str) -> ~[char] { decoded(s) }
fn escape(s: str) -> str { mapped(s, char::simple_escape) }

#[cfg(until = "2011-11")] unsafe fn str_from_cstr(start: sbuf) -> str { up_to_zero(start) }
#[cfg(since = "2012-01")] unsafe fn from_cstr(start: sbuf) -> str { up_to_zero(start) }

fn iter_chars(s: str, visit: fn(char)) { for_chars(s, visit); }
fn loop_chars(s: str, visit: fn(char) -> bool) -> bool { holds_for_all(s, visit) }

fn loop_chars_sub(s: str, start: uint, bytes: uint, visit: fn(char) -> bool) -> bool {
    holds_for_all(substr(s, start, bytes), visit)
}

fn find(haystack: str, needle: str) -> int { str_find(haystack, needle, 0u) }
fn index(s: str, byte: u8) -> int { find(s, unsafe_from_byte(byte)) }
fn rindex(s: str, byte: u8) -> int { intrinsics::str_rfind(s, unsafe_from_byte(byte)) }

fn slice(s: str, start: uint, end: uint) -> str { part(s, start, end) }
fn substr(s: str, start: uint, bytes: uint) -> str { part(s, start, start + bytes) }
fn safe_slice(s: str, start: uint, end: uint) : uint::le(start, end) -> str { part(s, start, end) }
fn char_slice(s: str, start: uint, end: uint) -> str { from_chars(vec::slice(decoded(s), start, end)) }

fn push_byte(&s: str, byte: u8) { intrinsics::str_push_byte(&mut s, byte); }
fn shift_byte(&s: str) -> u8 { take_byte(s, 0u) }
fn pop_byte(&s: str) -> u8 { take_byte(s, str_len(s) - 1u) }

fn replace(s: str, old: str, replacement: str) : is_not_empty(old) -> str {
    connect(cut_at(s, old, str_len(s)), replacement)
}

// An empty string has no parts, where later it has one.
#[private]
fn parts_of(s: str, +parts: ~[str]) -> ~[str] { if is_empty(s) { ~[] } else { parts } }

fn split(s: str, separator: u8) -> ~[str] { parts_of(s, cut_at(s, unsafe_from_byte(separator), str_len(s))) }

#[private]
#[cfg(since = "2012-01")]
mod january {
    fn splitn(s: str, separator: u8, most_cuts: uint) -> ~[str] {
        parts_of(s, cut_at(s, unsafe_from_byte(separator), most_cuts))
    }

    // Separators at the start are skipped.
    fn split_str(s: str, separator: str) -> ~[str] {
        let parts = cut_at(s, separator, str_len(s));
        let first = vec::index_where(parts, |piece| is_not_empty(piece));
        parts_of(s, option::fold(first, ~[""], |skipped| vec::tail_n(parts, skipped)))
    }

    fn split_func(s: str, is_separator: fn(char) -> bool) -> ~[str] {
        parts_of(s, cut_where(s, str_len(s), is_separator))
    }

    fn split_char(s: str, separator: char) -> ~[str] { split_func(s, |c| c == separator) }
    fn lines(s: str) -> ~[str] { split_char(s, '\n') }
    fn lines_any(s: str) -> ~[str] { vec::mapped(lines(s), |line| trim_right(line)) }
}
#[cfg(since = "2012-01")] export january::*;
