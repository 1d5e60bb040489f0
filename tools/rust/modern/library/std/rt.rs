// What the compiler and the macros call. Every program reaches this code, so it uses few generic functions.

mod c_library;
mod harness;

pub use self::harness::{TestCase, run_tests, test_case};
pub use crate::sys::output::print;

use crate::any::Any;
use crate::fmt::Debug;
use crate::panic::{Location, panic_any};
use crate::process::Termination;
use crate::sys::state;
use core::intrinsics::catch_unwind;

struct Main<T> {
    function: fn() -> T,
    exit_code: i32,
}

unsafe fn call_main<T: Termination>(data: *mut u8) {
    let main = unsafe { &mut *(data as *mut Main<T>) };
    main.exit_code = T::report((main.function)()).0.0 as i32;
}

#[lang = "start"]
pub fn start<T: Termination>(main: fn() -> T) -> i32 {
    let mut main = Main { function: main, exit_code: 101 };
    unsafe { catch_unwind(call_main::<T>, &raw mut main as *mut u8) };
    state::drop_locals();
    main.exit_code
}

// It is `const` so that a constant may panic with a text before the 2021 edition too.
#[lang = "begin_panic"]
#[track_caller]
pub const fn begin_panic<M: Any + Send>(payload: M) -> ! {
    panic_any(payload)
}

#[track_caller]
pub fn print_debug(expression: &str, value: &dyn Debug) {
    eprintln!("[{}] {expression} = {value:#?}", Location::caller());
}
