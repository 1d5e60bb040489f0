// The standard library as programs see it: `core` and `alloc` under one name, and all that needs the sandbox. `rt`
// starts and ends a program, and `sys` holds the state that the modules share.
#![no_std]

#[prelude_import]
use crate::prelude::rust_2024::*;

#[macro_use]
mod macros;

pub mod alloc;
pub mod ascii;
pub mod backtrace;
pub mod collections;
pub mod env;
pub mod ffi;
pub mod fs;
pub mod hash;
pub mod io;
pub mod net;
pub mod panic;
pub mod path;
pub mod prelude;
pub mod process;
#[unstable]
pub mod rt;
pub mod sync;
mod sys;
pub mod thread;
pub mod time;

pub mod os {
    pub mod raw {
        pub use core::ffi::{
            c_char, c_double, c_float, c_int, c_long, c_longlong, c_schar, c_short, c_uchar, c_uint, c_ulong,
            c_ulonglong, c_ushort, c_void,
        };
    }
}

pub mod task {
    pub use ::alloc::task::Wake;
    pub use core::task::*;
}

pub use ::alloc::{borrow, boxed, fmt, format, rc, slice, str, string, vec};
pub use core::{
    any, array, cell, char, clone, cmp, convert, default, error, future, hint, iter, marker, mem, num, ops, option,
    pin, primitive, ptr, range, result,
};
pub use core::{f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};

#[unstable]
pub use core::{__panic_2021, format_args_nl, panicking};
pub use core::{
    assert, assert_eq, assert_ne, cfg, cfg_select, column, compile_error, concat, debug_assert, debug_assert_eq,
    debug_assert_ne, env, file, format_args, include, include_bytes, include_str, line, matches, module_path,
    option_env, stringify, todo, r#try, unimplemented, unreachable, write, writeln,
};
