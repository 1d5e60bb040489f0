//! Sharing between tasks.

#![lacks(arc, deque, mpmc_bounded_queue, mpsc_queue, spsc_queue)]

pub mod atomics;
