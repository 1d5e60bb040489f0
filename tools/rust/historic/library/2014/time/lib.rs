//! Clocks and calendars.

#![lacks(strptime)]

extern crate base;

pub use calendar::{Tm, at, at_utc, empty_tm, now, now_utc, tzset};
pub use formatting::strftime;

mod calendar;
mod formatting;

static NSEC_PER_SEC: i32 = 1_000_000_000;

#[lacks(Decodable, Encodable)]
#[deriving(Clone, Eq, TotalEq, Ord, TotalOrd, Show)]
pub struct Timespec {
    pub sec: i64,
    pub nsec: i32,
}

impl Timespec {
    pub fn new(sec: i64, nsec: i32) -> Timespec {
        assert!(nsec >= 0 && nsec < NSEC_PER_SEC);
        Timespec { sec: sec, nsec: nsec }
    }
}

pub fn precise_time_ns() -> u64 { base::intrinsics::clock_nanoseconds() }

pub fn precise_time_s() -> f64 { precise_time_ns() as f64 / NSEC_PER_SEC as f64 }

pub fn get_time() -> Timespec {
    let (seconds, nanoseconds) = std::num::div_rem(precise_time_ns(), NSEC_PER_SEC as u64);
    Timespec::new(seconds as i64, nanoseconds as i32)
}
