use crate::error::Error;
use crate::fmt::{self, Alignment, Debug, Display, Formatter, Write};
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

const BILLION: u32 = 1_000_000_000;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    secs: u64,
    nanos: u32,
}

impl Duration {
    pub const ZERO: Duration = Duration { secs: 0, nanos: 0 };
    pub const MAX: Duration = Duration { secs: u64::MAX, nanos: BILLION - 1 };

    const fn try_from_nanos(nanos: u128) -> Option<Duration> {
        let secs = nanos / BILLION as u128;
        if secs >> 64 != 0 {
            None
        } else {
            Some(Duration { secs: secs as u64, nanos: (nanos % BILLION as u128) as u32 })
        }
    }

    pub const fn new(secs: u64, nanos: u32) -> Duration {
        Duration {
            secs: secs.checked_add((nanos / BILLION) as u64).expect("overflow in Duration::new"),
            nanos: nanos % BILLION,
        }
    }

    pub const fn from_secs(secs: u64) -> Duration {
        Duration { secs, nanos: 0 }
    }

    pub const fn from_millis(millis: u64) -> Duration {
        Duration { secs: millis / 1000, nanos: (millis % 1000) as u32 * 1_000_000 }
    }

    pub const fn from_micros(micros: u64) -> Duration {
        Duration { secs: micros / 1_000_000, nanos: (micros % 1_000_000) as u32 * 1000 }
    }

    pub const fn from_nanos(nanos: u64) -> Duration {
        Duration { secs: nanos / BILLION as u64, nanos: (nanos % BILLION as u64) as u32 }
    }

    #[track_caller]
    pub const fn from_nanos_u128(nanos: u128) -> Duration {
        Duration::try_from_nanos(nanos).expect("overflow in `Duration::from_nanos_u128`")
    }

    pub const fn from_hours(hours: u64) -> Duration {
        Duration::from_secs(hours.checked_mul(3600).expect("overflow in Duration::from_hours"))
    }

    pub const fn from_mins(mins: u64) -> Duration {
        Duration::from_secs(mins.checked_mul(60).expect("overflow in Duration::from_mins"))
    }

    pub const fn is_zero(&self) -> bool {
        self.secs == 0 && self.nanos == 0
    }

    pub const fn as_secs(&self) -> u64 {
        self.secs
    }

    pub const fn subsec_millis(&self) -> u32 {
        self.nanos / 1_000_000
    }

    pub const fn subsec_micros(&self) -> u32 {
        self.nanos / 1000
    }

    pub const fn subsec_nanos(&self) -> u32 {
        self.nanos
    }

    pub const fn as_millis(&self) -> u128 {
        self.secs as u128 * 1000 + self.subsec_millis() as u128
    }

    pub const fn as_micros(&self) -> u128 {
        self.secs as u128 * 1_000_000 + self.subsec_micros() as u128
    }

    pub const fn as_nanos(&self) -> u128 {
        self.secs as u128 * BILLION as u128 + self.nanos as u128
    }

    pub const fn abs_diff(self, other: Duration) -> Duration {
        match self.checked_sub(other) {
            Some(difference) => difference,
            None => other.saturating_sub(self),
        }
    }

    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        let nanos = self.nanos + rhs.nanos;
        let secs = self.secs as u128 + rhs.secs as u128 + (nanos / BILLION) as u128;
        if secs >> 64 != 0 { None } else { Some(Duration { secs: secs as u64, nanos: nanos % BILLION }) }
    }

    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        let borrow = (self.nanos < rhs.nanos) as u32;
        let secs = self.secs as i128 - rhs.secs as i128 - borrow as i128;
        if secs < 0 {
            None
        } else {
            Some(Duration { secs: secs as u64, nanos: self.nanos + borrow * BILLION - rhs.nanos })
        }
    }

    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> {
        Duration::try_from_nanos(self.as_nanos() * rhs as u128)
    }

    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        if rhs == 0 { None } else { Duration::try_from_nanos(self.as_nanos() / rhs as u128) }
    }

    pub const fn saturating_add(self, rhs: Duration) -> Duration {
        match self.checked_add(rhs) {
            Some(sum) => sum,
            None => Duration::MAX,
        }
    }

    pub const fn saturating_sub(self, rhs: Duration) -> Duration {
        match self.checked_sub(rhs) {
            Some(difference) => difference,
            None => Duration::ZERO,
        }
    }

    pub const fn saturating_mul(self, rhs: u32) -> Duration {
        match self.checked_mul(rhs) {
            Some(product) => product,
            None => Duration::MAX,
        }
    }

    pub const fn as_secs_f64(&self) -> f64 {
        self.secs as f64 + self.nanos as f64 / 1e9
    }

    pub const fn as_secs_f32(&self) -> f32 {
        self.secs as f32 + self.nanos as f32 / 1e9
    }

    pub fn try_from_secs_f64(secs: f64) -> Result<Duration, TryFromFloatSecsError> {
        if secs < 0.0 {
            return Err(TryFromFloatSecsError { kind: FloatErrorKind::Negative });
        }
        if !(secs < 18446744073709551616.0) {
            return Err(TryFromFloatSecsError { kind: FloatErrorKind::OverflowOrNan });
        }
        if secs < 1e-10 {
            return Ok(Duration::ZERO);
        }
        // The float is `mantissa / 2^shift` exactly. Nanoseconds are rounded to the nearest, and ties to even.
        let bits = secs.to_bits();
        let shift = 1075 - (bits >> 52) as i32;
        if shift <= 0 {
            return Ok(Duration::from_secs(secs as u64));
        }
        let scaled = (bits & ((1 << 52) - 1) | 1 << 52) as u128 * BILLION as u128;
        let rounded = (scaled + (1u128 << (shift - 1)) - 1 + (scaled >> shift & 1)) >> shift;
        Ok(Duration::from_nanos_u128(rounded))
    }

    pub fn try_from_secs_f32(secs: f32) -> Result<Duration, TryFromFloatSecsError> {
        Duration::try_from_secs_f64(secs as f64)
    }

    pub fn from_secs_f64(secs: f64) -> Duration {
        match Duration::try_from_secs_f64(secs) {
            Ok(duration) => duration,
            Err(error) => panic!("{error}"),
        }
    }

    pub fn from_secs_f32(secs: f32) -> Duration {
        Duration::from_secs_f64(secs as f64)
    }

    pub fn mul_f64(self, rhs: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() * rhs)
    }

    pub fn mul_f32(self, rhs: f32) -> Duration {
        Duration::from_secs_f32(self.as_secs_f32() * rhs)
    }

    pub fn div_f64(self, rhs: f64) -> Duration {
        Duration::from_secs_f64(self.as_secs_f64() / rhs)
    }

    pub fn div_f32(self, rhs: f32) -> Duration {
        Duration::from_secs_f32(self.as_secs_f32() / rhs)
    }

    pub const fn div_duration_f64(self, rhs: Duration) -> f64 {
        self.as_nanos() as f64 / rhs.as_nanos() as f64
    }

    pub const fn div_duration_f32(self, rhs: Duration) -> f32 {
        self.as_nanos() as f32 / rhs.as_nanos() as f32
    }
}

macro_rules! operator {
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $rhs:ty, $checked:ident, $message:literal) => {
        impl $op<$rhs> for Duration {
            type Output = Duration;

            fn $method(self, rhs: $rhs) -> Duration {
                self.$checked(rhs).expect($message)
            }
        }

        impl $assign<$rhs> for Duration {
            fn $assign_method(&mut self, rhs: $rhs) {
                *self = $op::$method(*self, rhs);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, Duration, checked_add, "overflow when adding durations");
operator!(Sub sub, SubAssign sub_assign, Duration, checked_sub, "overflow when subtracting durations");
operator!(Mul mul, MulAssign mul_assign, u32, checked_mul, "overflow when multiplying duration by scalar");
operator!(Div div, DivAssign div_assign, u32, checked_div, "divide by zero error when dividing duration by scalar");

impl Mul<Duration> for u32 {
    type Output = Duration;

    fn mul(self, rhs: Duration) -> Duration {
        rhs * self
    }
}

impl Sum for Duration {
    fn sum<I: Iterator<Item = Duration>>(iter: I) -> Duration {
        iter.fold(Duration::ZERO, |total, next| total.checked_add(next).expect("overflow in iter::sum over durations"))
    }
}

impl<'a> Sum<&'a Duration> for Duration {
    fn sum<I: Iterator<Item = &'a Duration>>(iter: I) -> Duration {
        iter.copied().sum()
    }
}

// Counts the characters that are written to it.
struct Measure(usize);

impl Write for Measure {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}

impl Duration {
    fn write_in_largest_unit(&self, out: &mut dyn Write, precision: Option<usize>, plus: bool) -> fmt::Result {
        let (mut digits, unit) = match self.nanos {
            _ if self.secs > 0 => (9usize, "s"),
            1_000_000.. => (6, "ms"),
            1000.. => (3, "µs"),
            _ => (0, "ns"),
        };
        let mut value = self.as_nanos();
        match precision {
            Some(wanted) if wanted < digits => {
                let step = 10u128.pow((digits - wanted) as u32);
                value = (value + step / 2 - 1 + (value / step & 1)) / step;
                digits = wanted;
            }
            Some(_) => {}
            None => {
                while digits > 0 && value % 10 == 0 {
                    value /= 10;
                    digits -= 1;
                }
            }
        }
        let one = 10u128.pow(digits as u32);
        let zeros = precision.unwrap_or(digits) - digits;
        write!(out, "{}{}{}", if plus { "+" } else { "" }, value / one, if digits + zeros > 0 { "." } else { "" })?;
        if digits > 0 {
            write!(out, "{:0digits$}", value % one)?;
        }
        write!(out, "{:0<zeros$}{unit}", "")
    }
}

impl Debug for Duration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (precision, plus, fill) = (f.precision(), f.sign_plus(), f.fill());
        let mut measure = Measure(0);
        self.write_in_largest_unit(&mut measure, precision, plus)?;
        let padding = f.width().unwrap_or(0).saturating_sub(measure.0);
        let before = match f.align() {
            Some(Alignment::Right) => padding,
            Some(Alignment::Center) => padding / 2,
            _ => 0,
        };
        for _ in 0..before {
            f.write_char(fill)?;
        }
        self.write_in_largest_unit(f, precision, plus)?;
        for _ in before..padding {
            f.write_char(fill)?;
        }
        Ok(())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum FloatErrorKind {
    Negative,
    OverflowOrNan,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryFromFloatSecsError {
    kind: FloatErrorKind,
}

impl Display for TryFromFloatSecsError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatErrorKind::Negative => "cannot convert float seconds to Duration: value is negative",
            FloatErrorKind::OverflowOrNan => "cannot convert float seconds to Duration: value is either too big or NaN",
        })
    }
}

impl Error for TryFromFloatSecsError {}
