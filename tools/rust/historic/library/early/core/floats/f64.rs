#[lacks(until = "2012-01", radix, mantissa_digits, digits, min_value, max_value, min_exp, max_exp, min_10_exp)];
#[lacks(until = "2012-01", max_10_exp)];

#[private] type T = f64;
#[cfg(until = "2012-01")] type t = f64;

const epsilon: f64 = 2.220446049250313e-16_f64;

#[private] mod basic;
#[private] mod extended;
export basic::*;
export extended::*;
