use super::mutex::MutexGuard;
use super::{LockResult, RawLock};
use crate::panic::RefUnwindSafe;
use crate::sys::wait::{Deadline, Waiters};
use crate::time::Duration;

pub struct Condvar(Waiters);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WaitTimeoutResult(bool);

impl WaitTimeoutResult {
    pub fn timed_out(&self) -> bool {
        self.0
    }
}

type TimedResult<'a, T> = LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)>;

impl Condvar {
    pub const fn new() -> Condvar {
        Condvar(Waiters::new())
    }

    // Tells whether it was notified in time.
    fn wait_unlocked(&self, lock: &RawLock, deadline: Deadline) -> bool {
        lock.set_readers(0);
        let was_notified = self.0.wait_until(deadline);
        lock.write();
        was_notified
    }

    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        let lock = &guard.lock.raw;
        self.wait_unlocked(lock, Deadline::NEVER);
        lock.check(guard)
    }

    pub fn wait_while<'a, T, F>(&self, mut guard: MutexGuard<'a, T>, mut condition: F) -> LockResult<MutexGuard<'a, T>>
    where
        F: FnMut(&mut T) -> bool,
    {
        while condition(&mut *guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }

    pub fn wait_timeout<'a, T>(&self, guard: MutexGuard<'a, T>, dur: Duration) -> TimedResult<'a, T> {
        let lock = &guard.lock.raw;
        let was_notified = self.wait_unlocked(lock, Deadline::after(dur));
        lock.check((guard, WaitTimeoutResult(!was_notified)))
    }

    #[deprecated]
    pub fn wait_timeout_ms<'a, T>(&self, guard: MutexGuard<'a, T>, ms: u32) -> LockResult<(MutexGuard<'a, T>, bool)> {
        let lock = &guard.lock.raw;
        let was_notified = self.wait_unlocked(lock, Deadline::after(Duration::from_millis(ms as u64)));
        lock.check((guard, was_notified))
    }

    pub fn wait_timeout_while<'a, T, F>(
        &self,
        mut guard: MutexGuard<'a, T>,
        dur: Duration,
        mut condition: F,
    ) -> TimedResult<'a, T>
    where
        F: FnMut(&mut T) -> bool,
    {
        let (lock, deadline) = (&guard.lock.raw, Deadline::after(dur));
        let mut has_time = true;
        while condition(&mut *guard) {
            if !has_time {
                return lock.check((guard, WaitTimeoutResult(true)));
            }
            has_time = self.wait_unlocked(lock, deadline);
        }
        lock.check((guard, WaitTimeoutResult(false)))
    }

    pub fn notify_one(&self) {
        self.0.wake_one()
    }

    pub fn notify_all(&self) {
        self.0.wake_all()
    }
}

impl RefUnwindSafe for Condvar {}

impl Default for Condvar {
    fn default() -> Condvar {
        Condvar::new()
    }
}

opaque_debug!([] Condvar, "Condvar";);
