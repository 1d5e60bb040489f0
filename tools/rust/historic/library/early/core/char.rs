#[impure(until = "2011-11", cmp)];

import intrinsics::char_has_property;

pure fn is_whitespace(c: char) -> bool { char_has_property(c, "White_Space") }
pure fn cmp(left: char, right: char) -> int { intrinsics::compare(&left, &right) }

#[cfg(since = "2012-01")] pure fn is_alphabetic(c: char) -> bool { char_has_property(c, "Alphabetic") }
#[cfg(since = "2012-01")] pure fn is_XID_start(c: char) -> bool { char_has_property(c, "XID_Start") }
#[cfg(since = "2012-01")] pure fn is_XID_continue(c: char) -> bool { char_has_property(c, "XID_Continue") }
#[cfg(since = "2012-01")] pure fn is_lowercase(c: char) -> bool { char_has_property(c, "Ll") }
#[cfg(since = "2012-01")] pure fn is_uppercase(c: char) -> bool { char_has_property(c, "Lu") }
#[cfg(since = "2012-01")] pure fn is_alphanumeric(c: char) -> bool { is_alphabetic(c) || char_has_property(c, "N") }

#[cfg(until = "2012-01")]
pure fn to_digit(c: char) -> u8 { option::get(digits::value_of(c, 36u)) as u8 }

// Case conversion knew only ASCII.
#[private] pure fn ascii_lower(c: char) -> char { if c < '\x80' { intrinsics::char_to_lower(c) } else { c } }
#[private] pure fn ascii_upper(c: char) -> char { if c < '\x80' { intrinsics::char_to_upper(c) } else { c } }

#[private]
#[cfg(since = "2012-01", until = "2012-01")]
mod january {
    pure fn maybe_digit(c: char) -> option<u8> { option::map(digits::value_of(c, 36u), |digit| digit as u8) }
    pure fn to_lower(c: char) -> char { ascii_lower(c) }
    pure fn to_upper(c: char) -> char { ascii_upper(c) }
}
#[cfg(since = "2012-01", until = "2012-01")] export january::*;

#[private]
#[cfg(since = "2012-07")]
mod july {
    pure fn is_ascii(c: char) -> bool { c < '\x80' }
    pure fn is_digit(c: char) -> bool { char_has_property(c, "N") }
    pure fn to_digit(c: char, radix: uint) -> option<uint> { digits::value_of(c, radix) }

    fn escape_unicode(c: char) -> str {
        let hex = uint::to_str(c as uint, 16u);
        let (prefix, width) = if c <= '\xff' { ("\\x", 2u) } else if c <= '\uffff' { ("\\u", 4u) } else { ("\\U", 8u) };
        prefix + intrinsics::str_repeat("0", width - length_of(&hex)) + hex
    }

    fn escape_default(c: char) -> str {
        if c == '\'' { ret "\\'"; }
        let escaped = simple_escape(c);
        if escaped[0] == '\\' as u8 || (' ' <= c && c <= '~') { escaped } else { escape_unicode(c) }
    }
}
#[cfg(since = "2012-07")] export july::*;

#[private]
pure fn simple_escape(c: char) -> str {
    alt c {
        '\n' { "\\n" }
        '\r' { "\\r" }
        '\t' { "\\t" }
        '"' | '\\' { "\\" + str::from_char(c) }
        _ { str::from_char(c) }
    }
}
