#[lacks(capacity)];

pure fn len(s: str/&) -> uint { str_len(s) }
pure fn le(&&left: str, &&right: str) -> bool { left <= right }
pure fn chars(s: str/&) -> ~[char] { decoded(s) }
pure fn count_bytes(s: str/&, start: uint, chars: uint) -> uint { bytes_of_chars(s, start, chars) }
pure fn is_char_boundary(s: str/&, index: uint) -> bool { index == len(s) || utf8_char_width(s[index]) > 0u }

fn reserve(&_s: str, count: uint) { intrinsics::check_allocation(count); }
fn reserve_at_least(&s: str, count: uint) { reserve(s, count); }

pure fn from_bytes(+bytes: ~[u8]) -> str {
    assert is_utf8(bytes);
    of_bytes(bytes)
}

pure fn from_byte(byte: u8) -> str { from_bytes(~[byte]) }

pure fn slice(s: str/&, start: uint, end: uint) -> str {
    assert is_char_boundary(s, start);
    assert is_char_boundary(s, end);
    part(s, start, end)
}

pure fn count_chars(s: str/&, start: uint, end: uint) -> uint { char_len(slice(s, start, end)) }
pure fn substr(s: str/&, start: uint, chars: uint) -> str { slice(s, start, start + count_bytes(s, start, chars)) }

pure fn split(s: str/&, is_separator: fn(char) -> bool) -> ~[str] { cut_where(s, len(s), is_separator) }
pure fn splitn(s: str/&, is_separator: fn(char) -> bool, cuts: uint) -> ~[str] { cut_where(s, cuts, is_separator) }
pure fn split_nonempty(s: str/&, is_separator: fn(char) -> bool) -> ~[str] { nonempty(split(s, is_separator)) }
pure fn split_char(s: str/&, separator: char) -> ~[str] { splitn_char(s, separator, len(s)) }
pure fn splitn_char(s: str/&, separator: char, cuts: uint) -> ~[str] { cut_at(s, from_char(separator), cuts) }
pure fn split_char_nonempty(s: str/&, separator: char) -> ~[str] { nonempty(split_char(s, separator)) }
pure fn split_str(s: str/&a, separator: str/&b) -> ~[str] { cut_at(s, separator, len(s)) }
pure fn split_str_nonempty(s: str/&a, separator: str/&b) -> ~[str] { nonempty(split_str(s, separator)) }
pure fn lines(s: str/&) -> ~[str] { split_char(s, '\n') }

pure fn lines_any(s: str/&) -> ~[str] {
    vec::map(lines(s), |line| if ends_with(line, "\r") { part(line, 0u, len(line) - 1u) } else { line })
}

pure fn replace(s: str, old: str, replacement: str) -> str { connect(split_str(s, old), replacement) }
pure fn map(s: str/&, f: fn(char) -> char) -> str { mapped(s, |c| from_char(f(c))) }
pure fn escape_default(s: str/&) -> str { mapped(s, char::escape_default) }
pure fn escape_unicode(s: str/&) -> str { mapped(s, char::escape_unicode) }

pure fn each(s: str/&, visit: fn(u8) -> bool) { eachi(s, |_index, byte| visit(byte)); }
pure fn eachi(s: str/&, visit: fn(uint, u8) -> bool) { vec::first_index(0u, len(s), |index| !visit(index, s[index])); }
pure fn each_char(s: str/&, visit: fn(char) -> bool) { holds_for_all(s, visit); }
pure fn each_chari(s: str/&, visit: fn(uint, char) -> bool) { vec::eachi(chars(s), |index, c| visit(index, c)); }
pure fn bytes_iter(s: str/&, visit: fn(u8)) { vec::for_indices(len(s), |index| visit(s[index])); }
pure fn chars_iter(s: str/&, visit: fn(char)) { for_chars(s, visit); }
pure fn words_iter(s: str/&, visit: fn(&&str)) { vec::iter(words(s), visit); }
pure fn lines_iter(s: str/&, visit: fn(&&str)) { vec::iter(lines(s), visit); }
pure fn split_char_iter(s: str/&, separator: char, visit: fn(&&str)) { vec::iter(split_char(s, separator), visit); }

pure fn splitn_char_iter(s: str/&, separator: char, cuts: uint, visit: fn(&&str)) {
    vec::iter(splitn_char(s, separator, cuts), visit);
}

pure fn byte_slice<T>(s: str/&, f: fn(v: &[u8]) -> T) -> T { f(intrinsics::str_as_bytes(s)) }
pure fn as_bytes<T>(s: str, f: fn(~[u8]) -> T) -> T { f(bytes(s + "\x00")) }
pure fn as_c_str<T>(s: str, f: fn(*libc::c_char) -> T) -> T { as_buf(s, |start| f(start as *libc::c_char)) }

// The length counts the final zero.
pure fn unpack_slice<T>(s: str/&, f: fn(*u8, uint) -> T) -> T {
    as_buf(intrinsics::str_to_owned(s), |start| f(start, len(s) + 1u))
}
