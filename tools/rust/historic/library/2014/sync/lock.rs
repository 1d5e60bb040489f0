//! Locks around data. A task that fails while it writes poisons the lock.

use std::rt::waiting::Waiters;
use std::rt::writable;
use std::task::{deschedule, failing};
use std::ty::Unsafe;

/// Each wait on a condition takes a number, and ends once that many have been signalled.
struct Condition { waited: uint, signalled: uint }

struct Lock {
    /// What the lock is called when it is poisoned. One that has no name never is.
    kind: Option<&'static str>,
    readers: uint,
    has_writer: bool,
    is_poisoned: bool,
    conditions: Vec<Condition>,
    waiters: Waiters,
}

impl Lock {
    fn new(kind: Option<&'static str>, conditions: uint) -> Lock {
        let fresh = Vec::from_fn(conditions, |_| Condition { waited: 0, signalled: 0 });
        Lock {
            kind: kind,
            readers: 0,
            has_writer: false,
            is_poisoned: false,
            conditions: fresh,
            waiters: Waiters::new(),
        }
    }

    /// The other tasks get a turn first, in case the caller polls the data.
    fn wait_until_free(&mut self, wants_to_write: bool) {
        deschedule();
        while self.has_writer || (wants_to_write && self.readers > 0) { self.waiters.wait("for a lock"); }
    }

    fn check_poison(&self) {
        for kind in self.kind.filtered(|_| self.is_poisoned).iter() {
            fail!("Poisoned {} - another task failed inside!", *kind)
        }
    }

    fn stop_writing(&mut self) {
        self.has_writer = false;
        self.waiters.wake_all();
    }
}

/// The right to write, which can be lent out while waiting for a signal.
pub struct Condvar<'a> { lock: &'a Lock, was_failing: bool }

fn start_writing<'a>(lock: &'a Lock) -> Condvar<'a> {
    writable(lock).wait_until_free(true);
    lock.check_poison();
    writable(lock).has_writer = true;
    Condvar { lock: lock, was_failing: failing() }
}

impl<'a> Drop for Condvar<'a> {
    fn drop(&mut self) {
        if failing() && !self.was_failing { writable(self.lock).is_poisoned = true; }
        writable(self.lock).stop_writing();
    }
}

impl<'a> Condvar<'a> {
    pub fn wait(&self) { self.wait_on(0) }
    pub fn signal(&self) -> bool { self.signal_on(0) }
    pub fn broadcast(&self) -> uint { self.broadcast_on(0) }
    pub fn signal_on(&self, id: uint) -> bool { self.wake(id, 1) == 1 }
    pub fn broadcast_on(&self, id: uint) -> uint { self.wake(id, ::std::uint::MAX) }

    pub fn wait_on(&self, id: uint) {
        let (lock, condition) = (writable(self.lock), self.condition(id));
        condition.waited += 1;
        let number = condition.waited;
        lock.stop_writing();
        while condition.signalled < number { lock.waiters.wait("for a signal on a condition variable"); }
        lock.wait_until_free(true);
        lock.has_writer = true;
        lock.check_poison();
    }

    fn wake(&self, id: uint, most: uint) -> uint {
        let condition = self.condition(id);
        let count = ::std::cmp::min(most, condition.waited - condition.signalled);
        condition.signalled += count;
        writable(self.lock).waiters.wake_all();
        count
    }

    fn condition(&self, id: uint) -> &'a mut Condition {
        let conditions = &mut writable(self.lock).conditions;
        if id >= conditions.len() { fail!("illegal ID {} - this lock has {} condvars", id, conditions.len()) }
        conditions.get_mut(id)
    }
}

pub struct Mutex<T> { lock: Lock, data: Unsafe<T> }

impl<T: Send> Mutex<T> {
    pub fn new(data: T) -> Mutex<T> { Mutex::new_with_condvars(data, 1) }

    pub fn new_with_condvars(data: T, count: uint) -> Mutex<T> {
        Mutex { lock: Lock::new(Some("Mutex"), count), data: Unsafe::new(data) }
    }

    pub fn lock<'a>(&'a self) -> MutexGuard<'a, T> {
        MutexGuard { cond: start_writing(&self.lock), data: &mut writable(self).data.value }
    }
}

pub struct MutexGuard<'a, T> { data: &'a mut T, pub cond: Condvar<'a> }

impl<'a, T: Send> Deref<T> for MutexGuard<'a, T> {
    fn deref<'b>(&'b self) -> &'b T { &*self.data }
}

impl<'a, T: Send> DerefMut<T> for MutexGuard<'a, T> {
    fn deref_mut<'b>(&'b mut self) -> &'b mut T { &mut *self.data }
}

pub struct RWLock<T> { lock: Lock, data: Unsafe<T> }

impl<T: Send + Share> RWLock<T> {
    pub fn new(data: T) -> RWLock<T> { RWLock::new_with_condvars(data, 1) }

    pub fn new_with_condvars(data: T, count: uint) -> RWLock<T> {
        RWLock { lock: Lock::new(Some("RWLock"), count), data: Unsafe::new(data) }
    }

    pub fn write<'a>(&'a self) -> RWLockWriteGuard<'a, T> {
        RWLockWriteGuard { cond: start_writing(&self.lock), data: &mut writable(self).data.value }
    }

    pub fn read<'a>(&'a self) -> RWLockReadGuard<'a, T> {
        writable(&self.lock).wait_until_free(false);
        self.lock.check_poison();
        RWLockReadGuard { access: start_reading(&self.lock), data: &self.data.value }
    }
}

pub struct RWLockWriteGuard<'a, T> { data: &'a mut T, pub cond: Condvar<'a> }

impl<'a, T: Send + Share> RWLockWriteGuard<'a, T> {
    pub fn downgrade(self) -> RWLockReadGuard<'a, T> {
        RWLockReadGuard { access: start_reading(self.cond.lock), data: &*self.data }
    }
}

impl<'a, T: Send + Share> Deref<T> for RWLockWriteGuard<'a, T> {
    fn deref<'b>(&'b self) -> &'b T { &*self.data }
}

impl<'a, T: Send + Share> DerefMut<T> for RWLockWriteGuard<'a, T> {
    fn deref_mut<'b>(&'b mut self) -> &'b mut T { &mut *self.data }
}

pub struct RWLockReadGuard<'a, T> { access: ReadAccess<'a>, data: &'a T }

impl<'a, T: Send + Share> Deref<T> for RWLockReadGuard<'a, T> {
    fn deref<'b>(&'b self) -> &'b T { self.data }
}

struct ReadAccess<'a> { lock: &'a Lock }

fn start_reading<'a>(lock: &'a Lock) -> ReadAccess<'a> {
    writable(lock).readers += 1;
    ReadAccess { lock: lock }
}

impl<'a> Drop for ReadAccess<'a> {
    fn drop(&mut self) {
        writable(self.lock).readers -= 1;
        writable(self.lock).waiters.wake_all();
    }
}
