//! Sharing between tasks.

#![lacks(deque, mpmc_bounded_queue, mpsc_queue, spsc_queue)]

pub mod arc;
pub mod atomics;
