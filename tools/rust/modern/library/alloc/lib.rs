// The part of the standard library that needs a heap. `heap` hands out blocks, `buffer` grows one, and the pointers and
// collections are built on those two. Hot paths call intrinsics directly, since each generic wrapper is one more
// instance to compile.
#![no_std]

#[prelude_import]
use core::prelude::rust_2024::*;

#[macro_use]
mod macros;
#[macro_use]
mod counted;

pub mod alloc;
pub mod borrow;
pub mod boxed;
mod buffer;
pub mod collections;
pub mod ffi;
pub mod fmt;
#[unstable]
pub mod heap;
pub mod rc;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod task;
pub mod vec;

#[unstable]
pub use core::format_args as __format_args;
