// Loaded into the module of each signed type from 2012-07 on.

#[private] #[path = "july.rs"] mod common;
export common::*;

pure fn abs(number: T) -> T { if number < 0 { -number } else { number } }
fn to_str_bytes<U>(number: T, radix: uint, f: fn(v: &[u8]) -> U) -> U { str::byte_slice(to_str(number, radix), f) }
