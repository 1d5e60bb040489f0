#[private] type T = uint;

const min_value: T = 0u;
const max_value: T = 0xffffffffffffffff_u;

#[private] #[cfg(since = "2012-07")] #[path = "unsigned.rs"] mod july;
#[cfg(since = "2012-07")] export july::*;

#[private] #[cfg(until = "2012-01")] #[path = "older.rs"] mod older;
#[cfg(until = "2012-01")] export older::*;

#[cfg(since = "2012-07")] pure fn hash(&&number: uint) -> uint { number }
#[cfg(since = "2012-01", until = "2012-01")] fn hash(number: uint) -> uint { number }

pure fn div_floor(dividend: uint, divisor: uint) -> uint { dividend / divisor }

pure fn div_ceil(dividend: uint, divisor: uint) -> uint {
    dividend / divisor + (if dividend % divisor > 0u { 1u } else { 0u })
}

pure fn div_round(dividend: uint, divisor: uint) -> uint {
    dividend / divisor + (if (dividend % divisor) * 2u >= divisor { 1u } else { 0u })
}

fn next_power_of_two(number: uint) -> uint {
    let zeros = intrinsics::leading_zeros(number - 1u);
    if zeros == 0u { 0u } else { 1u << (64u - zeros) }
}

#[cfg(until = "2012-01")] fn loop(start: uint, end: uint, visit: fn(uint) -> bool) -> bool { all(start, end, visit) }
#[cfg(since = "2012-07")] fn iterate(start: uint, end: uint, visit: fn(uint) -> bool) -> bool { all(start, end, visit) }

#[private]
fn all(start: uint, end: uint, visit: fn(uint) -> bool) -> bool {
    option::is_none(vec::first_index(start, end, |number| !visit(number)))
}

#[cfg(until = "2012-01")]
fn parse_buf(bytes: ~[u8], radix: uint) -> uint { digits::parse_or_fail(bytes, radix, false) as uint }
#[cfg(until = "2012-01")] fn from_str(source: str) -> uint { parse_buf(str::bytes(source), 10u) }
#[cfg(until = "2012-01")] fn to_str(number: uint, radix: uint) -> str { digits::show(number, radix) }
#[cfg(until = "2012-01")] fn str(number: uint) -> str { to_str(number, 10u) }
