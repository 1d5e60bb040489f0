#[lacks(until = "2012-01", rustrt)];
#[lacks(since = "2012-07", tzset, tm, empty_tm, now, at, now_utc, at_utc, strptime)];

#[private] const nanoseconds_per_second: u64 = 1000000000u64;

fn precise_time_ns() -> u64 { intrinsics::clock_nanoseconds() }
fn precise_time_s() -> float { (precise_time_ns() as float) / (nanoseconds_per_second as float) }

#[cfg(since = "2012-07")] type timespec = {sec: i64, nsec: i32};
#[cfg(until = "2012-01")] type timeval = {sec: u32, usec: u32};

#[cfg(since = "2012-07")]
fn get_time() -> timespec {
    let now = precise_time_ns();
    {sec: (now / nanoseconds_per_second) as i64, nsec: (now % nanoseconds_per_second) as i32}
}

#[cfg(until = "2012-01")]
fn get_time() -> timeval {
    let now = precise_time_ns();
    {sec: (now / nanoseconds_per_second) as u32, usec: (now % nanoseconds_per_second / 1000u64) as u32}
}
