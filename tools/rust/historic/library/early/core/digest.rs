// The hash behind `std::sha1`, as FIPS 180 defines it.

type state = @{mut message: ~[u8], mut is_finished: bool};

fn create() -> state { @{mut message: ~[], mut is_finished: false} }

fn input(hasher: state, bytes: ~[u8]) {
    if hasher.is_finished { fail "a digest takes no input between its result and `reset`"; }
    hasher.message += bytes;
}

fn reset(hasher: state) {
    hasher.message = ~[];
    hasher.is_finished = false;
}

fn result(hasher: state) -> ~[u8] {
    hasher.is_finished = true;
    let bytes = padded(hasher.message);
    let mut sums = ~[0x67452301u32, 0xefcdab89u32, 0x98badcfeu32, 0x10325476u32, 0xc3d2e1f0u32];
    do vec::for_indices(vec::len(bytes) / 64u) |block| {
        sums = compressed(sums, schedule(vec::slice(bytes, block * 64u, (block + 1u) * 64u)));
    }
    vec::flattened(sums, |sum| big_endian(sum as uint, 4u))
}

fn result_text(hasher: state) -> str {
    str::concat(vec::mapped(result(hasher), |byte| digits::show(byte / 16u8, 16u) + digits::show(byte % 16u8, 16u)))
}

#[private]
fn big_endian(number: uint, size: uint) -> ~[u8] { vec::reversed(streams::writing::little_endian(number, size)) }

#[private]
fn rotated(word: u32, distance: u32) -> u32 { (word << distance) | (word >> (32u32 - distance)) }

#[private]
fn padded(message: ~[u8]) -> ~[u8] {
    let length = vec::len(message);
    message + ~[0x80u8] + vec::built((119u - length % 64u) % 64u, |_index| 0u8) + big_endian(length * 8u, 8u)
}

#[private]
fn schedule(block: ~[u8]) -> ~[u32] {
    let mut words = vec::built(16u, |at| streams::reading::big_endian(vec::slice(block, at * 4u, at * 4u + 4u)) as u32);
    while vec::len(words) < 80u {
        let at = vec::len(words);
        words += ~[rotated(words[at - 3u] ^ words[at - 8u] ^ words[at - 14u] ^ words[at - 16u], 1u32)];
    }
    words
}

#[private]
fn mixed(round: uint, b: u32, c: u32, d: u32) -> u32 {
    alt round / 20u {
        0u { ((b & c) | (!b & d)) + 0x5a827999u32 }
        1u { (b ^ c ^ d) + 0x6ed9eba1u32 }
        2u { ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdcu32 }
        _ { (b ^ c ^ d) + 0xca62c1d6u32 }
    }
}

#[private]
fn compressed(sums: ~[u32], words: ~[u32]) -> ~[u32] {
    let mut work = sums;
    do vec::for_indices(80u) |round| {
        let next = rotated(work[0], 5u32) + mixed(round, work[1], work[2], work[3]) + work[4] + words[round];
        work = ~[next, work[0], rotated(work[1], 30u32), work[2], work[3]];
    }
    vec::paired(sums, work, |sum, added| sum + added)
}
