//! SipHash 2-4, by Aumasson and Bernstein.
//!
//! Its 64-bit arithmetic is slow on the host. Hash tables had random keys, so no program could rely on their hashes,
//! and they use a quick function instead.

use base::intrinsics;
use base::intrinsics::{str_from_bytes, str_push};
use default::Default;
use hash::{Hash, Hasher};
use io::IoResult;
use io::extensions::u64_to_le_bytes;
use repr::shown::{field, fields};

#[deriving(Clone)]
pub struct SipHasher { key0: u64, key1: u64, is_quick: bool }

impl SipHasher {
    pub fn new() -> SipHasher { SipHasher::new_with_keys(0, 0) }
    pub fn new_with_keys(key0: u64, key1: u64) -> SipHasher { SipHasher { key0: key0, key1: key1, is_quick: false } }
    fn for_hash_table() -> SipHasher { SipHasher { key0: 0, key1: 0, is_quick: true } }
}

impl Default for SipHasher {
    fn default() -> SipHasher { SipHasher::new() }
}

impl Hasher<SipState> for SipHasher {
    fn hash<T: Hash<SipState>>(&self, value: &T) -> u64 {
        let mut state = empty_state(*self);
        (*value).hash(&mut state);
        state.result()
    }
}

pub fn hash<T: Hash<SipState>>(value: &T) -> u64 { hash_with_keys(0, 0, value) }

pub fn hash_with_keys<T: Hash<SipState>>(key0: u64, key1: u64, value: &T) -> u64 {
    SipHasher::new_with_keys(key0, key1).hash(value)
}

/// Gathers all the input for SipHash, or folds it into `quick_hash`.
#[deriving(Clone)]
pub struct SipState { hasher: SipHasher, input: ~str, quick_hash: u32 }

fn empty_state(hasher: SipHasher) -> SipState { SipState { hasher: hasher, input: "".to_owned(), quick_hash: 0 } }

impl SipState {
    pub fn new() -> SipState { empty_state(SipHasher::new()) }
    pub fn new_with_keys(key0: u64, key1: u64) -> SipState { empty_state(SipHasher::new_with_keys(key0, key1)) }
    pub fn reset(&mut self) { *self = empty_state(self.hasher); }

    pub fn result(&self) -> u64 {
        if self.hasher.is_quick { self.quick_hash as u64 } else { sip_hash(self.hasher, self.input.as_bytes()) }
    }

    fn fold_in<T>(&mut self, value: &T) -> IoResult<()> {
        self.quick_hash = self.quick_hash * 31 + intrinsics::hash(value);
        Ok(())
    }
}

impl Default for SipState {
    fn default() -> SipState { SipState::new() }
}

macro_rules! state_writer(($($write:ident $T:ident $size:expr),*) => (
    impl Writer for SipState {
        fn write(&mut self, bytes: &[u8]) -> IoResult<()> { self.write_str(str_from_bytes(bytes)) }

        fn write_str(&mut self, text: &str) -> IoResult<()> {
            if self.hasher.is_quick { return self.fold_in(&text); }
            str_push(&mut self.input, text);
            Ok(())
        }
        $(
            fn $write(&mut self, value: $T) -> IoResult<()> {
                if self.hasher.is_quick { return self.fold_in(&value); }
                u64_to_le_bytes(value as u64, $size, |bytes| self.write(bytes))
            }
        )*
    }
))

state_writer!(
    write_u8 u8 1, write_le_i32 i32 4, write_le_u32 u32 4, write_le_i64 i64 8, write_le_u64 u64 8, write_le_int int 8,
    write_le_uint uint 8
)

fn sip_hash(keys: SipHasher, input: &[u8]) -> u64 {
    let mut lanes = [
        keys.key0 ^ 0x736f_6d65_7073_6575, keys.key1 ^ 0x646f_7261_6e64_6f6d,
        keys.key0 ^ 0x6c79_6765_6e65_7261, keys.key1 ^ 0x7465_6462_7974_6573
    ];
    let mut padded = Vec::from_slice(input);
    padded.grow_set(input.len() | 7, &0, input.len() as u8);
    for bytes in padded.as_slice().chunks(8) {
        let word = bytes.iter().rev().fold(0u64, |high, byte| high * 256 + *byte as u64);
        lanes[3] ^= word;
        run_rounds(lanes, 2);
        lanes[0] ^= word;
    }
    lanes[2] ^= 0xff;
    run_rounds(lanes, 4);
    lanes.iter().fold(0u64, |folded, lane| folded ^ *lane)
}

fn rotated(word: u64, count: uint) -> u64 { (word << count) | (word >> (64 - count)) }

/// A step adds one lane to another, rotates it and mixes the sum back in. Some steps also turn the sum half round.
fn run_rounds(lanes: &mut [u64], count: uint) {
    let steps: [(uint, uint, uint, bool), ..4] =
        [(0, 1, 13, true), (2, 3, 16, false), (0, 3, 21, false), (2, 1, 17, true)];
    for &(sum, added, rotation, turns) in steps.iter().cycle().take(4 * count) {
        lanes[sum] += lanes[added];
        lanes[added] = rotated(lanes[added], rotation) ^ lanes[sum];
        if turns { lanes[sum] = rotated(lanes[sum], 32); }
    }
}

impl SipHasher {
    fn shown_fields(&self) -> ~str { fields([field("k0", &self.key0), field("k1", &self.key1)]) }
}
