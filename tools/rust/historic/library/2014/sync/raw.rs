//! Locks that guard no data, and that a failure does not poison.

use lock::{Lock, ReadAccess, start_reading, start_writing};
use std::rt::writable;

pub use lock::Condvar;
pub use semaphore::{Semaphore, SemaphoreGuard};

pub struct Mutex { lock: Lock }

impl Mutex {
    pub fn new() -> Mutex { Mutex::new_with_condvars(1) }
    pub fn new_with_condvars(count: uint) -> Mutex { Mutex { lock: Lock::new(None, count) } }
    pub fn lock<'a>(&'a self) -> MutexGuard<'a> { MutexGuard { cond: start_writing(&self.lock), private: () } }
}

#[must_use]
pub struct MutexGuard<'a> { pub cond: Condvar<'a>, private: () }

pub struct RWLock { lock: Lock }

impl RWLock {
    pub fn new() -> RWLock { RWLock::new_with_condvars(1) }
    pub fn new_with_condvars(count: uint) -> RWLock { RWLock { lock: Lock::new(None, count) } }

    pub fn write<'a>(&'a self) -> RWLockWriteGuard<'a> {
        RWLockWriteGuard { cond: start_writing(&self.lock), private: () }
    }

    pub fn read<'a>(&'a self) -> RWLockReadGuard<'a> {
        writable(&self.lock).wait_until_free(false);
        RWLockReadGuard { access: start_reading(&self.lock) }
    }
}

#[must_use]
#[lacks(Drop)]
pub struct RWLockWriteGuard<'a> { pub cond: Condvar<'a>, private: () }

impl<'a> RWLockWriteGuard<'a> {
    pub fn downgrade(self) -> RWLockReadGuard<'a> { RWLockReadGuard { access: start_reading(self.cond.lock) } }
}

#[must_use]
#[lacks(Drop)]
pub struct RWLockReadGuard<'a> { access: ReadAccess<'a> }
