// What `float`, `f32` and `f64` each have for their own type `T`, from 2012-01 on.

#[private] #[cfg(since = "2012-07")] #[path = "../num_impl.rs"] mod arithmetic;
#[cfg(since = "2012-07")] export arithmetic::*;

const NaN: T = (0.0 / 0.0) as T;
const infinity: T = (1.0 / 0.0) as T;
const neg_infinity: T = (-1.0 / 0.0) as T;

mod consts {
    const pi: T = 3.141592653589793 as T;
    const frac_pi_2: T = 1.5707963267948966 as T;
    const frac_pi_4: T = 0.7853981633974483 as T;
    const frac_1_pi: T = 0.3183098861837907 as T;
    const frac_2_pi: T = 0.6366197723675814 as T;
    const frac_2_sqrtpi: T = 1.1283791670955126 as T;
    const sqrt2: T = 1.4142135623730951 as T;
    const frac_1_sqrt2: T = 0.7071067811865476 as T;
    const e: T = 2.718281828459045 as T;
    const log2_e: T = 1.4426950408889634 as T;
    const log10_e: T = 0.4342944819032518 as T;
    const ln_2: T = 0.6931471805599453 as T;
    const ln_10: T = 2.302585092994046 as T;
}

// Zero has a sign too, which only division shows.
pure fn is_positive(x: T) -> bool { x > 0 as T || (1 as T) / x == infinity }
pure fn is_negative(x: T) -> bool { x < 0 as T || (1 as T) / x == neg_infinity }
pure fn is_nonpositive(x: T) -> bool { is_negative(x) }
pure fn is_nonnegative(x: T) -> bool { is_positive(x) }
pure fn is_zero(x: T) -> bool { x == 0 as T }
pure fn is_NaN(x: T) -> bool { x != x }
pure fn is_infinite(x: T) -> bool { abs(x) == infinity }
pure fn is_finite(x: T) -> bool { abs(x) < infinity }

pure fn abs(x: T) -> T { intrinsics::math("fabs"/&, x) }
pure fn sqrt(x: T) -> T { intrinsics::math("sqrt"/&, x) }
pure fn sin(x: T) -> T { intrinsics::math("sin"/&, x) }
pure fn cos(x: T) -> T { intrinsics::math("cos"/&, x) }
pure fn tan(x: T) -> T { intrinsics::math("tan"/&, x) }
pure fn atan(x: T) -> T { intrinsics::math("atan"/&, x) }
