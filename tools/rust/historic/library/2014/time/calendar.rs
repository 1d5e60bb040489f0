//! Dates and times of day. The local time zone is UTC.

use {Timespec, get_time, strftime};

static SECONDS_PER_DAY: i64 = 86400;

/// The Gregorian calendar repeats itself after 400 years.
static DAYS_PER_ERA: i64 = 146097;

#[lacks(Decodable, Encodable)]
#[deriving(Clone, Eq, Show)]
pub struct Tm {
    pub tm_sec: i32,
    pub tm_min: i32,
    pub tm_hour: i32,
    pub tm_mday: i32,
    pub tm_mon: i32,
    pub tm_year: i32,
    pub tm_wday: i32,
    pub tm_yday: i32,
    pub tm_isdst: i32,
    pub tm_gmtoff: i32,
    pub tm_zone: ~str,
    pub tm_nsec: i32,
}

pub fn empty_tm() -> Tm {
    Tm {
        tm_year: 0, tm_mon: 0, tm_mday: 0, tm_wday: 0, tm_yday: 0,
        tm_hour: 0, tm_min: 0, tm_sec: 0, tm_nsec: 0,
        tm_isdst: 0, tm_gmtoff: 0, tm_zone: "".to_owned(),
    }
}

/// Division that rounds down, with a remainder that is never negative.
fn split(number: i64, unit: i64) -> (i64, i64) {
    let remainder = (number % unit + unit) % unit;
    ((number - remainder) / unit, remainder)
}

/// The days from the start of 1970 to that of a month, which counts from 0 and may run on into other years.
fn days_before(year: i64, month: i64) -> i64 {
    // A year that starts in March has its leap day last.
    let (shifted_year, months_since_march) = split(12 * year + month - 2, 12);
    let (era, years) = split(shifted_year, 400);
    era * DAYS_PER_ERA + 365 * years + years / 4 - years / 100 + (153 * months_since_march + 2) / 5 - 719468
}

pub fn at_utc(instant: Timespec) -> Tm {
    let (days, seconds) = split(instant.sec, SECONDS_PER_DAY);
    let mut year = 1971 + days * 400 / DAYS_PER_ERA;
    while days_before(year, 0) > days { year -= 1; }
    let month = range(1i64, 12).count(|later| days_before(year, later) <= days) as i64;
    Tm {
        tm_year: (year - 1900) as i32,
        tm_mon: month as i32,
        tm_mday: (days - days_before(year, month) + 1) as i32,
        tm_yday: (days - days_before(year, 0)) as i32,
        // 1970 began on a Thursday.
        tm_wday: split(days + 4, 7).val1() as i32,
        tm_hour: (seconds / 3600) as i32,
        tm_min: (seconds / 60 % 60) as i32,
        tm_sec: (seconds % 60) as i32,
        tm_nsec: instant.nsec,
        tm_zone: "UTC".to_owned(),
        ..empty_tm()
    }
}

pub fn at(instant: Timespec) -> Tm { at_utc(instant) }
pub fn now_utc() -> Tm { at_utc(get_time()) }
pub fn now() -> Tm { now_utc() }

pub fn tzset() {
    if ::std::os::getenv("TZ").is_some() { ::base::intrinsics::unsupported("time zones") }
}

impl Tm {
    pub fn to_timespec(&self) -> Timespec {
        let days = days_before(self.tm_year as i64 + 1900, self.tm_mon as i64) + self.tm_mday as i64 - 1;
        let seconds = 3600 * self.tm_hour + 60 * self.tm_min + self.tm_sec;
        Timespec::new(days * SECONDS_PER_DAY + seconds as i64, self.tm_nsec)
    }

    pub fn to_utc(&self) -> Tm { at_utc(self.to_timespec()) }
    pub fn to_local(&self) -> Tm { self.to_utc() }
    pub fn strftime(&self, template: &str) -> ~str { strftime(template, self) }
    pub fn ctime(&self) -> ~str { self.strftime("%c") }
    pub fn rfc822z(&self) -> ~str { self.strftime("%a, %d %b %Y %T %z") }

    pub fn rfc822(&self) -> ~str {
        self.strftime("%a, %d %b %Y %T ") + if self.tm_gmtoff == 0 { "GMT" } else { self.tm_zone.as_slice() }
    }

    pub fn rfc3339(&self) -> ~str {
        let offset = self.strftime("%z");
        let zone = if self.tm_gmtoff == 0 { "Z".to_owned() } else { offset.slice_to(3) + ":" + offset.slice_from(3) };
        self.strftime("%Y-%m-%dT%T") + zone
    }
}
