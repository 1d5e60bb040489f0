//! Bob Jenkins's generators ISAAC and ISAAC-64, so that a seed gives the numbers that it gave originally.

use std::io::IoResult;
use {Rng, SeedableRng, task_rng};

static SIZE: uint = 256;

// The two differ in their words, in how they stir a word, and in how they scramble eight at the start.
macro_rules! generator((
    $Generator:ident, $Word:ident, golden: $golden:expr, index_shift: $shift:expr, $stir:ident, $scramble:ident
) => (
    pub struct $Generator {
        memory: [$Word, ..SIZE],
        results: [$Word, ..SIZE],
        unused: uint,
        accumulator: $Word,
        previous: $Word,
        rounds: $Word,
    }

    impl $Generator {
        pub fn new() -> IoResult<$Generator> {
            Ok(SeedableRng::from_seed(task_rng().gen_vec::<$Word>(SIZE).as_slice()))
        }

        pub fn new_unseeded() -> $Generator { $Generator::started(None) }

        fn started(seed: Option<&[$Word]>) -> $Generator {
            let mut memory = [0 as $Word, ..SIZE];
            for (word, given) in memory.mut_iter().zip(seed.unwrap_or(&[]).iter()) { *word = *given; }
            let mut lanes = [$golden, ..8];
            for _ in range(0, 4) { $scramble(lanes); }
            // A second pass lets all of the seed affect all of the memory.
            for _ in range(0, if seed.is_some() { 2 } else { 1 }) {
                for block in memory.mut_chunks(8) {
                    for lane in range(0u, 8) { lanes[lane] += block[lane]; }
                    $scramble(lanes);
                    for lane in range(0u, 8) { block[lane] = lanes[lane]; }
                }
            }
            $Generator { memory: memory, results: [0, ..SIZE], unused: 0, accumulator: 0, previous: 0, rounds: 0 }
        }

        fn word_at(&self, bits: $Word) -> $Word { self.memory[((bits >> $shift) % SIZE as $Word) as uint] }

        fn refill(&mut self) {
            self.rounds += 1;
            self.previous += self.rounds;
            for index in range(0, SIZE) {
                let old = self.memory[index];
                self.accumulator = $stir(self.accumulator, index % 4) + self.memory[(index + SIZE / 2) % SIZE];
                let new = self.word_at(old) + self.accumulator + self.previous;
                self.memory[index] = new;
                self.previous = self.word_at(new >> 8) + old;
                self.results[index] = self.previous;
            }
            self.unused = SIZE;
        }

        fn next_word(&mut self) -> $Word {
            if self.unused == 0 { self.refill(); }
            self.unused -= 1;
            self.results[self.unused]
        }
    }

    impl<'a> SeedableRng<&'a [$Word]> for $Generator {
        fn reseed(&mut self, seed: &'a [$Word]) { *self = $Generator::started(Some(seed)); }
        fn from_seed(seed: &'a [$Word]) -> $Generator { $Generator::started(Some(seed)) }
    }
))

generator!(IsaacRng, u32, golden: 0x9e37_79b9u32, index_shift: 2, stir_32, scramble_32)
generator!(Isaac64Rng, u64, golden: 0x9e37_79b9_7f4a_7c13u64, index_shift: 3, stir_64, scramble_64)

impl Rng for IsaacRng {
    fn next_u32(&mut self) -> u32 { self.next_word() }
}

impl Rng for Isaac64Rng {
    fn next_u32(&mut self) -> u32 { self.next_word() as u32 }
    fn next_u64(&mut self) -> u64 { self.next_word() }
}

fn stir_32(word: u32, phase: uint) -> u32 { word ^ [word << 13, word >> 6, word << 2, word >> 16][phase] }

fn stir_64(word: u64, phase: uint) -> u64 { word ^ [!(word << 21), word >> 5, word << 12, word >> 33][phase] }

fn scramble_32(lanes: &mut [u32]) {
    for (lane, distance) in [11u, 2, 8, 16, 10, 4, 8, 9].iter().enumerate() {
        let next = (lane + 1) % 8;
        lanes[lane] ^= if lane % 2 == 0 { lanes[next] << *distance } else { lanes[next] >> *distance };
        lanes[(lane + 3) % 8] += lanes[lane];
        lanes[next] += lanes[(lane + 2) % 8];
    }
}

fn scramble_64(lanes: &mut [u64]) {
    for (lane, distance) in [9u, 9, 23, 15, 14, 20, 17, 14].iter().enumerate() {
        let last = (lane + 7) % 8;
        lanes[lane] -= lanes[(lane + 4) % 8];
        lanes[(lane + 5) % 8] ^= if lane % 2 == 0 { lanes[last] >> *distance } else { lanes[last] << *distance };
        lanes[last] += lanes[lane];
    }
}
