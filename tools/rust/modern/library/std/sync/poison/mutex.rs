use super::{LockResult, PoisonError, RawLock, TryLockError, TryLockResult};
use crate::cell::UnsafeCell;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Deref, DerefMut};

lock_type!(Mutex, try_lock, "<locked>");

unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}

impl<T: ?Sized> Mutex<T> {
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>> {
        self.raw.write();
        self.raw.check(MutexGuard { lock: self })
    }

    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>> {
        if self.raw.try_write() {
            Ok(self.raw.check(MutexGuard { lock: self })?)
        } else {
            Err(TryLockError::WouldBlock)
        }
    }
}

#[must_use]
#[rustc_lock_guard]
pub struct MutexGuard<'a, T: ?Sized + 'a> {
    pub(super) lock: &'a Mutex<T>,
}

guard_traits!(MutexGuard);

impl<T: ?Sized> Deref for MutexGuard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &*self.lock.data.get() }
    }
}

impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { &mut *self.lock.data.get() }
    }
}

impl<T: ?Sized> Drop for MutexGuard<'_, T> {
    fn drop(&mut self) {
        self.lock.raw.end_write()
    }
}
