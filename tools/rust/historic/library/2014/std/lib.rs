//! The standard library of May 2014. Paths, signatures and behaviour are the original library's.
//!
//! A trait that had a single impl is written as default methods over one accessor, so that each method is declared
//! once, and is marked `condensed`. `lacks` names what the real library had and this one does not.

#![lacks(bitflags, cleanup, macros, reflect)]

extern crate base;

pub use num::float_modules::{f32, f64};
pub use num::integer_modules::{int, i8, i16, i32, i64, uint, u8, u16, u32, u64};

pub mod any;
pub mod ascii;
pub mod bool;
pub mod c_str;
pub mod c_vec;
pub mod cast;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod comm;
pub mod container;
pub mod default;
pub mod fmt;
pub mod from_str;
pub mod gc;
pub mod hash;
#[experimental]
pub mod intrinsics;
pub mod io;
pub mod iter;
pub mod kinds;
pub mod local_data;
pub mod mem;
pub mod num;
pub mod ops;
pub mod option;
pub mod os;
pub mod owned;
pub mod path;
pub mod prelude;
pub mod ptr;
#[experimental]
pub mod raw;
pub mod rc;
#[unstable]
pub mod repr;
pub mod result;
#[unstable]
pub mod rt;
pub mod slice;
pub mod str;
pub mod strbuf;
pub mod sync;
pub mod task;
pub mod to_str;
pub mod tuple;
pub mod ty;
pub mod unit;
#[unstable]
pub mod unstable;
pub mod vec;

mod pointers;
mod scalars;
mod test_harness;
