//! Sharing data and work between tasks.

pub use arc::{Arc, Weak};
pub use duplex_stream::{DuplexStream, duplex};
pub use future::Future;
pub use lock::{Condvar, Mutex, MutexGuard, RWLock, RWLockReadGuard, RWLockWriteGuard};
pub use semaphore::{Barrier, Semaphore, SemaphoreGuard};
pub use task_pool::TaskPool;

pub mod mutex;
pub mod one;
pub mod raw;

mod arc;
mod duplex_stream;
mod future;
mod lock;
mod semaphore;
mod task_pool;
