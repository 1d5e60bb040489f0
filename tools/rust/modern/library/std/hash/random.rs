use core::hash::{BuildHasher, Hasher, Sip};
use core::intrinsics::random_seed;

#[derive(Clone)]
pub struct RandomState {
    k0: u64,
    k1: u64,
}

static mut SEED: u64 = 0;
static mut STATES_MADE: u64 = 0;

impl RandomState {
    pub fn new() -> RandomState {
        unsafe {
            if STATES_MADE == 0 {
                SEED = random_seed();
            }
            STATES_MADE += 1;
            RandomState { k0: SEED, k1: STATES_MADE }
        }
    }
}

impl Default for RandomState {
    fn default() -> RandomState {
        RandomState::new()
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;

    fn build_hasher(&self) -> DefaultHasher {
        DefaultHasher(Sip::new(1, self.k0, self.k1))
    }
}

opaque_debug!([] RandomState, "RandomState";);

#[derive(Clone, Debug)]
pub struct DefaultHasher(Sip);

impl DefaultHasher {
    pub fn new() -> DefaultHasher {
        DefaultHasher(Sip::new(1, 0, 0))
    }
}

impl Default for DefaultHasher {
    fn default() -> DefaultHasher {
        DefaultHasher::new()
    }
}

impl Hasher for DefaultHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes)
    }

    fn write_u8(&mut self, i: u8) {
        self.0.write_word(i as u64, 1)
    }

    fn write_u32(&mut self, i: u32) {
        self.0.write_word(i as u64, 4)
    }

    fn write_u64(&mut self, i: u64) {
        self.0.write_word(i, 8)
    }

    fn write_usize(&mut self, i: usize) {
        self.0.write_word(i as u64, 8)
    }

    fn finish(&self) -> u64 {
        Sip::finish(self.0)
    }
}
