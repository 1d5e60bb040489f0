#[lacks(rand_res, rustrt)];

import core::random;

iface rng {
    fn next() -> u32;
    fn next_float() -> float;
    fn gen_str(length: uint) -> str;
    fn gen_bytes(count: uint) -> ~[u8];
}

#[private]
impl from_host of rng for () {
    fn next() -> u32 { random::from_host() }
    fn next_float() -> float { random::fraction(random::from_host) }
    fn gen_str(length: uint) -> str { random::word(random::from_host, length) }
    fn gen_bytes(count: uint) -> ~[u8] { random::bytes(random::from_host, count) }
}

fn mk_rng() -> rng { () as rng }
