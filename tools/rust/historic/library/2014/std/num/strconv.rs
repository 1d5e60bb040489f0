//! Numbers to and from text.

#![lacks(NumStrConv, from_str_bytes_common, from_str_common)]

use base::intrinsics::{float_positional, integer_text, unsupported};
use num::{cast, one, pow, zero};

pub enum ExponentFormat { ExpNone, ExpDec, ExpBin }

pub enum SignificantDigits { DigAll, DigMax(uint), DigExact(uint) }

pub enum SignFormat { SignNone, SignNeg, SignAll }

fn number<N: NumCast>(value: uint) -> N { cast(value).unwrap() }

fn sign_text(is_negative: bool, format: SignFormat) -> &'static str {
    match format {
        SignNone => "",
        SignNeg => if is_negative { "-" } else { "" },
        SignAll => if is_negative { "-" } else { "+" }
    }
}

pub fn int_to_str_bytes_common<N: Int>(value: N, radix: uint, sign: SignFormat, emit: |u8|) {
    let text = sign_text(value < zero(), sign) + integer_text(value, radix).trim_left_chars('-');
    for byte in text.bytes() { emit(byte) }
}

fn positional_text<F: Float>(magnitude: F, radix: uint, precision: SignificantDigits) -> ~str {
    let (fewest, most) = match precision {
        DigAll => (0, 2000),
        DigMax(places) => (0, places),
        DigExact(places) => (places, places)
    };
    float_positional(magnitude, radix, fewest, most)
}

/// Also tells whether the value is infinite or not a number.
pub fn float_to_str_common<F: Float>(value: F, radix: uint, has_negative_zero: bool, sign: SignFormat,
                                     precision: SignificantDigits, exponent: ExponentFormat, is_upper: bool)
                                     -> (~str, bool) {
    assert!(2 <= radix && radix <= 36);
    if value.is_nan() { return ("NaN".to_owned(), true); }
    let prefix = sign_text(value.is_negative() && (has_negative_zero || !value.is_zero()), sign);
    let magnitude = value.abs();
    if magnitude.is_infinite() { return (prefix + "inf", true); }
    let (base, logarithm, marker) = match exponent {
        ExpNone => return (prefix + positional_text(magnitude, radix, precision), false),
        ExpDec => (number::<F>(10), magnitude.log10(), if is_upper { "E" } else { "e" }),
        ExpBin => (number::<F>(2), magnitude.log2(), if is_upper { "P" } else { "p" })
    };
    let power = if magnitude.is_zero() { magnitude } else { logarithm.floor() };
    let scaled = magnitude / base.powf(power);
    if !scaled.is_finite() { unsupported("an exponent for a number this close to zero") }
    let mantissa = positional_text(scaled, radix, precision);
    let power_text = sign_text(power < zero(), sign) + integer_text(power.abs().to_uint().unwrap(), 10);
    (prefix + mantissa + marker + power_text, false)
}

pub fn float_to_str_bytes_common<F: Float>(value: F, radix: uint, has_negative_zero: bool, sign: SignFormat,
                                           precision: SignificantDigits, exponent: ExponentFormat, is_upper: bool)
                                           -> (~[u8], bool) {
    let (text, is_special) = float_to_str_common(value, radix, has_negative_zero, sign, precision, exponent, is_upper);
    (text.into_bytes(), is_special)
}

fn float_text<F: Float>(value: F, radix: uint, precision: SignificantDigits) -> ~str {
    float_to_str_common(value, radix, true, SignNeg, precision, ExpNone, false).val0()
}

fn exponential_text<F: Float>(value: F, precision: SignificantDigits, is_upper: bool) -> ~str {
    float_to_str_common(value, 10, true, SignNeg, precision, ExpDec, is_upper).val0()
}

/// Whether the text starts with `-`, and what follows its sign.
fn without_sign<'a>(text: &'a str) -> (bool, &'a str) {
    let is_negative = text.starts_with("-");
    (is_negative, if is_negative || text.starts_with("+") { text.slice_from(1) } else { text })
}

fn check_radix(radix: uint) {
    if radix < 2 || radix > 36 {
        let fault = if radix < 2 { "low" } else { "high" };
        fail!("from_str_bytes_common: radix {} to {}, must lie in the range [2, 36]", radix, fault)
    }
}

fn parse_integer<N: Int>(text: &str, radix: uint) -> Option<N> {
    check_radix(radix);
    let (is_negative, digits) = without_sign(text);
    if digits.is_empty() || (is_negative && !zero::<N>() > zero()) { return None; }
    let base: N = number(radix);
    let mut total: N = zero();
    for c in digits.chars() {
        let digit: N = match c.to_digit(radix) { Some(digit) => number(digit), None => return None };
        let shifted = match total.checked_mul(&base) { Some(shifted) => shifted, None => return None };
        let sum = if is_negative { shifted.checked_sub(&digit) } else { shifted.checked_add(&digit) };
        total = match sum { Some(sum) => sum, None => return None };
    }
    Some(total)
}

fn parse_float<F: Float>(text: &str, radix: uint, exponent: ExponentFormat) -> Option<F> {
    check_radix(radix);
    let (is_negative, unsigned) = without_sign(text);
    let magnitude: Option<F> = match exponent {
        ExpNone => parse_positional(unsigned, radix),
        _ if text == "NaN" => Some(Float::nan()),
        _ if unsigned == "inf" => Some(Float::infinity()),
        ExpDec => parse_exponential(unsigned, radix, &['e', 'E'], 10),
        ExpBin => parse_exponential(unsigned, radix, &['p', 'P'], 2)
    };
    magnitude.map(|value| if is_negative { -value } else { value })
}

fn parse_exponential<F: Float>(text: &str, radix: uint, markers: &[char], base: uint) -> Option<F> {
    let mut parts = text.splitn(markers, 1);
    let mantissa: Option<F> = parse_positional(parts.next().unwrap(), radix);
    let power: Option<int> = parts.next().map_or(Some(0), |digits| parse_integer(digits, 10));
    if mantissa.is_none() || power.is_none() { return None; }
    let scale: F = pow(number(base), power.unwrap().abs() as uint);
    Some(mantissa.unwrap() * if power.unwrap() < 0 { scale.recip() } else { scale })
}

fn parse_positional<F: Float>(text: &str, radix: uint) -> Option<F> {
    let point = text.find('.');
    let base: F = number(radix);
    let (mut total, mut place) = (zero::<F>(), one::<F>());
    for (offset, c) in text.char_indices().filter(|&(offset, _)| Some(offset) != point) {
        let digit: F = match c.to_digit(radix) { Some(digit) => number(digit), None => return None };
        if offset < point.unwrap_or(text.len()) {
            total = total * base + digit;
        } else {
            place = place / base;
            total = total + digit * place;
        }
    }
    if text.is_empty() { None } else { Some(total) }
}
