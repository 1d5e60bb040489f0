// A seeded generator repeats itself, but not with the numbers of the real library's ISAAC.

iface rng {
    fn next() -> u32;
}

type weighted<T> = {weight: uint, item: T};

#[private]
type xorshift_state = {mut x: u32, mut y: u32, mut z: u32, mut w: u32};

// Marsaglia's xorshift128.
#[private]
impl generator of rng for xorshift_state {
    fn next() -> u32 {
        let mixed = self.x ^ (self.x << 11u32);
        self.x = self.y;
        self.y = self.z;
        self.z = self.w;
        self.w ^= (self.w >> 19u32) ^ mixed ^ (mixed >> 8u32);
        self.w
    }
}

fn seed() -> ~[u8] { random::bytes(random::from_host, 32u) }
fn rng() -> rng { seeded_rng(seed()) }
fn xorshift() -> rng { seeded_xorshift(123456789u32, 362436069u32, 521288629u32, 88675123u32) }
fn seeded_xorshift(x: u32, y: u32, z: u32, w: u32) -> rng { {mut x: x, mut y: y, mut z: z, mut w: w} as rng }

fn seeded_rng(seed: ~[u8]) -> rng {
    let digest = |salt: u32| vec::folded(salt, seed, |total, byte| (total ^ (byte as u32)) * 16777619u32);
    seeded_xorshift(digest(1u32), digest(2u32), digest(3u32), digest(4u32) | 1u32)
}

impl extensions for rng {
    fn gen_u8() -> u8 { self.next() as u8 }
    fn gen_u16() -> u16 { self.next() as u16 }
    fn gen_u32() -> u32 { self.next() }
    fn gen_u64() -> u64 { random::bits64(|| self.next()) }
    fn gen_uint() -> uint { self.gen_u64() as uint }
    fn gen_i8() -> i8 { self.next() as i8 }
    fn gen_i16() -> i16 { self.next() as i16 }
    fn gen_i32() -> i32 { self.next() as i32 }
    fn gen_i64() -> i64 { self.gen_u64() as i64 }
    fn gen_int() -> int { self.gen_u64() as int }
    fn gen_float() -> float { random::fraction(|| self.next()) }
    fn gen_f32() -> f32 { self.gen_float() as f32 }
    fn gen_f64() -> f64 { self.gen_float() as f64 }
    fn gen_bool() -> bool { self.next() % 2u32 == 1u32 }
    fn gen_weighted_bool(odds: uint) -> bool { odds == 0u || self.gen_uint_range(0u, odds) == 0u }
    fn gen_char() -> char { self.gen_uint_range(0u, 0xd800u) as char }
    fn gen_char_from(choices: str) -> char { self.choose(str::chars(choices)) }
    fn gen_str(length: uint) -> str { random::word(|| self.next(), length) }
    fn gen_bytes(count: uint) -> ~[u8] { random::bytes(|| self.next(), count) }

    fn gen_uint_range(start: uint, end: uint) -> uint {
        assert start < end;
        start + random::below(|| self.next(), end - start)
    }

    fn gen_int_range(start: int, end: int) -> int {
        assert start < end;
        start + (self.gen_uint_range(0u, (end - start) as uint) as int)
    }

    fn choose<T: copy>(values: ~[T]) -> T { option::get(self.choose_option(values)) }
    fn choose_weighted<T: copy>(values: ~[weighted<T>]) -> T { option::get(self.choose_weighted_option(values)) }

    fn choose_option<T: copy>(values: ~[T]) -> option<T> {
        if vec::is_empty(values) { none } else { some(values[self.gen_uint_range(0u, vec::len(values))]) }
    }

    fn choose_weighted_option<T: copy>(values: ~[weighted<T>]) -> option<T> {
        self.choose_option(self.weighted_vec(values))
    }

    fn weighted_vec<T: copy>(values: ~[weighted<T>]) -> ~[T] {
        vec::flattened(values, |entry| vec::from_elem(entry.weight, entry.item))
    }

    fn shuffle<T: copy>(values: ~[T]) -> ~[T] {
        let shuffled = vec::to_mut(values);
        self.shuffle_mut(shuffled);
        vec::from_mut(shuffled)
    }

    fn shuffle_mut<T>(&&values: ~[mut T]) {
        for uint::range(1u, vec::len(values)) |index| { vec::swap(values, index, self.gen_uint_range(0u, index + 1u)); }
    }
}
