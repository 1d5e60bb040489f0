// The locks, which remember that a thread panicked while it held them.

// The traits that a guard takes from the value behind its field `lock`.
macro_rules! guard_traits {
    ($guard:ident) => {
        impl<T: ?Sized> !Send for $guard<'_, T> {}
        unsafe impl<T: ?Sized + Sync> Sync for $guard<'_, T> {}

        impl<T: ?Sized + Debug> Debug for $guard<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                T::fmt(&**self, f)
            }
        }

        impl<T: ?Sized + fmt::Display> fmt::Display for $guard<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                T::fmt(&**self, f)
            }
        }
    };
}

// What `Mutex` and `RwLock` have in common.
macro_rules! lock_type {
    ($name:ident, $try_read:ident, $when_locked:expr) => {
        pub struct $name<T: ?Sized> {
            pub(super) raw: RawLock,
            data: UnsafeCell<T>,
        }

        impl<T: ?Sized> crate::panic::UnwindSafe for $name<T> {}
        impl<T: ?Sized> crate::panic::RefUnwindSafe for $name<T> {}

        impl<T> $name<T> {
            pub const fn new(t: T) -> $name<T> {
                $name { raw: RawLock::new(), data: UnsafeCell::new(t) }
            }
        }

        impl<T: ?Sized> $name<T> {
            pub fn is_poisoned(&self) -> bool {
                self.raw.is_poisoned.get()
            }

            pub fn clear_poison(&self) {
                self.raw.is_poisoned.set(false)
            }

            pub fn into_inner(self) -> LockResult<T>
            where
                T: Sized,
            {
                self.raw.check(self.data.into_inner())
            }

            pub fn get_mut(&mut self) -> LockResult<&mut T> {
                self.raw.check(self.data.get_mut())
            }
        }

        impl<T: Default> Default for $name<T> {
            fn default() -> Self {
                $name::new(T::default())
            }
        }

        impl<T> From<T> for $name<T> {
            fn from(value: T) -> Self {
                $name::new(value)
            }
        }

        impl<T: ?Sized + Debug> Debug for $name<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let mut fields = f.debug_struct(stringify!($name));
                match self.$try_read() {
                    Ok(guard) | Err(TryLockError::Poisoned(PoisonError { guard })) => fields.field("data", &guard),
                    Err(TryLockError::WouldBlock) => fields.field("data", &$when_locked),
                };
                fields.field("poisoned", &self.is_poisoned()).finish_non_exhaustive()
            }
        }
    };
}

pub mod condvar;
pub mod mutex;
pub mod rwlock;

use crate::cell::Cell;
use crate::fmt::{self, Debug, Formatter};
use crate::sys::unwind::is_panicking;
use crate::sys::wait::Waiters;
use core::intrinsics::thread_preempt;

pub struct PoisonError<T> {
    guard: T,
}

pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T> {
        PoisonError { guard: data }
    }

    pub fn into_inner(self) -> T {
        self.guard
    }

    pub fn get_ref(&self) -> &T {
        &self.guard
    }

    pub fn get_mut(&mut self) -> &mut T {
        &mut self.guard
    }
}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> Self {
        TryLockError::Poisoned(error)
    }
}

impl<T> Debug for TryLockError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(if let TryLockError::WouldBlock = self { "WouldBlock" } else { "Poisoned(..)" }, f)
    }
}

opaque_debug!([T] PoisonError<T>, "PoisonError";);

const POISONED: &str = "poisoned lock: another task failed inside";

error_messages! {
    [T] PoisonError<T>, |_| POISONED;
    [T] TryLockError<T>, |error| match error {
        TryLockError::Poisoned(_) => POISONED,
        TryLockError::WouldBlock => "try_lock failed because the operation would block",
    };
}

const WRITER: i32 = -1;

pub(super) struct RawLock {
    // The number of readers, or `WRITER`.
    holders: Cell<i32>,
    is_poisoned: Cell<bool>,
    // A panic that began before the writer took the lock does not poison it.
    was_panicking: Cell<bool>,
    waiters: Waiters,
}

impl RawLock {
    const fn new() -> RawLock {
        RawLock {
            holders: Cell::new(0),
            is_poisoned: Cell::new(false),
            was_panicking: Cell::new(false),
            waiters: Waiters::new(),
        }
    }

    fn check<T>(&self, guard: T) -> LockResult<T> {
        if self.is_poisoned.get() { Err(PoisonError { guard }) } else { Ok(guard) }
    }

    fn try_write(&self) -> bool {
        thread_preempt();
        if self.holders.get() != 0 {
            return false;
        }
        self.holders.set(WRITER);
        self.was_panicking.set(is_panicking());
        true
    }

    fn try_read(&self) -> bool {
        thread_preempt();
        if self.holders.get() == WRITER {
            return false;
        }
        self.holders.set(self.holders.get() + 1);
        true
    }

    fn write(&self) {
        while !self.try_write() {
            self.waiters.wait();
        }
    }

    fn read(&self) {
        while !self.try_read() {
            self.waiters.wait();
        }
    }

    fn set_readers(&self, count: i32) {
        self.holders.set(count);
        self.waiters.wake_all();
    }

    fn end_write(&self) {
        if is_panicking() && !self.was_panicking.get() {
            self.is_poisoned.set(true);
        }
        self.set_readers(0);
    }

    fn end_read(&self) {
        self.set_readers(self.holders.get() - 1)
    }
}
