use crate::cell::Cell;
use core::intrinsics::{clock_nanos, thread_wait, thread_wake};
use core::time::Duration;

// A time by the host's clock at which waiting ends.
#[derive(Clone, Copy)]
pub struct Deadline(u64);

impl Deadline {
    pub const NEVER: Deadline = Deadline(u64::MAX);

    pub fn after(duration: Duration) -> Deadline {
        Deadline(
            duration
                .as_secs()
                .saturating_mul(1_000_000_000)
                .saturating_add(duration.subsec_nanos() as u64)
                .saturating_add(clock_nanos()),
        )
    }
}

// The threads that wait for something to change. The host keeps them by this value's address, and the count spares it
// a call when there are none.
pub struct Waiters(Cell<u32>);

unsafe impl Sync for Waiters {}

impl Waiters {
    pub const fn new() -> Waiters {
        Waiters(Cell::new(0))
    }

    // Tells whether it was woken before the deadline.
    pub fn wait_until(&self, deadline: Deadline) -> bool {
        let timeout = if deadline.0 == u64::MAX { u64::MAX } else { deadline.0.saturating_sub(clock_nanos()) };
        self.0.set(self.0.get() + 1);
        let was_woken = thread_wait(self as *const Waiters as usize, timeout);
        self.0.set(self.0.get() - 1);
        was_woken
    }

    pub fn wait(&self) {
        self.wait_until(Deadline::NEVER);
    }

    pub fn is_empty(&self) -> bool {
        self.0.get() == 0
    }

    fn wake(&self, count: usize) {
        if !self.is_empty() {
            thread_wake(self as *const Waiters as usize, count);
        }
    }

    pub fn wake_one(&self) {
        self.wake(1)
    }

    pub fn wake_all(&self) {
        self.wake(usize::MAX)
    }
}
