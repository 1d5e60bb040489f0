// What `#fmt` expands to. A width or precision of -1 was left out, and `style` is the conversion's letter.

#[lacks(ct, rt)];

#[private] const left_justified: uint = 1u;
#[private] const zero_padded: uint = 2u;
#[private] const space_for_sign: uint = 4u;
#[private] const always_signed: uint = 8u;

#[private]
fn conv_int(flags: uint, width: int, precision: int, _style: char, number: int) -> str {
    let magnitude = (if number < 0 { -number } else { number }) as uint;
    let sign = if number < 0 { "-" } else { plus_sign(flags) };
    pad(sign, at_least(precision, magnitude, 10u), integer_flags(flags, precision), width)
}

#[private]
fn conv_uint(flags: uint, width: int, precision: int, style: char, number: uint) -> str {
    let radix = alt style { 'x' | 'X' { 16u } 'o' { 8u } 't' { 2u } _ { 10u } };
    let shown = at_least(precision, number, radix);
    pad("", if style == 'X' { str::to_upper(shown) } else { shown }, integer_flags(flags, precision), width)
}

#[private]
fn conv_float(flags: uint, width: int, precision: int, _style: char, x: float) -> str {
    let magnitude = if x < 0.0 { -x } else { x };
    let places = if precision < 0 { 6u } else { precision as uint };
    let shown = float::to_str_common(magnitude, places, precision >= 0);
    pad(if x < 0.0 { "-" } else { plus_sign(flags) }, shown, flags, width)
}

#[private]
fn conv_str(flags: uint, width: int, precision: int, _style: char, whole: str) -> str {
    let is_cut = precision >= 0 && (precision as uint) < str::char_len(whole);
    let shown = if is_cut { str::from_chars(vec::slice(str::decoded(whole), 0u, precision as uint)) } else { whole };
    pad("", shown, flags & !zero_padded, width)
}

#[private]
fn conv_char(flags: uint, width: int, _precision: int, style: char, c: char) -> str {
    conv_str(flags, width, -1, style, str::from_char(c))
}

#[private]
fn conv_bool(flags: uint, width: int, precision: int, style: char, truth: bool) -> str {
    conv_str(flags, width, precision, style, bool::to_str(truth))
}

#[private]
fn conv_poly<T>(flags: uint, width: int, precision: int, style: char, value: T) -> str {
    conv_str(flags, width, precision, style, intrinsics::repr(&value))
}

#[private]
fn plus_sign(flags: uint) -> str {
    if (flags & always_signed) != 0u { "+" } else if (flags & space_for_sign) != 0u { " " } else { "" }
}

// As in C, an integer's precision switches padding with zeros off.
#[private]
fn integer_flags(flags: uint, precision: int) -> uint { if precision < 0 { flags } else { flags & !zero_padded } }

#[private]
fn at_least(precision: int, number: uint, radix: uint) -> str {
    if precision == 0 && number == 0u { ret ""; }
    let shown = uint::to_str(number, radix);
    filler("0", precision - (length_of(&shown) as int)) + shown
}

#[private]
fn filler(unit: str, count: int) -> str { if count > 0 { intrinsics::str_repeat(unit, count as uint) } else { "" } }

#[private]
fn pad(sign: str, body: str, flags: uint, width: int) -> str {
    if width < 0 { ret sign + body; }
    let missing = width - ((length_of(&sign) + str::char_len(body)) as int);
    if (flags & left_justified) != 0u { ret sign + body + filler(" ", missing); }
    if (flags & zero_padded) != 0u { sign + filler("0", missing) + body } else { filler(" ", missing) + sign + body }
}
