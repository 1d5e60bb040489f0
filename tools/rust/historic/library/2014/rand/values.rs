//! Random values of the built-in types.

use {Rand, Rng};

macro_rules! integers(($($T:ident $next:ident),*) => ($(
    impl Rand for $T { fn rand<R: Rng>(rng: &mut R) -> $T { rng.$next() as $T } }
)*))

integers!(
    int next_u64, i8 next_u32, i16 next_u32, i32 next_u32, i64 next_u64,
    uint next_u64, u8 next_u32, u16 next_u32, u32 next_u32, u64 next_u64
)

/// Never 0 or 1.
pub struct Open01<F>(pub F);

/// May be 0 or 1.
pub struct Closed01<F>(pub F);

// The high bits of a word count steps, of which there are as many as the mantissa can tell apart.
macro_rules! floats(($($T:ident $next:ident $spare_bits:expr, $steps:expr);*) => ($(
    impl Rand for $T {
        fn rand<R: Rng>(rng: &mut R) -> $T { (rng.$next() >> $spare_bits) as $T / $steps }
    }

    impl Rand for Open01<$T> {
        fn rand<R: Rng>(rng: &mut R) -> Open01<$T> { Open01(((rng.$next() >> $spare_bits) as $T + 0.25) / $steps) }
    }

    impl Rand for Closed01<$T> {
        fn rand<R: Rng>(rng: &mut R) -> Closed01<$T> { Closed01((rng.$next() >> $spare_bits) as $T / ($steps - 1.0)) }
    }
)*))

floats!(f32 next_u32 8, 16777216.0; f64 next_u64 11, 9007199254740992.0)

impl Rand for bool {
    fn rand<R: Rng>(rng: &mut R) -> bool { rng.next_u32() % 2 == 1 }
}

impl Rand for char {
    fn rand<R: Rng>(rng: &mut R) -> char {
        ::std::char::from_u32(rng.next_u32() % 0x200000).unwrap_or_else(|| rng.gen())
    }
}

impl<T: Rand> Rand for Option<T> {
    fn rand<R: Rng>(rng: &mut R) -> Option<T> { if rng.gen::<bool>() { Some(rng.gen()) } else { None } }
}

impl<T: Rand> Rand for ~T {
    fn rand<R: Rng>(rng: &mut R) -> ~T { box rng.gen() }
}

impl<T: Rand + 'static> Rand for @T {
    fn rand<R: Rng>(rng: &mut R) -> @T { @rng.gen() }
}

impl Rand for () {
    fn rand<R: Rng>(_: &mut R) {}
}

macro_rules! tuples(
    () => ();
    ($First:ident $($Rest:ident)*) => (
        impl<$First: Rand $(, $Rest: Rand)*> Rand for ($First, $($Rest),*) {
            fn rand<R: Rng>(rng: &mut R) -> ($First, $($Rest),*) { (rng.gen::<$First>(), $(rng.gen::<$Rest>()),*) }
        }

        tuples!($($Rest)*)
    );
)

tuples!(A B C D E F G H I J)
