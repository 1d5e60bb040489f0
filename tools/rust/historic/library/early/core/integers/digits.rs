// Between integers and text, for every width.

pure fn value_of(c: char, radix: uint) -> option<uint> {
    let code = char::ascii_lower(c) as uint;
    let value = alt c {
        '0' to '9' { code - '0' as uint }
        'a' to 'z' | 'A' to 'Z' { code - 'a' as uint + 10u }
        _ { radix }
    };
    if value < radix { some(value) } else { none }
}

// A number that is too large wraps around, as it did then.
fn parse(bytes: &[const u8], radix: uint, allows_sign: bool) -> option<u64> {
    let count = length_of(&bytes);
    if count == 0u { ret none; }
    let is_negative = allows_sign && bytes[0] == '-' as u8;
    let mut index = if is_negative { 1u } else { 0u };
    if index == count { ret none; }
    let mut total = 0u64;
    while index < count {
        alt value_of(bytes[index] as char, radix) {
            some(digit) { total = total * (radix as u64) + (digit as u64); }
            none { ret none; }
        }
        index += 1u;
    }
    some(if is_negative { -total } else { total })
}

fn parse_or_fail(bytes: &[const u8], radix: uint, allows_sign: bool) -> u64 {
    alt parse(bytes, radix, allows_sign) { some(total) { total } none { fail "the text is not a number" } }
}

pure fn show<N: copy>(number: N, radix: uint) -> str {
    if radix < 2u || radix > 16u { fail "a radix must be from 2 to 16"; }
    intrinsics::integer_text(number, radix)
}
