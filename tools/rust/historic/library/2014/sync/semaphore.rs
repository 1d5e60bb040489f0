//! Ways to wait that guard no data.

use std::rt::waiting::Waiters;
use std::rt::writable;

pub struct Semaphore { permits: int, waiters: Waiters }

impl Semaphore {
    pub fn new(permits: int) -> Semaphore { Semaphore { permits: permits, waiters: Waiters::new() } }

    pub fn acquire(&self) {
        let semaphore = writable(self);
        while semaphore.permits <= 0 { semaphore.waiters.wait("for a semaphore"); }
        semaphore.permits -= 1;
    }

    pub fn release(&self) {
        writable(self).permits += 1;
        writable(self).waiters.wake_all();
    }

    pub fn access<'a>(&'a self) -> SemaphoreGuard<'a> {
        self.acquire();
        SemaphoreGuard { semaphore: self }
    }
}

#[must_use]
pub struct SemaphoreGuard<'a> { semaphore: &'a Semaphore }

impl<'a> Drop for SemaphoreGuard<'a> {
    fn drop(&mut self) { self.semaphore.release() }
}

pub struct Barrier { group_size: uint, arrived: uint, waiters: Waiters }

impl Barrier {
    pub fn new(group_size: uint) -> Barrier {
        Barrier { group_size: ::std::cmp::max(group_size, 1), arrived: 0, waiters: Waiters::new() }
    }

    pub fn wait(&self) {
        let barrier = writable(self);
        let group = barrier.arrived / barrier.group_size;
        barrier.arrived += 1;
        barrier.waiters.wake_all();
        while barrier.arrived / barrier.group_size == group { barrier.waiters.wait("at a barrier"); }
    }
}
