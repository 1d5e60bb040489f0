#[private] const first_high: uint = 0xd800u;
#[private] const first_low: uint = 0xdc00u;
#[private] const past_low: uint = 0xe000u;
#[private] const first_paired: uint = 0x10000u;

pure fn to_utf16(s: str/&) -> ~[u16] { vec::flattened(chars(s), |c| units_of(c as uint)) }
pure fn is_utf16(units: &[const u16]) -> bool { decode(units, |_c| ()) }

pure fn from_utf16(units: &[const u16]) -> str {
    let mut result = "";
    utf16_chars(units, |c| push_char(result, c));
    result
}

// A zero ends the text.
pure fn utf16_chars(units: &[const u16], visit: fn(char)) {
    let end = option::get_default(vec::index_where(units, |unit| unit == 0u16), vec::len(units));
    if !decode(vec::slice(units, 0u, end), visit) { fail "the text is not UTF-16"; }
}

#[private]
pure fn units_of(code: uint) -> ~[u16] {
    if code < first_paired { ret ~[code as u16]; }
    let offset = code - first_paired;
    ~[(first_high + offset / 0x400u) as u16, (first_low + offset % 0x400u) as u16]
}

// Stops with `false` at a surrogate that has no partner.
#[private]
pure fn decode(units: &[const u16], visit: fn(char)) -> bool {
    let mut high = none::<uint>;
    for vec::each(units) |unit| {
        let code = unit as uint, is_low = first_low <= code && code < past_low;
        if high.is_some() != is_low { ret false; }
        if is_low { visit((first_paired + (high.get() - first_high) * 0x400u + (code - first_low)) as char); }
        high = if first_high <= code && code < first_low { some(code) } else { none };
        if !is_low && high.is_none() { visit(code as char); }
    }
    high.is_none()
}
