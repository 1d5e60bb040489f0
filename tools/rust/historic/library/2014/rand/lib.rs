//! Random numbers. The task's generator draws on the host's seeded sequence.

#![lacks(reseeding)]

extern crate base;

use distributions::range::SampleRange;
use distributions::{IndependentSample, Range};
use std::io::IoResult;
use std::kinds::marker::NoSend;

pub use isaac::{Isaac64Rng, IsaacRng};
pub use values::{Closed01, Open01};

pub mod distributions;
pub mod isaac;
pub mod reader;

pub mod os {
    pub use OSRng;
}

mod values;

pub trait Rand {
    fn rand<R: Rng>(rng: &mut R) -> Self;
}

pub trait Rng {
    fn next_u32(&mut self) -> u32;

    fn next_u64(&mut self) -> u64 {
        let high = self.next_u32() as u64;
        (high << 32) | self.next_u32() as u64
    }

    fn fill_bytes(&mut self, bytes: &mut [u8]) {
        for byte in bytes.mut_iter() { *byte = self.gen(); }
    }

    fn gen<T: Rand>(&mut self) -> T { Rand::rand(self) }
    fn gen_vec<T: Rand>(&mut self, length: uint) -> Vec<T> { Vec::from_fn(length, |_| self.gen()) }
    fn gen_weighted_bool(&mut self, odds: uint) -> bool { odds == 0 || self.gen_range(0, odds) == 0 }

    fn gen_range<T: Ord + SampleRange>(&mut self, low: T, high: T) -> T {
        assert!(low < high, "Rng.gen_range called with low >= high");
        Range::new(low, high).ind_sample(self)
    }

    fn gen_ascii_str(&mut self, length: uint) -> ~str {
        let alphabet = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".as_bytes();
        range(0, length).map(|_| self.choose(alphabet) as char).collect()
    }

    fn choose<T: Clone>(&mut self, values: &[T]) -> T {
        (*self.choose_option(values).expect("Rng.choose: `values` is empty")).clone()
    }

    fn choose_option<'a, T>(&mut self, values: &'a [T]) -> Option<&'a T> {
        if values.is_empty() { None } else { values.get(self.gen_range(0, values.len())) }
    }

    fn shuffle<T>(&mut self, values: &mut [T]) {
        for index in range(1, values.len()) { values.swap(index, self.gen_range(0, index + 1)); }
    }

    #[deprecated = "use `shuffle`"]
    fn shuffle_mut<T>(&mut self, values: &mut [T]) { self.shuffle(values) }

    fn sample<T, I: Iterator<T>>(&mut self, mut items: I, count: uint) -> Vec<T> {
        let mut chosen: Vec<T> = items.collect();
        while chosen.len() > count { chosen.swap_remove(self.gen_range(0, chosen.len())); }
        chosen
    }
}

pub trait SeedableRng<Seed>: Rng {
    fn reseed(&mut self, seed: Seed);
    fn from_seed(seed: Seed) -> Self;
}

pub struct TaskRng { no_send: NoSend }

pub struct OSRng { private: () }

/// ISAAC is slow on the host, so only a generator that was given a seed uses it.
pub struct StdRng { seeded: Option<Isaac64Rng> }

macro_rules! host_generators(($($Generator:ident)*) => ($(
    impl Rng for $Generator { fn next_u32(&mut self) -> u32 { base::intrinsics::random_u32() } }
)*))

host_generators!(TaskRng OSRng)

impl Rng for StdRng {
    fn next_u32(&mut self) -> u32 {
        match self.seeded { Some(ref mut isaac) => isaac.next_u32(), None => task_rng().next_u32() }
    }

    fn next_u64(&mut self) -> u64 {
        match self.seeded { Some(ref mut isaac) => isaac.next_u64(), None => task_rng().next_u64() }
    }
}

impl OSRng {
    pub fn new() -> IoResult<OSRng> { Ok(OSRng { private: () }) }
}

impl StdRng {
    pub fn new() -> IoResult<StdRng> { Ok(StdRng { seeded: None }) }
}

impl<'a> SeedableRng<&'a [uint]> for StdRng {
    fn reseed(&mut self, seed: &'a [uint]) { *self = SeedableRng::from_seed(seed); }

    fn from_seed(seed: &'a [uint]) -> StdRng {
        let words: Vec<u64> = seed.iter().map(|word| *word as u64).collect();
        StdRng { seeded: Some(SeedableRng::from_seed(words.as_slice())) }
    }
}

pub fn task_rng() -> TaskRng { TaskRng { no_send: NoSend } }

#[deprecated = "use `task_rng`"]
pub fn rng() -> StdRng { StdRng { seeded: None } }

pub fn random<T: Rand>() -> T { task_rng().gen() }

pub fn weak_rng() -> XorShiftRng { XorShiftRng { words: [random(), random(), random(), random::<u32>() | 1] } }

/// Marsaglia's xorshift128.
pub struct XorShiftRng { words: [u32, ..4] }

impl XorShiftRng {
    pub fn new() -> IoResult<XorShiftRng> { Ok(weak_rng()) }
}

impl Rng for XorShiftRng {
    fn next_u32(&mut self) -> u32 {
        let (oldest, newest) = (self.words[0], self.words[3]);
        let mixed = oldest ^ (oldest << 11);
        self.words = [self.words[1], self.words[2], newest, newest ^ (newest >> 19) ^ mixed ^ (mixed >> 8)];
        self.words[3]
    }
}

impl SeedableRng<[u32, ..4]> for XorShiftRng {
    fn reseed(&mut self, seed: [u32, ..4]) { *self = SeedableRng::from_seed(seed); }

    fn from_seed(seed: [u32, ..4]) -> XorShiftRng {
        assert!(seed.iter().any(|word| *word != 0), "XorShiftRng::from_seed called with an all zero seed.");
        XorShiftRng { words: seed }
    }
}
