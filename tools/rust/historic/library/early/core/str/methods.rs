impl extensions for str {
    fn trim() -> str { trim(self) }
    fn trim_left() -> str { trim_left(self) }
    fn trim_right() -> str { trim_right(self) }
}

impl extensions/& for str/& {
    fn all(holds: fn(char) -> bool) -> bool { all(self, holds) }
    fn any(holds: fn(char) -> bool) -> bool { any(self, holds) }
    fn contains(needle: str/&a) -> bool { contains(self, needle) }
    fn contains_char(wanted: char) -> bool { contains_char(self, wanted) }
    fn each(visit: fn(u8) -> bool) { each(self, visit) }
    fn eachi(visit: fn(uint, u8) -> bool) { eachi(self, visit) }
    fn each_char(visit: fn(char) -> bool) { each_char(self, visit) }
    fn each_chari(visit: fn(uint, char) -> bool) { each_chari(self, visit) }
    fn starts_with(prefix: str/&a) -> bool { starts_with(self, prefix) }
    fn ends_with(suffix: str/&a) -> bool { ends_with(self, suffix) }
    fn is_empty() -> bool { is_empty(self) }
    fn is_not_empty() -> bool { is_not_empty(self) }
    fn is_whitespace() -> bool { is_whitespace(self) }
    fn is_alphanumeric() -> bool { all(self, char::is_alphanumeric) }
    pure fn len() -> uint { len(self) }
    fn slice(start: uint, end: uint) -> str { slice(self, start, end) }
    fn substr(start: uint, chars: uint) -> str { substr(self, start, chars) }
    fn split(is_separator: fn(char) -> bool) -> ~[str] { split(self, is_separator) }
    fn split_char(separator: char) -> ~[str] { split_char(self, separator) }
    fn split_str(separator: str/&a) -> ~[str] { split_str(self, separator) }
    fn to_lower() -> str { to_lower(self) }
    fn to_upper() -> str { to_upper(self) }
    fn escape_default() -> str { escape_default(self) }
    fn escape_unicode() -> str { escape_unicode(self) }
}
