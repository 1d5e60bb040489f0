pub use core::time::{Duration, TryFromFloatSecsError};

use crate::ops::{Add, AddAssign, Sub, SubAssign};
use core::intrinsics::clock_nanos;

// Both clocks count from 1970. The names of the fields show in the output of `Debug`.
macro_rules! clock {
    ($name:ident) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name {
            tv_sec: i64,
            tv_nsec: u32,
        }

        impl $name {
            pub fn now() -> $name {
                let now = Duration::from_nanos(clock_nanos());
                $name { tv_sec: now.as_secs() as i64, tv_nsec: now.subsec_nanos() }
            }

            // The time since the earliest one that the type can hold.
            fn offset(&self) -> Duration {
                Duration::new(self.tv_sec as u64 ^ 1 << 63, self.tv_nsec)
            }

            fn at_offset(offset: Duration) -> $name {
                $name { tv_sec: (offset.as_secs() ^ 1 << 63) as i64, tv_nsec: offset.subsec_nanos() }
            }

            pub fn checked_add(&self, duration: Duration) -> Option<$name> {
                self.offset().checked_add(duration).map($name::at_offset)
            }

            pub fn checked_sub(&self, duration: Duration) -> Option<$name> {
                self.offset().checked_sub(duration).map($name::at_offset)
            }
        }

        impl Add<Duration> for $name {
            type Output = $name;

            fn add(self, duration: Duration) -> $name {
                self.checked_add(duration).expect("overflow when adding duration to instant")
            }
        }

        impl Sub<Duration> for $name {
            type Output = $name;

            fn sub(self, duration: Duration) -> $name {
                self.checked_sub(duration).expect("overflow when subtracting duration from instant")
            }
        }

        impl AddAssign<Duration> for $name {
            fn add_assign(&mut self, duration: Duration) {
                *self = *self + duration;
            }
        }

        impl SubAssign<Duration> for $name {
            fn sub_assign(&mut self, duration: Duration) {
                *self = *self - duration;
            }
        }
    };
}

clock!(Instant);
clock!(SystemTime);

impl Instant {
    pub fn duration_since(&self, earlier: Instant) -> Duration {
        self.offset().saturating_sub(earlier.offset())
    }

    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> {
        self.offset().checked_sub(earlier.offset())
    }

    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }

    pub fn elapsed(&self) -> Duration {
        Instant::now().duration_since(*self)
    }
}

impl Sub for Instant {
    type Output = Duration;

    fn sub(self, earlier: Instant) -> Duration {
        self.duration_since(earlier)
    }
}

pub const UNIX_EPOCH: SystemTime = SystemTime { tv_sec: 0, tv_nsec: 0 };

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;

    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> {
        let distance = self.offset().abs_diff(earlier.offset());
        if *self >= earlier { Ok(distance) } else { Err(SystemTimeError(distance)) }
    }

    pub fn elapsed(&self) -> Result<Duration, SystemTimeError> {
        SystemTime::now().duration_since(*self)
    }
}

#[derive(Clone, Debug)]
pub struct SystemTimeError(Duration);

impl SystemTimeError {
    pub fn duration(&self) -> Duration {
        self.0
    }
}

error_messages!([] SystemTimeError, |_| "second time provided was later than self";);
