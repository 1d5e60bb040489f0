//! Statistics of a sample.

#![lacks(freq_count, winsorize, write_5_number_summary, write_boxplot)]

use std::num::{from_f64, from_uint, zero};

fn number<T: FromPrimitive>(value: f64) -> T { from_f64(value).unwrap() }

pub trait Stats<T: Float + FromPrimitive> {
    fn sum(self) -> T;
    fn min(self) -> T;
    fn max(self) -> T;
    fn mean(self) -> T;
    fn median(self) -> T;
    fn var(self) -> T;
    fn std_dev(self) -> T;
    fn std_dev_pct(self) -> T;
    fn median_abs_dev(self) -> T;
    fn median_abs_dev_pct(self) -> T;
    fn iqr(self) -> T;
    fn percentile(self, percent: T) -> T;
    fn quartiles(self) -> (T, T, T);
}

/// Makes the median deviation of a normal distribution equal to its standard deviation.
static NORMAL_SCALE: f64 = 1.4826;

impl<'a, T: Float + FromPrimitive> Stats<T> for &'a [T] {
    /// Neumaier's summation, which keeps what each addition rounds away.
    fn sum(self) -> T {
        let (mut total, mut lost): (T, T) = (zero(), zero());
        for &term in self.iter() {
            let (larger, smaller) = if total.abs() < term.abs() { (term, total) } else { (total, term) };
            total = larger + smaller;
            lost = lost + (smaller - (total - larger));
        }
        total + lost
    }

    fn min(self) -> T { self.percentile(zero()) }
    fn max(self) -> T { self.percentile(number(100.0)) }
    fn median(self) -> T { self.percentile(number(50.0)) }
    fn std_dev(self) -> T { self.var().sqrt() }
    fn std_dev_pct(self) -> T { self.std_dev() / self.mean() * number(100.0) }
    fn median_abs_dev_pct(self) -> T { self.median_abs_dev() / self.median() * number(100.0) }
    fn iqr(self) -> T { self.percentile(number(75.0)) - self.percentile(number(25.0)) }
    fn quartiles(self) -> (T, T, T) { (self.percentile(number(25.0)), self.median(), self.percentile(number(75.0))) }

    fn mean(self) -> T {
        assert!(self.len() != 0);
        self.sum() / from_uint(self.len()).unwrap()
    }

    fn var(self) -> T {
        if self.len() < 2 { return zero(); }
        let mean = self.mean();
        let squares = self.iter().fold(zero::<T>(), |total, &sample| total + (sample - mean) * (sample - mean));
        squares / from_uint(self.len() - 1).unwrap()
    }

    fn median_abs_dev(self) -> T {
        let median = self.median();
        let deviations: Vec<T> = self.iter().map(|&sample| (sample - median).abs()).collect();
        deviations.as_slice().median() * number(NORMAL_SCALE)
    }

    /// Interpolates between the two nearest samples.
    fn percentile(self, percent: T) -> T {
        assert!(self.len() != 0);
        assert!(zero::<T>() <= percent && percent <= number(100.0));
        let mut sorted = Vec::from_slice(self);
        sorted.sort_by(|left, right| if *left < *right { Less } else if *left > *right { Greater } else { Equal });
        let rank = percent / number(100.0) * from_uint(self.len() - 1).unwrap();
        let (below, above) = (*sorted.get(rank.to_uint().unwrap()), *sorted.get(rank.ceil().to_uint().unwrap()));
        below + (above - below) * rank.fract()
    }
}

macro_rules! summary(($($figure:ident: $Figure:ty),*) => (
    #[deriving(Clone, Eq)]
    pub struct Summary<T> { $(pub $figure: $Figure),* }

    impl<T: Float + FromPrimitive> Summary<T> {
        pub fn new(samples: &[T]) -> Summary<T> { Summary { $($figure: samples.$figure()),* } }
    }
))

summary!(
    sum: T, min: T, max: T, mean: T, median: T, var: T, std_dev: T, std_dev_pct: T,
    median_abs_dev: T, median_abs_dev_pct: T, quartiles: (T, T, T), iqr: T
)
