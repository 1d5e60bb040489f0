#[private] type T = u64;

const min_value: T = 0u64;
const max_value: T = 0xffffffffffffffff_u64;

#[private] #[cfg(since = "2012-07")] #[path = "unsigned.rs"] mod july;
#[cfg(since = "2012-07")] export july::*;

#[private] #[cfg(since = "2012-01", until = "2012-01")] #[path = "older.rs"] mod older;
#[cfg(since = "2012-01", until = "2012-01")] export older::*;

#[cfg(until = "2012-01")] fn to_str(number: u64, radix: uint) -> str { digits::show(number, radix) }
#[cfg(until = "2012-01")] fn str(number: u64) -> str { to_str(number, 10u) }

#[cfg(since = "2012-01", until = "2012-01")]
fn from_str(source: str, radix: u64) -> u64 { digits::parse_or_fail(str::bytes(source), radix as uint, false) }
