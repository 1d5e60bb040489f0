#[lacks(until = "2011-11", libc)];

pure fn min<T: copy>(left: T, right: T) -> T { if left < right { left } else { right } }
pure fn max<T: copy>(left: T, right: T) -> T { if left < right { right } else { left } }

#[private]
#[cfg(until = "2011-11")]
mod november {
    const pi: float = 3.141592653589793;
    const e: float = 2.718281828459045;

    pure fn sqrt(x: float) -> float { intrinsics::math("sqrt"/&, x) }
    pure fn sin(x: float) -> float { intrinsics::math("sin"/&, x) }
    pure fn cos(x: float) -> float { intrinsics::math("cos"/&, x) }
    pure fn tan(x: float) -> float { intrinsics::math("tan"/&, x) }
    pure fn asin(x: float) -> float { intrinsics::math("asin"/&, x) }
    pure fn acos(x: float) -> float { intrinsics::math("acos"/&, x) }
    pure fn atan(x: float) -> float { intrinsics::math("atan"/&, x) }
    pure fn ln(x: float) -> float { intrinsics::math("log"/&, x) }
    pure fn ln1p(x: float) -> float { intrinsics::math("log1p"/&, x) }
    pure fn log2(x: float) -> float { intrinsics::math("log2"/&, x) }
    pure fn log10(x: float) -> float { intrinsics::math("log10"/&, x) }
}
#[cfg(until = "2011-11")] export november::*;
