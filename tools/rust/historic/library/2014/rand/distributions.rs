//! Random values that follow a distribution.

#![lacks(ChiSquared, FisherF, Gamma, StudentT, gamma)]

use {Open01, Rand, Rng};

pub use self::exponential::Exp;
pub use self::normal::{LogNormal, Normal};
pub use self::range::Range;

pub trait Sample<T> {
    fn sample<R: Rng>(&mut self, rng: &mut R) -> T;
}

pub trait IndependentSample<T>: Sample<T> {
    fn ind_sample<R: Rng>(&self, rng: &mut R) -> T;
}

macro_rules! distributions(($(
    [$($P:ident: $Bound:path)*] $Distribution:ty, $Value:ty, |$this:ident, $rng:ident| $draw:expr;
)*) => ($(
    impl<$($P: $Bound)*> Sample<$Value> for $Distribution {
        fn sample<R: Rng>(&mut self, rng: &mut R) -> $Value { self.ind_sample(rng) }
    }

    impl<$($P: $Bound)*> IndependentSample<$Value> for $Distribution {
        fn ind_sample<R: Rng>(&self, $rng: &mut R) -> $Value { let $this = self; $draw }
    }
)*))

distributions!(
    [T: Rand] RandSample<T>, T, |_plain, rng| rng.gen();
    [T: range::SampleRange] Range<T>, T, |bounds, rng| range::SampleRange::sample_range(bounds, rng);
    [T: Clone] WeightedChoice<T>, T, |choice, rng| choice.draw(rng);
    [] Normal, f64, |normal, rng| normal.draw(rng);
    [] LogNormal, f64, |log_normal, rng| log_normal.logarithm.draw(rng).exp();
    [] Exp, f64, |exponential, rng| -open_unit(rng).ln() / exponential.rate;
)

fn open_unit<R: Rng>(rng: &mut R) -> f64 {
    let Open01(value): Open01<f64> = Rand::rand(rng);
    value
}

pub struct RandSample<T>;

pub struct Weighted<T> {
    pub weight: uint,
    pub item: T,
}

pub struct WeightedChoice<T> { items: Vec<Weighted<T>>, total: uint }

impl<T: Clone> WeightedChoice<T> {
    pub fn new(items: Vec<Weighted<T>>) -> WeightedChoice<T> {
        assert!(!items.is_empty(), "WeightedChoice::new called with no items");
        let total = items.iter().fold(0u, |sum, item| sum + item.weight);
        assert!(total != 0, "WeightedChoice::new called with a total weight of 0");
        WeightedChoice { items: items, total: total }
    }

    fn draw<R: Rng>(&self, rng: &mut R) -> T {
        let (mark, mut passed) = (rng.gen_range(0, self.total), 0u);
        self.items.iter().find(|item| { passed += item.weight; passed > mark }).unwrap().item.clone()
    }
}

pub mod range {
    use Rng;

    pub struct Range<T> { low: T, high: T }

    impl<T: SampleRange + Ord> Range<T> {
        pub fn new(low: T, high: T) -> Range<T> {
            assert!(low < high, "Range::new called with `low >= high`");
            SampleRange::construct_range(low, high)
        }
    }

    #[condensed]
    pub trait SampleRange {
        fn construct_range(low: Self, high: Self) -> Range<Self> { Range { low: low, high: high } }
        fn sample_range<R: Rng>(bounds: &Range<Self>, rng: &mut R) -> Self;
    }

    // Draws beyond the last whole multiple of the width would favour the low values, and are made again.
    macro_rules! integers(($($T:ident $Bits:ident),*) => ($(
        impl SampleRange for $T {
            fn sample_range<R: Rng>(bounds: &Range<$T>, rng: &mut R) -> $T {
                let width = (bounds.high - bounds.low) as $Bits;
                loop {
                    let draw: $Bits = rng.gen();
                    if draw / width < ::std::$Bits::MAX / width { return bounds.low + (draw % width) as $T; }
                }
            }
        }
    )*))

    integers!(int uint, i8 u8, i16 u16, i32 u32, i64 u64, uint uint, u8 u8, u16 u16, u32 u32, u64 u64)

    macro_rules! floats(($($T:ident)*) => ($(
        impl SampleRange for $T {
            fn sample_range<R: Rng>(bounds: &Range<$T>, rng: &mut R) -> $T {
                bounds.low + (bounds.high - bounds.low) * rng.gen::<$T>()
            }
        }
    )*))

    floats!(f32 f64)
}

pub mod normal {
    #![lacks(StandardNormal)]

    use Rng;
    use distributions::open_unit;

    pub struct Normal { mean: f64, deviation: f64 }

    impl Normal {
        pub fn new(mean: f64, deviation: f64) -> Normal {
            assert!(deviation >= 0.0, "Normal::new called with `std_dev` < 0");
            Normal { mean: mean, deviation: deviation }
        }

        /// By the method of Box and Muller.
        fn draw<R: Rng>(&self, rng: &mut R) -> f64 {
            let radius = (-2.0 * open_unit(rng).ln()).sqrt();
            self.mean + self.deviation * radius * (::std::f64::consts::PI_2 * open_unit(rng)).cos()
        }
    }

    pub struct LogNormal { logarithm: Normal }

    impl LogNormal {
        pub fn new(mean: f64, deviation: f64) -> LogNormal { LogNormal { logarithm: Normal::new(mean, deviation) } }
    }
}

pub mod exponential {
    #![lacks(Exp1)]

    pub struct Exp { rate: f64 }

    impl Exp {
        pub fn new(rate: f64) -> Exp {
            assert!(rate > 0.0, "Exp::new called with `lambda` <= 0");
            Exp { rate: rate }
        }
    }
}
