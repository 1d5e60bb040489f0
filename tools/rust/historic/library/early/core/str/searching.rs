pure fn all(s: str/&, holds: fn(char) -> bool) -> bool { holds_for_all(s, holds) }
pure fn any(s: str/&, holds: fn(char) -> bool) -> bool { option::is_some(find(s, holds)) }

pure fn all_between(s: str/&, start: uint, end: uint, holds: fn(char) -> bool) -> bool {
    all(slice(s, start, end), holds)
}

pure fn any_between(s: str/&, start: uint, end: uint, holds: fn(char) -> bool) -> bool {
    any(slice(s, start, end), holds)
}

pure fn contains_char(s: str/&, wanted: char) -> bool { any(s, |c| c == wanted) }

pure fn find(s: str/&, f: fn(char) -> bool) -> option<uint> { find_from(s, 0u, f) }
pure fn find_from(s: str/&, start: uint, f: fn(char) -> bool) -> option<uint> { find_between(s, start, len(s), f) }
pure fn find_char(s: str/&, wanted: char) -> option<uint> { find(s, |c| c == wanted) }
pure fn find_char_from(s: str/&, wanted: char, start: uint) -> option<uint> { find_from(s, start, |c| c == wanted) }

pure fn find_between(s: str/&, start: uint, end: uint, f: fn(char) -> bool) -> option<uint> {
    assert is_char_boundary(s, start);
    first_where(s, start, end, f)
}

pure fn find_char_between(s: str/&, wanted: char, start: uint, end: uint) -> option<uint> {
    first_where(s, start, end, |c| c == wanted)
}

pure fn rfind(s: str/&, f: fn(char) -> bool) -> option<uint> { rfind_from(s, len(s), f) }
pure fn rfind_from(s: str/&, start: uint, f: fn(char) -> bool) -> option<uint> { rfind_between(s, start, 0u, f) }
pure fn rfind_char(s: str/&, wanted: char) -> option<uint> { rfind(s, |c| c == wanted) }
pure fn rfind_char_from(s: str/&, wanted: char, start: uint) -> option<uint> { rfind_from(s, start, |c| c == wanted) }

pure fn rfind_between(s: str/&, start: uint, end: uint, f: fn(char) -> bool) -> option<uint> {
    assert is_char_boundary(s, start);
    last_where(s, start, end, f)
}

pure fn rfind_char_between(s: str/&, wanted: char, start: uint, end: uint) -> option<uint> {
    last_where(s, start, end, |c| c == wanted)
}

pure fn find_str(haystack: str/&a, needle: str/&b) -> option<uint> { find_str_from(haystack, needle, 0u) }

pure fn find_str_from(haystack: str/&a, needle: str/&b, start: uint) -> option<uint> {
    find_str_between(haystack, needle, start, len(haystack))
}

pure fn find_str_between(haystack: str/&a, needle: str/&b, start: uint, end: uint) -> option<uint> {
    let index = str_find(part(haystack, 0u, end), needle, start);
    if index < 0 { none } else { some(index as uint) }
}
