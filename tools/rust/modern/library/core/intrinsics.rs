// The functions that the compiler or the host provides. All else in the library is ordinary Rust.

use crate::fmt::{self, Write};
use crate::marker::Tuple;
use crate::panic::{Location, PanicInfo};

// Memory. Every access may be unaligned, and nothing is volatile or atomic, since threads take turns.

// The compiler checks that the sizes agree.
#[rustc_intrinsic]
pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;
// The sizes may differ: surplus bytes are dropped, and missing ones have no defined value.
#[rustc_intrinsic]
pub const unsafe fn transmute_unchecked<Src, Dst>(src: Src) -> Dst;
#[rustc_intrinsic]
pub const unsafe fn uninit<T>() -> T;
#[rustc_intrinsic]
pub const fn forget<T>(value: T);
#[rustc_intrinsic]
pub const unsafe fn read<T>(source: *const T) -> T;
#[rustc_intrinsic]
pub const unsafe fn write<T>(destination: *mut T, value: T);
// Counts are in elements, and the ranges may overlap.
#[rustc_intrinsic]
pub const unsafe fn copy<T>(source: *const T, destination: *mut T, count: usize);
#[rustc_intrinsic]
pub const unsafe fn write_bytes<T>(destination: *mut T, byte: u8, count: usize);
// Wraps around. The `_mut` form spares a cast.
#[rustc_intrinsic]
pub const fn offset<T>(pointer: *const T, count: isize) -> *const T;
#[rustc_intrinsic]
pub const fn offset_mut<T>(pointer: *mut T, count: isize) -> *mut T;
// Gives the address of new zeroed pages of 64 KiB, which follow the last ones directly, or 0 when memory is used up.
#[rustc_intrinsic]
pub fn memory_grow(pages: usize) -> usize;

// Moves out of `*function`, which may be a trait object, and calls it.
#[rustc_intrinsic]
pub unsafe fn call_once_in_place<F: ?Sized + FnOnce<A>, A: Tuple>(function: *mut F, args: A) -> F::Output;

// The sign of the result is that of the first difference.
pub const unsafe fn compare_bytes(left: *const u8, right: *const u8, count: usize) -> i32 {
    let count = count as isize;
    let mut index = 0isize;
    while wrapping_sub(count, index) >= 8
        && unsafe { read(offset(left, index) as *const u64) == read(offset(right, index) as *const u64) }
    {
        index = wrapping_add(index, 8);
    }
    while index < count {
        let difference = unsafe { wrapping_sub(*offset(left, index) as i32, *offset(right, index) as i32) };
        if difference != 0 {
            return difference;
        }
        index = wrapping_add(index, 1);
    }
    0
}

// Types. `drop_in_place` is a lang item, whose body the compiler replaces.

#[rustc_intrinsic]
pub const fn size_of<T>() -> usize;
#[rustc_intrinsic]
pub const fn align_of<T>() -> usize;
#[rustc_intrinsic]
pub const fn size_of_val<T: ?Sized>(value: *const T) -> usize;
#[rustc_intrinsic]
pub const fn align_of_val<T: ?Sized>(value: *const T) -> usize;
#[rustc_intrinsic]
pub const fn needs_drop<T: ?Sized>() -> bool;
#[rustc_intrinsic]
pub const fn type_id<T: ?Sized>() -> u64;
#[rustc_intrinsic]
pub const fn type_name<T: ?Sized>() -> &'static str;
// 0 for a type that is not an enum. Where a discriminant does not fit, all give their rank instead.
#[rustc_intrinsic]
pub const fn discriminant_value<T>(value: &T) -> isize;
// The length of a slice or `str`, the address of a vtable, or 0 for a thin pointer.
#[rustc_intrinsic]
pub const fn pointer_metadata<T: ?Sized>(pointer: *const T) -> usize;
// A thin pointer ignores `metadata`.
#[rustc_intrinsic]
pub const fn pointer_from_parts<T: ?Sized>(address: *const (), metadata: usize) -> *mut T;

// Integers: `T` is any integer type, the 128-bit ones included.

#[rustc_intrinsic]
pub const fn wrapping_add<T>(left: T, right: T) -> T;
#[rustc_intrinsic]
pub const fn wrapping_sub<T>(left: T, right: T) -> T;
#[rustc_intrinsic]
pub const fn wrapping_mul<T>(left: T, right: T) -> T;
#[rustc_intrinsic]
pub const fn add_with_overflow<T>(left: T, right: T) -> (T, bool);
#[rustc_intrinsic]
pub const fn sub_with_overflow<T>(left: T, right: T) -> (T, bool);
#[rustc_intrinsic]
pub const fn mul_with_overflow<T>(left: T, right: T) -> (T, bool);
// The divisor is not zero, and the division is not `MIN / -1`.
#[rustc_intrinsic]
pub const unsafe fn unchecked_div<T>(left: T, right: T) -> T;
#[rustc_intrinsic]
pub const unsafe fn unchecked_rem<T>(left: T, right: T) -> T;
// These three take `count` modulo the width.
#[rustc_intrinsic]
pub const fn wrapping_shl<T>(value: T, count: u32) -> T;
#[rustc_intrinsic]
pub const fn wrapping_shr<T>(value: T, count: u32) -> T;
#[rustc_intrinsic]
pub const fn rotate_left<T>(value: T, count: u32) -> T;
#[rustc_intrinsic]
pub const fn count_ones<T>(value: T) -> u32;
#[rustc_intrinsic]
pub const fn leading_zeros<T>(value: T) -> u32;
#[rustc_intrinsic]
pub const fn trailing_zeros<T>(value: T) -> u32;

// Floats: `T` is `f32` or `f64`.

#[rustc_intrinsic]
pub const fn float_sqrt<T>(value: T) -> T;
#[rustc_intrinsic]
pub const fn float_floor<T>(value: T) -> T;
#[rustc_intrinsic]
pub const fn float_ceil<T>(value: T) -> T;
#[rustc_intrinsic]
pub const fn float_trunc<T>(value: T) -> T;
#[rustc_intrinsic]
pub const fn float_round_ties_even<T>(value: T) -> T;
#[rustc_intrinsic]
pub const fn float_abs<T>(value: T) -> T;

// The host's mathematics, with C's special cases. An `f32` is widened, and its result narrowed.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Math {
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Exp,
    Exp2,
    ExpM1,
    Ln,
    Ln1p,
    Log2,
    Log10,
    Cbrt,
    Pow,
    Atan2,
    Hypot,
    Remainder,
}

// A function of one argument ignores `y`.
#[rustc_intrinsic]
pub const fn float_math(function: Math, x: f64, y: f64) -> f64;
// `x * y + z`, rounded once, to the precision of `f32` if `is_f32`.
#[rustc_intrinsic]
pub const fn float_mul_add(x: f64, y: f64, z: f64, is_f32: bool) -> f64;

// These two write the ASCII digits of a finite value above zero, without zeros at either end, and give their number.
// The value is `d.ddd × 10^exponent`. The shortest digits that read back as the value are at most 17.
#[rustc_intrinsic]
pub unsafe fn float_shortest_digits(value: f64, is_f32: bool, digits: *mut u8, exponent: *mut i32) -> usize;
// The exact expansion has at most 767 digits.
#[rustc_intrinsic]
pub unsafe fn float_exact_digits(value: f64, digits: *mut u8, exponent: *mut i32) -> usize;
// `text` is known to be digits with an optional point and exponent, and no sign. The result is rounded once.
#[rustc_intrinsic]
pub fn float_parse(text: &str, is_f32: bool) -> f64;

// Unicode, from the host's tables.

#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Unicode {
    Alphabetic,
    Lowercase,
    Uppercase,
    Numeric,
    Cased,
    CaseIgnorable,
    GraphemeExtend,
    // What `escape_debug` leaves alone.
    Printable,
}

#[rustc_intrinsic]
pub const fn unicode_has(property: Unicode, c: char) -> bool;
// Writes one to three characters, and gives their number.
#[rustc_intrinsic]
pub fn unicode_change_case(c: char, to_upper: bool, result: &mut [char; 3]) -> usize;

// Panics and endings.

// The compiler fills in the fields of `Location` named `file` (a `&str`), `line` and `column` (both `u32`).
#[rustc_intrinsic]
pub const fn caller_location() -> &'static Location<'static>;
// Calls std's function marked `#[lang = "panic_impl"]`. In a constant it is error E0080.
#[rustc_intrinsic]
pub const fn panic_impl(info: &PanicInfo<'_>) -> !;

// The constant evaluator takes what is written as the message of its error.
#[lang = "const_panic"]
fn const_panic(info: &PanicInfo<'_>) -> ! {
    struct Message;
    impl Write for Message {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            write_output(2, text.as_bytes());
            Ok(())
        }
    }
    let _ = fmt::write(&mut Message, *info.message);
    abort()
}

// The library keeps the payload.
#[rustc_intrinsic]
pub fn begin_unwind() -> !;
// Calls `function(data)`, and tells whether it unwound.
#[rustc_intrinsic]
pub unsafe fn catch_unwind(function: unsafe fn(*mut u8), data: *mut u8) -> bool;
// Each panic reports itself. If the program then aborts or exits with 101, the last report of the main thread, or else
// the last of all, is its failure. It prints nothing.
#[rustc_intrinsic]
pub fn report_panic(message: &str, file: &str, line: u32, column: u32);
#[rustc_intrinsic]
pub fn exit(code: i32) -> !;
#[rustc_intrinsic]
pub const fn abort() -> !;
#[rustc_intrinsic]
pub const unsafe fn unreachable() -> !;
// `feature` completes the sentence "The bundled compiler does not support …".
#[rustc_intrinsic]
pub fn unsupported(feature: &str) -> !;

// The sandbox.

// `stream` is 1 for standard output and 2 for standard error. The host buffers, so the library need not.
#[rustc_intrinsic]
pub fn write_output(stream: u32, bytes: &[u8]);
// Gives the number of bytes read, which is 0 at the end.
#[rustc_intrinsic]
pub fn read_input(buffer: &mut [u8]) -> usize;

#[derive(Clone, Copy)]
#[repr(u32)]
pub enum HostList {
    Arguments,
    VariableNames,
    VariableValues,
    // The files that the working folder starts with. The library keeps the folder in memory from then on.
    FilePaths,
    FileContents,
}

#[rustc_intrinsic]
pub fn host_list_len(list: HostList) -> usize;
// Copies as much of an entry as fits, and gives its full length.
#[rustc_intrinsic]
pub fn host_list_read(list: HostList, index: usize, buffer: &mut [u8]) -> usize;
// Nanoseconds since 1970, with the time that sleeping has skipped. It rises with every call.
#[rustc_intrinsic]
pub fn clock_nanos() -> u64;
#[rustc_intrinsic]
pub fn random_seed() -> u64;

// Threads take turns: another one runs only during `thread_wait`, `thread_yield` and `thread_preempt`.

// The new thread runs `function(data)`, which must not unwind, on the given stack. Gives its number, counting from 1.
// The stack is in use until `function` has returned. The program ends when the main thread does.
#[rustc_intrinsic]
pub unsafe fn thread_spawn(function: unsafe fn(*mut u8), data: *mut u8, stack: *mut u8, stack_size: usize) -> usize;
// 0 on the main thread. The library finds its thread-locals by it.
#[rustc_intrinsic]
pub fn thread_id() -> usize;
// Blocks until `thread_wake(key, …)` (true) or the timeout (false), and never wakes for no reason. `u64::MAX` waits for
// ever. When all threads are blocked, the clock skips to the first timeout, and without one it is a deadlock.
#[rustc_intrinsic]
pub fn thread_wait(key: usize, timeout_nanos: u64) -> bool;
// Wakes at most `count` waiters, the earliest first, and gives their number.
#[rustc_intrinsic]
pub fn thread_wake(key: usize, count: usize) -> usize;
#[rustc_intrinsic]
pub fn thread_yield();
// Yields now and then. Whatever a program may poll in a loop calls it first: an atomic load, swap or exchange, a lock,
// `try_recv`, `is_finished`, `spin_loop`.
#[rustc_intrinsic]
pub fn thread_preempt();
