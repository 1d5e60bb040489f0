// SipHash, as Aumasson and Bernstein specify it. Programs print such hashes, so no other function will do.

use super::Hasher;
use crate::intrinsics::{offset, pointer_metadata, read, rotate_left, wrapping_add, wrapping_shl, wrapping_shr};

#[unstable]
#[derive(Clone, Copy, Debug)]
pub struct Sip {
    v0: u64,
    v1: u64,
    v2: u64,
    v3: u64,
    // The bytes after the last whole word.
    tail: u64,
    length: u32,
    // 1 for SipHash-1-3, and 2 for SipHash-2-4.
    rounds: u32,
}

impl Sip {
    pub const fn new(rounds: u32, k0: u64, k1: u64) -> Sip {
        Sip {
            v0: k0 ^ 0x736f6d6570736575,
            v1: k1 ^ 0x646f72616e646f6d,
            v2: k0 ^ 0x6c7967656e657261,
            v3: k1 ^ 0x7465646279746573,
            tail: 0,
            length: 0,
            rounds,
        }
    }

    fn mix(&mut self, mut rounds: u32) {
        let Sip { mut v0, mut v1, mut v2, mut v3, .. } = *self;
        while rounds != 0 {
            v0 = wrapping_add(v0, v1);
            v2 = wrapping_add(v2, v3);
            v1 = rotate_left(v1, 13) ^ v0;
            v3 = rotate_left(v3, 16) ^ v2;
            v2 = wrapping_add(v2, v1);
            v0 = wrapping_add(rotate_left(v0, 32), v3);
            v1 = rotate_left(v1, 17) ^ v2;
            v3 = rotate_left(v3, 21) ^ v0;
            v2 = rotate_left(v2, 32);
            rounds -= 1;
        }
        self.v0 = v0;
        self.v1 = v1;
        self.v2 = v2;
        self.v3 = v3;
    }

    fn compress(&mut self, word: u64) {
        self.v3 ^= word;
        self.mix(self.rounds);
        self.v0 ^= word;
    }

    // Appends the low `size` bytes of `value`, whose other bytes are zero.
    pub fn write_word(&mut self, value: u64, size: u32) {
        let used = self.length & 7;
        self.length = wrapping_add(self.length, size);
        self.tail |= wrapping_shl(value, used << 3);
        if used + size >= 8 {
            self.compress(self.tail);
            self.tail = if used == 0 { 0 } else { wrapping_shr(value, (8 - used) << 3) };
        }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        let mut next = bytes as *const [u8] as *const u8;
        let mut left = pointer_metadata::<[u8]>(bytes);
        while left >= 8 {
            self.write_word(unsafe { read(next as *const u64) }, 8);
            next = offset(next, 8);
            left -= 8;
        }
        let size = left as u32;
        let mut word = 0u64;
        while left != 0 {
            left -= 1;
            word = word << 8 | unsafe { *offset(next, left as isize) } as u64;
        }
        self.write_word(word, size);
    }

    pub fn finish(mut self) -> u64 {
        self.compress((self.length as u64) << 56 | self.tail);
        self.v2 ^= 0xff;
        self.mix(self.rounds + 2);
        self.v0 ^ self.v1 ^ self.v2 ^ self.v3
    }
}

#[deprecated]
#[derive(Clone, Debug)]
pub struct SipHasher(Sip);

impl SipHasher {
    pub fn new() -> SipHasher {
        SipHasher::new_with_keys(0, 0)
    }

    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher {
        SipHasher(Sip::new(2, key0, key1))
    }
}

impl Default for SipHasher {
    fn default() -> Self {
        SipHasher::new()
    }
}

impl Hasher for SipHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes)
    }

    fn finish(&self) -> u64 {
        self.0.finish()
    }
}
