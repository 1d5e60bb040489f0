#[private] type T = int;

const min_value: T = -0x7fffffffffffffff_i - 1i;
const max_value: T = 0x7fffffffffffffff_i;

#[private] #[cfg(since = "2012-07")] #[path = "signed.rs"] mod july;
#[cfg(since = "2012-07")] export july::*;

#[private] #[cfg(until = "2012-01")] #[path = "older.rs"] mod older;
#[cfg(until = "2012-01")] export older::*;

#[cfg(since = "2012-07")] pure fn hash(&&number: int) -> uint { number as uint }
#[cfg(until = "2012-01")] fn hash(number: int) -> uint { number as uint }

fn pow(base: int, exponent: uint) -> int {
    if exponent == 0u { ret 1; }
    let of_half = pow(base * base, exponent / 2u);
    if exponent % 2u == 0u { of_half } else { of_half * base }
}

#[cfg(until = "2012-01")] pure fn positive(number: int) -> bool { number > 0 }
#[cfg(until = "2012-01")] pure fn negative(number: int) -> bool { number < 0 }
#[cfg(until = "2012-01")] pure fn nonpositive(number: int) -> bool { number <= 0 }
#[cfg(until = "2012-01")] pure fn nonnegative(number: int) -> bool { number >= 0 }

#[cfg(until = "2012-01")]
fn parse_buf(bytes: ~[u8], radix: uint) -> int { digits::parse_or_fail(bytes, radix, true) as int }
#[cfg(until = "2012-01")] fn from_str(source: str) -> int { parse_buf(str::bytes(source), 10u) }
#[cfg(until = "2012-01")] fn to_str(number: int, radix: uint) -> str { digits::show(number, radix) }
#[cfg(until = "2012-01")] fn str(number: int) -> str { to_str(number, 10u) }
