// Between floats and text. Digits came from repeated multiplication, so a book's output shows its rounding errors:
// 0.3 may print as 0.299999.

fn power(base: uint, exponent: uint) -> float { intrinsics::math2("pow"/&, base as float, exponent as float) }

fn parse(source: str) -> option<float> {
    let x = intrinsics::float_parse(source) as float;
    if x == x { ret some(x); }
    alt source {
        "inf" { some(infinity) }
        "-inf" { some(neg_infinity) }
        "NaN" { some(NaN) }
        _ { none }
    }
}

// The digits after the point, and the fraction of a last digit that is left over.
fn expand(fraction: float, places: uint, is_exact: bool) -> {digits: ~[mut u8], rest: float} {
    let mut digits = ~[], rest = fraction, smallest = 1.0 / power(10u, places);
    while length_of(&digits) < places && (is_exact || rest >= smallest) {
        let digit = (rest * 10.0) as u8;
        vec_push(&mut digits, '0' as u8 + digit);
        rest = rest * 10.0 - digit as float;
        smallest *= 10.0;
    }
    {digits: transmute(digits), rest: rest}
}

fn show(x: float, places: uint, is_exact: bool) -> str {
    if x != x { ret "NaN"; }
    if x < 0.0 { ret "-" + show(-x, places, is_exact); }
    if x == infinity { ret "inf"; }
    show_magnitude(x as uint, x - ((x as uint) as float), places, is_exact)
}

#[cfg(until = "2012-01")]
fn show_magnitude(whole: uint, fraction: float, places: uint, is_exact: bool) -> str {
    if fraction == 0.0 || places == 0u { ret uint::str(whole); }
    uint::str(whole) + "." + str::of_bytes(expand(fraction, places, is_exact).digits)
}

#[cfg(since = "2012-07")]
fn show_magnitude(whole: uint, fraction: float, places: uint, is_exact: bool) -> str {
    let {digits, rest} = expand(fraction, places, is_exact);
    let overflows = rest * 10.0 >= 5.0 && increment(digits);
    let integer = uint::str(if overflows { whole + 1u } else { whole });
    if vec::is_empty(digits) { integer } else { integer + "." + str::of_bytes(digits) }
}

// Tells whether the carry went past the first digit.
#[cfg(since = "2012-07")]
fn increment(digits: &[mut u8]) -> bool {
    let mut index = length_of(&digits);
    while index > 0u && digits[index - 1u] == '9' as u8 {
        index -= 1u;
        digits[index] = '0' as u8;
    }
    if index > 0u { digits[index - 1u] += 1u8; }
    index == 0u
}
