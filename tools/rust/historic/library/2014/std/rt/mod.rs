//! What macros and the other library crates need of the run-time system. The real module's interface is not here.

#![lacks(args, at_exit, backtrace, begin_unwind_raw, bookkeeping, cleanup, env, global_heap)]
#![lacks(init, local, local_heap, rtio, Runtime, shouldnt_be_public, stack, Stderr, Stdio, Stdout, task)]
#![lacks(unwind)]

use any::Any;
use base::intrinsics::{fail, fail_with, str_concat, str_to_owned, transmute, type_id};
use fmt;

pub mod thread;

mod counted;
mod waiting;

pub static DEFAULT_ERROR_CODE: int = 101;

pub fn default_sched_threads() -> uint { 1 }

/// The basis of every type that changes behind a shared reference.
fn writable<'a, T>(value: &'a T) -> &'a mut T { transmute(value) }

pub fn fail_with_value<M: Any + Send>(value: M) -> ! {
    let message = message_of(&value);
    fail_with(message, box value as ~Any:Send)
}

fn message_of<M>(value: &M) -> ~str {
    if type_id::<M>() == type_id::<&'static str>() {
        str_to_owned(*transmute::<&M, &&'static str>(value))
    } else if type_id::<M>() == type_id::<~str>() {
        str_to_owned(*transmute::<&M, &~str>(value))
    } else {
        str_to_owned("~Any")
    }
}

pub fn fail_formatted(message: &fmt::Arguments) -> ! { fail(fmt::format(message)) }

pub fn fail_assertion(condition: &str) -> ! { fail(str_concat("assertion failed: ", condition)) }

pub fn fail_unequal<L: fmt::Show, R: fmt::Show>(left: &L, right: &R) -> ! {
    fail!("assertion failed: `(left == right) && (right == left)` (left: `{}`, right: `{}`)", *left, *right)
}

pub fn begin_unwind<M: Any + Send>(value: M, _file: &'static str, _line: uint) -> ! { fail_with_value(value) }

pub fn begin_unwind_fmt(message: &fmt::Arguments, _file: &'static str, _line: uint) -> ! { fail_formatted(message) }
