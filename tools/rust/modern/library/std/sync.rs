// Threads take turns, so these types keep their state in plain cells, and block through `sys::wait`.

mod barrier;
mod lazy_lock;
pub mod mpsc;
mod once;
mod once_lock;
mod poison;

pub use self::barrier::{Barrier, BarrierWaitResult};
pub use self::lazy_lock::LazyLock;
pub use self::once::{ONCE_INIT, Once, OnceState};
pub use self::once_lock::OnceLock;
pub use self::poison::condvar::{Condvar, WaitTimeoutResult};
pub use self::poison::mutex::{Mutex, MutexGuard};
pub use self::poison::rwlock::{RwLock, RwLockReadGuard, RwLockWriteGuard};
pub use self::poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub use alloc::sync::{Arc, Weak};
pub use core::sync::atomic;
