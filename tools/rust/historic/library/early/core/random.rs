// Values made from a source of 32 random bits.

type source = fn() -> u32;

fn from_host() -> u32 { intrinsics::random_u32() }

fn bits64(next: source) -> u64 {
    let high = next() as u64;
    (high << 32u64) | (next() as u64)
}

fn below(next: source, limit: uint) -> uint { (bits64(next) as uint) % limit }
fn fraction(next: source) -> float { ((bits64(next) >> 11u64) as float) / 9007199254740992.0 }
fn bytes(next: source, count: uint) -> ~[u8] { vec::built(count, |_index| next() as u8) }

fn word(next: source, length: uint) -> str {
    let alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    str::of_bytes(vec::built(length, |_index| alphabet[below(next, length_of(&alphabet))]))
}
