#[private] #[path = "../operators.rs"] mod operators;
export operators::*;

const NaN: float = 0.0 / 0.0;
const infinity: float = 1.0 / 0.0;
const neg_infinity: float = -1.0 / 0.0;

pure fn isNaN(x: float) -> bool { x != x }
pure fn positive(x: float) -> bool { x > 0.0 || 1.0 / x == infinity }
pure fn negative(x: float) -> bool { x < 0.0 || 1.0 / x == neg_infinity }
pure fn nonpositive(x: float) -> bool { !positive(x) }
pure fn nonnegative(x: float) -> bool { !negative(x) }

fn pow_uint_to_uint_as_float(base: uint, exponent: uint) -> float { decimal::power(base, exponent) }
