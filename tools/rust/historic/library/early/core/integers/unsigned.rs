// Loaded into the module of each unsigned type from 2012-07 on.

#[private] #[path = "july.rs"] mod common;
export common::*;

fn from_str_radix(source: str, radix: u64) -> option<u64> { digits::parse(str::bytes(source), radix as uint, false) }

fn to_str_bytes<U>(is_negative: bool, number: T, radix: uint, f: fn(v: &[u8]) -> U) -> U {
    let sign = if is_negative { "-" } else { "" };
    str::byte_slice(sign + to_str(number, radix), f)
}
