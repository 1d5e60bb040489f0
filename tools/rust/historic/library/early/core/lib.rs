// The `core` crate of 2012. Programs of 2011 cannot name it, and get its modules from `std`.
//
// One source serves three editions. Where a module changed much, `july.rs`, `january.rs` and `november.rs` hold what
// only that edition has, and `older.rs` what the first two share.

#[lacks(since = "2012-01", until = "2012-01", bessel)];
#[lacks(since = "2012-07", newcomm, priv)];

use base;
import base::intrinsics;
import base::intrinsics::{length_of, transmute, unsupported, vec_push};

import option::{some, none};
export some, none, option, path, extensions, num;

#[cfg(since = "2012-07")] import option = option::option;
#[cfg(until = "2012-01")] import option = option::t;
#[cfg(since = "2012-07")] import path = path::path;

#[cfg(since = "2012-07")] import str::extensions;
#[cfg(since = "2012-07")] import vec::extensions;
#[cfg(since = "2012-07")] import option::extensions;
#[cfg(since = "2012-07")] import option_iter::extensions;
#[cfg(since = "2012-07")] import ptr::extensions;
#[cfg(since = "2012-07")] import rand::extensions;
#[cfg(since = "2012-07")] import result::extensions;
#[cfg(since = "2012-07")] import int::num;
#[cfg(since = "2012-07")] import i8::num;
#[cfg(since = "2012-07")] import i16::num;
#[cfg(since = "2012-07")] import i32::num;
#[cfg(since = "2012-07")] import i64::num;
#[cfg(since = "2012-07")] import uint::num;
#[cfg(since = "2012-07")] import u8::num;
#[cfg(since = "2012-07")] import u16::num;
#[cfg(since = "2012-07")] import u32::num;
#[cfg(since = "2012-07")] import u64::num;
#[cfg(since = "2012-07")] import float::num;
#[cfg(since = "2012-07")] import f32::num;
#[cfg(since = "2012-07")] import f64::num;

const error: u32 = 0u32;
const warn: u32 = 1u32;
const info: u32 = 2u32;
const debug: u32 = 3u32;

#[cfg(since = "2012-07")]
fn unreachable() -> ! { fail "Internal error: entered unreachable code"; }

// What a function that only reads a vector or a string takes. Slices came in the spring of 2012.
#[private] #[cfg(since = "2012-07")] type elements/&<T> = &[const T];
#[private] #[cfg(since = "2012-07")] type frozen/&<T> = &[T];
#[private] #[cfg(since = "2012-07")] type text/& = str/&;
#[private] #[cfg(until = "2012-01")] type elements<T> = ~[const T];
#[private] #[cfg(until = "2012-01")] type frozen<T> = ~[T];
#[private] #[cfg(until = "2012-01")] type text = str;

// Some functions took a vector of any mutability in only one of the two periods.
#[private] #[cfg(since = "2012-07")] type elements_lately/&<T> = &[const T];
#[private] #[cfg(until = "2012-01")] type elements_lately<T> = ~[T];
#[private] #[cfg(since = "2012-07")] type elements_formerly/&<T> = &[T];
#[private] #[cfg(until = "2012-01")] type elements_formerly<T> = ~[const T];

#[path = "integers/int.rs"] mod int;
#[path = "integers/uint.rs"] mod uint;
#[path = "integers/u8.rs"] mod u8;
#[path = "integers/u32.rs"] mod u32;
#[path = "integers/u64.rs"] mod u64;
#[cfg(since = "2012-07")] #[path = "integers/u16.rs"] mod u16;
#[cfg(since = "2012-07")] #[path = "integers/i8.rs"] mod i8;
#[cfg(since = "2012-07")] #[path = "integers/i16.rs"] mod i16;
#[cfg(since = "2012-07")] #[path = "integers/i32.rs"] mod i32;
#[cfg(since = "2012-07")] #[path = "integers/i64.rs"] mod i64;
#[private] #[path = "integers/digits.rs"] mod digits;
#[path = "floats/float.rs"] mod float;
#[cfg(since = "2012-01")] #[path = "floats/f32.rs"] mod f32;
#[cfg(since = "2012-01")] #[path = "floats/f64.rs"] mod f64;
#[cfg(until = "2012-01")] mod math;

mod bool;
mod box;
mod char;
mod comm;
mod either;
mod extfmt;
mod option;
mod ptr;
mod result;
mod str;
mod sys;
mod task;
mod unsafe;
mod vec;
#[cfg(until = "2012-01")] mod ctypes;
#[cfg(since = "2012-01")] mod logging;
#[cfg(since = "2012-01")] mod tuple;
#[cfg(since = "2012-07")] mod arc;
#[cfg(since = "2012-07")] mod cmp;
#[cfg(since = "2012-07")] mod dvec;
#[cfg(since = "2012-07")] mod future;
#[cfg(since = "2012-07")] mod iter;
#[cfg(since = "2012-07")] mod libc;
#[cfg(since = "2012-07")] mod num;
#[cfg(since = "2012-07")] mod os;
#[cfg(since = "2012-07")] mod path;
#[cfg(since = "2012-07")] mod rand;
#[cfg(since = "2012-07")] mod to_str;

// `io` moved here from `std` between January and July.
#[private] #[path = "io/mod.rs"] mod streams;
#[cfg(since = "2012-07")] import io = streams;
export io;

// So did `run`.
#[private] #[path = "run.rs"] mod processes;
#[cfg(since = "2012-07")] import run = processes;
export run;

#[cfg(since = "2012-07")] #[path = "iteration/option.rs"] mod option_iter;
#[cfg(since = "2012-07")] #[path = "iteration/dvec.rs"] mod dvec_iter;

#[private] mod digest;
#[private] mod environment;
#[private] mod files;
#[private] mod harness;
#[private] mod random;
#[private] mod ring;
#[private] mod table;
