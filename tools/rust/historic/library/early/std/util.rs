type rational = {num: int, den: int};

#[cfg(until = "2011-11")] pure fn id<T>(value: T) -> T { intrinsics::duplicate(&value) }
#[cfg(since = "2012-01")] pure fn id<T: copy>(value: T) -> T { value }

pure fn rational_leq(left: rational, right: rational) -> bool { left.num * right.den <= right.num * left.den }

#[cfg(until = "2012-01")] fn unreachable() -> ! { fail "Internal error: entered unreachable code"; }
#[cfg(until = "2011-11")] pure fn orb(left: bool, right: bool) -> bool { left || right }
#[cfg(until = "2011-11")] enum void { void(@void) }
