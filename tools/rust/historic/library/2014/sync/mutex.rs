//! A lock that guards no data, and can be a static.

#![lacks(GREEN_BLOCKED, LOCKED, NATIVE_BLOCKED)]

use std::kinds::marker::{InvariantType, NoCopy};
use std::rt::waiting::Waiters;
use std::rt::writable;
use std::task::deschedule;
use std::ty::Unsafe;

/// A static cannot hold a vector, so the lock points to its waiters while it is held.
pub struct StaticMutex { waiters: Unsafe<*mut Waiters>, no_copy: NoCopy }

pub static MUTEX_INIT: StaticMutex = StaticMutex {
    waiters: Unsafe { value: 0 as *mut Waiters, marker1: InvariantType },
    no_copy: NoCopy,
};

impl StaticMutex {
    pub fn try_lock<'a>(&'a self) -> Option<Guard<'a>> {
        deschedule();
        if self.waiters.value.is_null() { Some(self.lock()) } else { None }
    }

    pub fn lock<'a>(&'a self) -> Guard<'a> {
        while self.waiters.value.is_not_null() {
            unsafe { (*self.waiters.value).wait("for a lock") }
        }
        let mut waiters = box Waiters::new();
        writable(self).waiters.value = &mut *waiters as *mut Waiters;
        Guard { mutex: self, waiters: waiters }
    }

    /// The host frees what there is to free.
    pub unsafe fn destroy(&self) {}
}

#[must_use]
pub struct Guard<'a> { mutex: &'a StaticMutex, waiters: ~Waiters }

impl<'a> Drop for Guard<'a> {
    fn drop(&mut self) {
        writable(self.mutex).waiters.value = ::std::ptr::mut_null();
        self.waiters.wake_all();
    }
}

#[lacks(Drop)]
pub struct Mutex { inner: StaticMutex }

impl Mutex {
    pub fn new() -> Mutex {
        Mutex { inner: StaticMutex { waiters: Unsafe::new(::std::ptr::mut_null()), no_copy: NoCopy } }
    }

    pub fn try_lock<'a>(&'a self) -> Option<Guard<'a>> { self.inner.try_lock() }
    pub fn lock<'a>(&'a self) -> Guard<'a> { self.inner.lock() }
}
