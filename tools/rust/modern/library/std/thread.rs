// Threads take turns, and another one runs only when this one waits or polls. `builder` starts them, `scoped` waits for
// a group of them, and `local` gives each its own values.

mod builder;
mod handle;
mod local;
mod scoped;

pub use self::builder::{Builder, JoinHandle, spawn};
pub use self::handle::{Thread, ThreadId, current, park, park_timeout};
pub use self::local::{AccessError, LocalKey};
pub use self::scoped::{Scope, ScopedJoinHandle, scope};

use crate::any::Any;
use crate::io;
use crate::num::NonZero;
use crate::sys::unwind;
use crate::sys::wait::{Deadline, Waiters};
use crate::time::Duration;

pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

pub fn panicking() -> bool {
    unwind::is_panicking()
}

pub fn yield_now() {
    core::intrinsics::thread_yield()
}

pub fn sleep(dur: Duration) {
    Waiters::new().wait_until(Deadline::after(dur));
}

#[deprecated]
pub fn sleep_ms(ms: u32) {
    sleep(Duration::from_millis(ms as u64))
}

#[deprecated]
pub fn park_timeout_ms(ms: u32) {
    park_timeout(Duration::from_millis(ms as u64))
}

pub fn available_parallelism() -> io::Result<NonZero<usize>> {
    Ok(NonZero::<usize>::MIN)
}
