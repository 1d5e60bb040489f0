// What `f32` and `f64` have for their own type `T`. `float` passes on the functions of `f64`.

#[lacks(erf, erfc, ilog_radix, j0, j1, jn, lgamma, log_radix, mul_add, tgamma, y0, y1, yn)];
#[lacks(until = "2012-01", ldexp_radix)];

#[private] #[path = "../operators.rs"] mod operators;
export operators::*;

pure fn acos(x: T) -> T { intrinsics::math("acos"/&, x) }
pure fn asin(x: T) -> T { intrinsics::math("asin"/&, x) }
pure fn cbrt(x: T) -> T { intrinsics::math("cbrt"/&, x) }
pure fn ceil(x: T) -> T { intrinsics::math("ceil"/&, x) }
pure fn cosh(x: T) -> T { intrinsics::math("cosh"/&, x) }
pure fn exp(x: T) -> T { intrinsics::math("exp"/&, x) }
pure fn exp2(x: T) -> T { intrinsics::math("exp2"/&, x) }
pure fn expm1(x: T) -> T { intrinsics::math("expm1"/&, x) }
pure fn floor(x: T) -> T { intrinsics::math("floor"/&, x) }
pure fn ln(x: T) -> T { intrinsics::math("log"/&, x) }
pure fn ln1p(x: T) -> T { intrinsics::math("log1p"/&, x) }
pure fn log10(x: T) -> T { intrinsics::math("log10"/&, x) }
pure fn log2(x: T) -> T { intrinsics::math("log2"/&, x) }
pure fn round(x: T) -> T { intrinsics::math("round"/&, x) }
pure fn sinh(x: T) -> T { intrinsics::math("sinh"/&, x) }
pure fn tanh(x: T) -> T { intrinsics::math("tanh"/&, x) }
pure fn trunc(x: T) -> T { intrinsics::math("trunc"/&, x) }

pure fn abs_sub(x: T, y: T) -> T { intrinsics::math2("fdim"/&, x, y) }
pure fn atan2(x: T, y: T) -> T { intrinsics::math2("atan2"/&, x, y) }
pure fn copysign(x: T, y: T) -> T { intrinsics::math2("copysign"/&, x, y) }
pure fn fmax(x: T, y: T) -> T { intrinsics::math2("fmax"/&, x, y) }
pure fn fmin(x: T, y: T) -> T { intrinsics::math2("fmin"/&, x, y) }
pure fn hypot(x: T, y: T) -> T { intrinsics::math2("hypot"/&, x, y) }
pure fn nextafter(x: T, y: T) -> T { intrinsics::math2("nextafter"/&, x, y) }
pure fn pow(x: T, y: T) -> T { intrinsics::math2("pow"/&, x, y) }

pure fn logarithm(x: T, base: T) -> T { log2(x) / log2(base) }
pure fn signbit(x: T) -> int { if is_negative(x) { 1 } else { 0 } }
pure fn ldexp(x: T, exponent: i32) -> T { intrinsics::math2("ldexp"/&, x, exponent as T) }

pure fn modf(x: T, &whole: T) -> T {
    whole = trunc(x);
    copysign(if is_infinite(x) { 0 as T } else { x - whole }, x)
}

// Halving and doubling are exact.
pure fn frexp(x: T, &exponent: i32) -> T {
    exponent = 0i32;
    if is_zero(x) || !is_finite(x) { ret x; }
    let mut fraction = x;
    while abs(fraction) >= 1 as T {
        fraction /= 2 as T;
        exponent += 1i32;
    }
    while abs(fraction) < 0.5 as T {
        fraction *= 2 as T;
        exponent -= 1i32;
    }
    fraction
}
