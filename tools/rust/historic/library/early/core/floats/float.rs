#[private] type T = float;

#[private]
#[cfg(since = "2012-01")]
#[impure(since = "2012-07", is_positive, is_negative, is_nonpositive, is_nonnegative, is_zero, is_infinite, is_finite)]
#[impure(since = "2012-07", is_NaN, abs, sqrt, atan, sin, cos, tan)]
mod basic;
#[cfg(since = "2012-01")] export basic::*;
#[cfg(since = "2012-01")] export f64::extended::*;

#[private] #[cfg(until = "2011-11")] mod november;
#[cfg(until = "2011-11")] export november::*;

#[private] mod decimal;

fn to_str_common(x: float, places: uint, is_exact: bool) -> str { decimal::show(x, places, is_exact) }
fn to_str_exact(x: float, places: uint) -> str { decimal::show(x, places, true) }
fn to_str(x: float, places: uint) -> str { decimal::show(x, places, false) }

#[cfg(since = "2012-07")] fn from_str(source: str) -> option<float> { decimal::parse(source) }
#[cfg(until = "2012-01")] fn from_str(source: str) -> float { option::fold(decimal::parse(source), NaN, |x| x) }

#[cfg(since = "2012-07")] fn pow_with_uint(base: uint, exponent: uint) -> float { decimal::power(base, exponent) }
