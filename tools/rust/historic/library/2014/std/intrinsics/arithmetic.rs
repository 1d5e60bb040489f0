//! The processor's operations on numbers.

use base::intrinsics::{add_overflows, count_ones, leading_zeros, math, math2, mul_overflows, sub_overflows};
use base::intrinsics::{swap_bytes, trailing_zeros};

macro_rules! bit_counts(($($T:ident $ones:ident $leading:ident $trailing:ident),*) => ($(
    pub unsafe fn $ones(value: $T) -> $T { count_ones(value) }
    pub unsafe fn $leading(value: $T) -> $T { leading_zeros(value) }
    pub unsafe fn $trailing(value: $T) -> $T { trailing_zeros(value) }
)*))

bit_counts!(u8 ctpop8 ctlz8 cttz8, u16 ctpop16 ctlz16 cttz16, u32 ctpop32 ctlz32 cttz32, u64 ctpop64 ctlz64 cttz64)

pub unsafe fn bswap16(value: u16) -> u16 { swap_bytes(value) }
pub unsafe fn bswap32(value: u32) -> u32 { swap_bytes(value) }
pub unsafe fn bswap64(value: u64) -> u64 { swap_bytes(value) }

macro_rules! with_overflow(($($T:ident $add:ident $sub:ident $mul:ident),*) => ($(
    pub unsafe fn $add(left: $T, right: $T) -> ($T, bool) { (left + right, add_overflows(left, right)) }
    pub unsafe fn $sub(left: $T, right: $T) -> ($T, bool) { (left - right, sub_overflows(left, right)) }
    pub unsafe fn $mul(left: $T, right: $T) -> ($T, bool) { (left * right, mul_overflows(left, right)) }
)*))

with_overflow!(
    i8 i8_add_with_overflow i8_sub_with_overflow i8_mul_with_overflow,
    i16 i16_add_with_overflow i16_sub_with_overflow i16_mul_with_overflow,
    i32 i32_add_with_overflow i32_sub_with_overflow i32_mul_with_overflow,
    i64 i64_add_with_overflow i64_sub_with_overflow i64_mul_with_overflow,
    u8 u8_add_with_overflow u8_sub_with_overflow u8_mul_with_overflow,
    u16 u16_add_with_overflow u16_sub_with_overflow u16_mul_with_overflow,
    u32 u32_add_with_overflow u32_sub_with_overflow u32_mul_with_overflow,
    u64 u64_add_with_overflow u64_sub_with_overflow u64_mul_with_overflow
)

macro_rules! floats(($($single:ident $double:ident |$($parameter:ident),*| $result:expr;)*) => ($(
    pub unsafe fn $single($($parameter: f32),*) -> f32 { $result }
    pub unsafe fn $double($($parameter: f64),*) -> f64 { $result }
)*))

floats!(
    sqrtf32 sqrtf64 |x| math("sqrt", x);
    sinf32 sinf64 |x| math("sin", x);
    cosf32 cosf64 |x| math("cos", x);
    expf32 expf64 |x| math("exp", x);
    exp2f32 exp2f64 |x| math("exp2", x);
    logf32 logf64 |x| math("log", x);
    log10f32 log10f64 |x| math("log10", x);
    log2f32 log2f64 |x| math("log2", x);
    fabsf32 fabsf64 |x| math("fabs", x);
    floorf32 floorf64 |x| math("floor", x);
    ceilf32 ceilf64 |x| math("ceil", x);
    truncf32 truncf64 |x| math("trunc", x);
    roundf32 roundf64 |x| math("round", x);
    rintf32 rintf64 |x| round_to_even(x);
    nearbyintf32 nearbyintf64 |x| round_to_even(x);
    powf32 powf64 |x, y| math2("pow", x, y);
    copysignf32 copysignf64 |x, y| math2("copysign", x, y);
)

pub unsafe fn powif32(base: f32, exponent: i32) -> f32 { base.powi(exponent) }
pub unsafe fn powif64(base: f64, exponent: i32) -> f64 { base.powi(exponent) }

fn round_to_even<F: Float>(value: F) -> F {
    let two = ::num::one::<F>() + ::num::one();
    if value.fract().abs() == two.recip() { (value / two).round() * two } else { value.round() }
}
