// The 128-bit operations that the compiler turns into calls. None of them may use its own operation.

use crate::intrinsics::{
    leading_zeros, transmute, unchecked_div, unchecked_rem, wrapping_add, wrapping_mul, wrapping_shl, wrapping_shr,
    wrapping_sub,
};

const LOW_HALF: u64 = 0xffff_ffff;

#[inline]
fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

#[inline]
fn high(value: u128) -> u64 {
    (value >> 64) as u64
}

#[inline]
fn magnitude(value: i128) -> u128 {
    with_sign(value as u128, value < 0) as u128
}

#[inline]
fn with_sign(value: u128, is_negative: bool) -> i128 {
    (if is_negative { wrapping_sub(0, value) } else { value }) as i128
}

#[inline]
fn product_high(a: u64, b: u64) -> u64 {
    let lowest = wrapping_mul(a & LOW_HALF, b & LOW_HALF);
    let middle = wrapping_add(wrapping_mul(a >> 32, b & LOW_HALF), lowest >> 32);
    let other_middle = wrapping_add(wrapping_mul(a & LOW_HALF, b >> 32), middle & LOW_HALF);
    wrapping_add(wrapping_add(wrapping_mul(a >> 32, b >> 32), middle >> 32), other_middle >> 32)
}

#[lang = "u128_mul"]
#[inline]
fn u128_mul(a: u128, b: u128) -> u128 {
    let crossed = wrapping_add(wrapping_mul(high(a), b as u64), wrapping_mul(a as u64, high(b)));
    join(wrapping_add(product_high(a as u64, b as u64), crossed), wrapping_mul(a as u64, b as u64))
}

#[lang = "u128_mul_overflows"]
#[inline]
fn u128_mul_overflows(a: u128, b: u128) -> bool {
    high(a | b) != 0 && wide_product_overflows(a, b)
}

#[inline(never)]
fn wide_product_overflows(a: u128, b: u128) -> bool {
    let (wide, narrow) = if high(a) != 0 { (a, b) } else { (b, a) };
    let upper = u128_mul(high(wide) as u128, narrow);
    high(narrow) != 0 || high(wrapping_add(upper, product_high(wide as u64, narrow as u64) as u128)) != 0
}

#[lang = "i128_mul_overflows"]
fn i128_mul_overflows(a: i128, b: i128) -> bool {
    let limit = wrapping_sub(1u128 << 127, ((a < 0) == (b < 0)) as u128);
    u128_mul_overflows(magnitude(a), magnitude(b)) || u128_mul(magnitude(a), magnitude(b)) > limit
}

// One step of long division in base 2^32. The divisor's highest bit is set, and `rest` is less than the divisor.
#[inline]
fn next_digit(rest: u64, incoming: u64, divisor: u64) -> (u64, u64) {
    let mut digit = unsafe { unchecked_div(rest, divisor >> 32) };
    let mut surplus = wrapping_sub(rest, wrapping_mul(digit, divisor >> 32));
    while surplus <= LOW_HALF && (digit > LOW_HALF || wrapping_mul(digit, divisor & LOW_HALF) > surplus << 32 | incoming) {
        digit = wrapping_sub(digit, 1);
        surplus = wrapping_add(surplus, divisor >> 32);
    }
    (digit, wrapping_sub(rest << 32 | incoming, wrapping_mul(digit, divisor)))
}

// The quotient must fit in 64 bits.
fn divide_narrow(dividend: u128, divisor: u64) -> (u64, u64) {
    let shift = leading_zeros(divisor);
    let (dividend, divisor) = (wrapping_shl(dividend, shift), wrapping_shl(divisor, shift));
    let (upper, rest) = next_digit(high(dividend), dividend as u64 >> 32, divisor);
    let (lower, rest) = next_digit(rest, dividend as u64 & LOW_HALF, divisor);
    (upper << 32 | lower, wrapping_shr(rest, shift))
}

fn divide(dividend: u128, divisor: u128) -> (u128, u128) {
    let narrow = divisor as u64;
    if high(dividend | divisor) == 0 {
        return unsafe { (unchecked_div(dividend as u64, narrow) as u128, unchecked_rem(dividend as u64, narrow) as u128) };
    }
    if high(divisor) == 0 {
        let upper = if high(dividend) < narrow { 0 } else { unsafe { unchecked_div(high(dividend), narrow) } };
        let carried = wrapping_sub(high(dividend), wrapping_mul(upper, narrow));
        let (lower, rest) = divide_narrow(join(carried, dividend as u64), narrow);
        return (join(upper, lower), rest as u128);
    }
    // The quotient has at most 64 bits, which are found one by one.
    let (mut quotient, mut rest) = (0u64, dividend);
    let mut step = wrapping_shl(divisor, leading_zeros(divisor));
    while step >= divisor {
        quotient <<= 1;
        if rest >= step {
            rest = wrapping_sub(rest, step);
            quotient |= 1;
        }
        step >>= 1;
    }
    (quotient as u128, rest)
}

#[lang = "u128_div"]
fn u128_div(a: u128, b: u128) -> u128 {
    divide(a, b).0
}

#[lang = "u128_rem"]
fn u128_rem(a: u128, b: u128) -> u128 {
    divide(a, b).1
}

#[lang = "i128_div"]
fn i128_div(a: i128, b: i128) -> i128 {
    with_sign(divide(magnitude(a), magnitude(b)).0, (a < 0) != (b < 0))
}

#[lang = "i128_rem"]
fn i128_rem(a: i128, b: i128) -> i128 {
    with_sign(divide(magnitude(a), magnitude(b)).1, a < 0)
}

// The highest 64 bits and their scale. The last bit is set if any below it was, so that rounding comes out the same.
fn leading_word(value: u128) -> (u64, f64) {
    let dropped = wrapping_sub(64, leading_zeros(high(value)));
    let word = wrapping_shr(value, dropped);
    let is_inexact = wrapping_shl(word, dropped) != value;
    (word as u64 | is_inexact as u64, unsafe { transmute(wrapping_add(1023, dropped as u64) << 52) })
}

#[lang = "u128_to_f64"]
fn u128_to_f64(value: u128) -> f64 {
    let (word, scale) = leading_word(value);
    word as f64 * scale
}

#[lang = "u128_to_f32"]
fn u128_to_f32(value: u128) -> f32 {
    let (word, scale) = leading_word(value);
    word as f32 * scale as f32
}

#[lang = "i128_to_f64"]
fn i128_to_f64(value: i128) -> f64 {
    if value < 0 { -u128_to_f64(magnitude(value)) } else { u128_to_f64(value as u128) }
}

#[lang = "i128_to_f32"]
fn i128_to_f32(value: i128) -> f32 {
    if value < 0 { -u128_to_f32(magnitude(value)) } else { u128_to_f32(value as u128) }
}

#[lang = "f64_to_u128"]
fn f64_to_u128(value: f64) -> u128 {
    const WORD: f64 = 18446744073709551616.0;
    if value >= WORD * WORD {
        return !0;
    }
    let upper = (value / WORD) as u64;
    join(upper, (value - upper as f64 * WORD) as u64)
}

#[lang = "f64_to_i128"]
fn f64_to_i128(value: f64) -> i128 {
    let is_negative = value < 0.0;
    let limit = wrapping_sub(1u128 << 127, !is_negative as u128);
    let size = f64_to_u128(if is_negative { -value } else { value });
    with_sign(if size > limit { limit } else { size }, is_negative)
}
