// The part of the standard library that needs no heap. `intrinsics` lists what the compiler and the host provide, and
// every other module is ordinary Rust over it. Items marked `#[unstable]` are public only for `alloc`, `std` and
// the exported macros.
#![no_core]

#[prelude_import]
use crate::prelude::rust_2024::*;

#[macro_use]
mod macros;
#[macro_use]
mod repeat;
#[macro_use]
mod iterator_macros;

pub mod alloc;
pub mod any;
pub mod array;
pub mod ascii;
mod bool;
pub mod borrow;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod convert;
pub mod default;
pub mod error;
pub mod ffi;
mod floats;
pub mod fmt;
pub mod future;
pub mod hash;
pub mod hint;
#[unstable]
pub mod intrinsics;
pub mod iter;
pub mod marker;
pub mod mem;
pub mod net;
pub mod num;
pub mod ops;
pub mod option;
pub mod panic;
#[unstable]
pub mod panicking;
pub mod pin;
pub mod prelude;
pub mod primitive;
pub mod ptr;
pub mod range;
pub mod result;
pub mod slice;
pub mod str;
pub mod sync;
pub mod task;
pub mod time;
mod tuple;
mod wide;

pub use self::floats::{f32, f64};

macro_rules! integer_modules {
    ($($t:ident)*) => {$(
        pub mod $t {
            pub const MIN: $t = <$t>::MIN;
            pub const MAX: $t = <$t>::MAX;
        }
    )*};
}

integer_modules!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
