//! Operations that the emitter provides. All are safe to call; where a comment says "unchecked", the caller makes sure.
//!
//! `N` stands for any integer type, `F` for any float type and `C` for any closure type without parameters.
//! Strings are immutable runs of UTF-8 bytes: copying, slicing and appending are cheap, converting to bytes is not.
//! A program declares only the blocks that it uses, which is why there are several.

extern "rust-intrinsic" {
    // Values and memory

    /// Gives up a value without running its destructors.
    pub fn forget<T>(value: T);
    /// Exchanges two values.
    pub fn swap<T>(left: &mut T, right: &mut T);
    /// Stores a value and gives back the old one.
    pub fn replace<T>(place: &mut T, value: T) -> T;
    /// A copy as the pre-2014 editions make it: deep through owned pointers, shared through managed ones.
    pub fn duplicate<T>(value: &T) -> T;
    /// A value that must be overwritten before it is read. Dropping it does nothing.
    pub fn uninitialized<T>() -> T;
    /// Zeroes, null pointers and first variants. Dropping it does nothing.
    pub fn zeroed<T>() -> T;
    /// Converts between numbers, or unpadded aggregates of them; between types that differ only in mutability,
    /// lifetimes or function sigils; between thin pointers of any sigil, and between those and `uint`; between a struct
    /// of one field and that field; between strings and byte vectors or slices; and between a slice and a
    /// pointer with a length. Anything else is unsupported when it is reached.
    pub fn transmute<T, U>(value: T) -> U;
    /// The same value under another type, with which it can only be stored, copied and turned back (unchecked).
    /// Neither type may have a destructor.
    pub fn disguise<T, U>(value: T) -> U;
    /// The pointer that a trait object `P` was made from. `Q` must be its type (unchecked).
    pub fn object_pointer<P, Q>(object: P) -> Q;
}

extern "rust-intrinsic" {
    // Types

    /// Whether it is an integer, a character, a boolean or a string. Only the branch that an `if` on this takes is compiled.
    pub fn has_plain_text<T>() -> bool;
    /// What `{}` prints for such a value.
    pub fn plain_text<T>(value: &T) -> ~str;
    /// The size in bytes on 64-bit Linux.
    pub fn size_of<T>() -> uint;
    /// The alignment in bytes on 64-bit Linux.
    pub fn align_of<T>() -> uint;
    /// A number that no other type of the program has.
    pub fn type_id<T>() -> u64;
    /// The type as the program's edition writes it.
    pub fn type_name<T>() -> &'static str;
    /// Whether dropping a value of the type can run a destructor.
    pub fn needs_drop<T>() -> bool;
    /// What `{:?}` and `%?` print in the program's edition.
    pub fn repr<T>(value: &T) -> ~str;
    /// -1, 0 or 1 by the pre-2014 structural order; 2 if a NaN leaves the values unordered.
    pub fn compare<T>(left: &T, right: &T) -> int;
    /// A 32-bit hash that agrees with `compare`. Quick for integers and strings.
    pub fn hash<T>(value: &T) -> u32;
}

extern "rust-intrinsic" {
    // Raw pointers. `as` converts among them and to and from integers, and `==` and `<` compare them.

    /// The null pointer.
    pub fn null<T>() -> *mut T;
    /// Moves by whole elements, within the vector that the pointer came from.
    pub fn offset<T>(pointer: *T, count: int) -> *T;
    /// Copies the bits out, and leaves the original as it is.
    pub fn read<T>(pointer: *T) -> T;
    /// Stores a value without dropping the old one.
    pub fn write<T>(pointer: *mut T, value: T);
    /// Runs the destructors of what the pointer points to.
    pub fn drop_in_place<T>(pointer: *mut T);
    /// Whether two references are to the same place.
    pub fn same_place<T>(left: &T, right: &T) -> bool;
}

extern "rust-intrinsic" {
    // Vectors and slices. Indexing is built in, and checks its bounds.

    /// The number of elements.
    pub fn slice_len<T>(slice: &[T]) -> uint;
    /// The number of elements or bytes of any `V` that points to a vector or string, whatever its mutability.
    pub fn length_of<V>(sequence: &V) -> uint;
    /// The elements from `start` up to `end` (unchecked).
    pub fn subslice<'a, T>(slice: &'a [T], start: uint, end: uint) -> &'a [T];
    /// Like `subslice`.
    pub fn subslice_mut<'a, T>(slice: &'a mut [T], start: uint, end: uint) -> &'a mut [T];
    /// A reference to one element (unchecked).
    pub fn element<'a, T>(slice: &'a [T], index: uint) -> &'a T;
    /// Like `element`. The result's lifetime is free, which is what a mutable iterator needs.
    pub fn element_mut<'a, T>(slice: &mut [T], index: uint) -> &'a mut T;
    /// Exchanges two elements (unchecked).
    pub fn slice_swap<T>(slice: &mut [T], left: uint, right: uint);
    /// A pointer to the first element, which `offset` can move.
    pub fn slice_pointer<T>(slice: &[T]) -> *T;
    /// The slice of `length` elements that starts at a pointer.
    pub fn slice_from_pointer<'a, T>(pointer: *T, length: uint) -> &'a mut [T];
    /// Adds an element at the end.
    pub fn vec_push<T>(vector: &mut ~[T], value: T);
    /// Prepares for `count` more elements, and gives the index of the first. Until `vec_put` has set each of them in
    /// turn, the length is unspecified and the vector may only be dropped.
    pub fn vec_make_room<T>(vector: &mut ~[T], count: uint) -> uint;
    /// Sets the next element that `vec_make_room` prepared for.
    pub fn vec_put<T>(vector: &mut ~[T], index: uint, value: T);
    /// Removes the last element (unchecked).
    pub fn vec_pop<T>(vector: &mut ~[T]) -> T;
    /// Adds an element before `index` (unchecked).
    pub fn vec_insert<T>(vector: &mut ~[T], index: uint, value: T);
    /// Removes the element at `index` (unchecked).
    pub fn vec_remove<T>(vector: &mut ~[T], index: uint) -> T;
    /// Moves all of `other` to the end.
    pub fn vec_append<T>(vector: &mut ~[T], other: ~[T]);
    /// Removes the elements from `start` on, and gives them back (unchecked).
    pub fn vec_split_off<T>(vector: &mut ~[T], start: uint) -> ~[T];
    /// Moves an element out and leaves an uninitialised one, which is not dropped (unchecked).
    pub fn vec_take<T>(vector: &mut ~[T], index: uint) -> T;
    /// Cuts off elements without dropping them, or adds those that a pointer has written past the end.
    pub fn vec_set_len<T>(vector: &mut ~[T], length: uint);
    /// Lets pointers into the vector reach past its end, up to a capacity.
    pub fn vec_allow_spare<T>(vector: &mut ~[T], capacity: uint);
    /// Stops the program if a vector of this length is beyond the interpreter's memory limit.
    pub fn check_allocation(length: uint);
    /// Moves the elements into a managed vector; `M` is `@[T]`.
    pub fn vec_to_managed<T, M>(vector: ~[T]) -> M;
}

extern "rust-intrinsic" {
    // Strings. Positions count bytes. `s[i]` is built in, and checks its bounds.

    /// The number of bytes.
    pub fn str_len(text: &str) -> uint;
    /// One byte (unchecked).
    pub fn str_byte(text: &str, index: uint) -> u8;
    /// The character that starts at `index` (unchecked).
    pub fn str_char_at(text: &str, index: uint) -> char;
    /// The bytes from `start` up to `end` (unchecked).
    pub fn str_slice<'a>(text: &'a str, start: uint, end: uint) -> &'a str;
    /// An owned copy.
    pub fn str_to_owned(text: &str) -> ~str;
    /// One string followed by another.
    pub fn str_concat(left: &str, right: &str) -> ~str;
    /// Appends a string.
    pub fn str_push(text: &mut ~str, suffix: &str);
    /// Appends a character.
    pub fn str_push_char(text: &mut ~str, character: char);
    /// Appends one byte, valid or not.
    pub fn str_push_byte(text: &mut ~str, byte: u8);
    /// A string of one character.
    pub fn str_from_char(character: char) -> ~str;
    /// The string `count` times over.
    pub fn str_repeat(text: &str, count: uint) -> ~str;
    /// Whether the bytes are the same.
    pub fn str_equal(left: &str, right: &str) -> bool;
    /// -1, 0 or 1, by bytes.
    pub fn str_compare(left: &str, right: &str) -> int;
    /// The first position of `needle` at or after `start`, or -1.
    pub fn str_find(text: &str, needle: &str, start: uint) -> int;
    /// The last position of `needle`, or -1.
    pub fn str_rfind(text: &str, needle: &str) -> int;
    /// The bytes, to read. Takes time in proportion to the length, unless the same string was the last one asked for.
    pub fn str_as_bytes<'a>(text: &'a str) -> &'a [u8];
    /// A vector of the bytes.
    pub fn str_to_bytes(text: &str) -> ~[u8];
    /// A string of the bytes, valid or not.
    pub fn str_from_bytes(bytes: &[u8]) -> ~str;
    /// Like `str_from_bytes`.
    pub fn str_view_bytes<'a>(bytes: &'a [u8]) -> &'a str;
    /// Whether the bytes are well-formed UTF-8.
    pub fn str_is_utf8(text: &str) -> bool;
}

extern "rust-intrinsic" {
    // Characters

    /// The character of a code point (unchecked).
    pub fn char_from_u32(code: u32) -> char;
    /// Whether it has a Unicode property or general category, such as "Alphabetic", "White_Space", "XID_Start" or "Nd".
    pub fn char_has_property(character: char, property: &str) -> bool;
    /// The upper case, where that is one character; else the character itself.
    pub fn char_to_upper(character: char) -> char;
    /// The lower case, where that is one character; else the character itself.
    pub fn char_to_lower(character: char) -> char;
}

extern "rust-intrinsic" {
    // Integers. The operators wrap around.

    /// The number of bits that are set.
    pub fn count_ones<N>(value: N) -> N;
    /// The number of clear bits above the highest set one.
    pub fn leading_zeros<N>(value: N) -> N;
    /// The number of clear bits below the lowest set one.
    pub fn trailing_zeros<N>(value: N) -> N;
    /// The bytes in the opposite order.
    pub fn swap_bytes<N>(value: N) -> N;
    /// Whether the true sum is out of the type's range.
    pub fn add_overflows<N>(left: N, right: N) -> bool;
    /// Whether the true difference is out of the type's range.
    pub fn sub_overflows<N>(left: N, right: N) -> bool;
    /// Whether the true product is out of the type's range.
    pub fn mul_overflows<N>(left: N, right: N) -> bool;
    /// Lower-case digits in a radix from 2 to 36, after a `-` if negative.
    pub fn integer_text<N>(value: N, radix: uint) -> ~str;
}

extern "rust-intrinsic" {
    // Floats

    /// The function of C's maths library that a string literal names: sqrt, cbrt, exp, exp2, expm1, log, log2, log10,
    /// log1p, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh, floor, ceil, trunc, round, fabs.
    pub fn math<F>(name: &'static str, value: F) -> F;
    /// Like `math`, for pow, atan2, hypot, fmin, fmax, fdim, copysign, nextafter and ldexp.
    pub fn math2<F>(name: &'static str, left: F, right: F) -> F;
    /// The exact value, rounded half to even to `decimals` places, as C's `%.*f` prints it. Only for finite values.
    pub fn float_fixed(value: f64, decimals: uint) -> ~str;
    /// A float that is not negative, with the digits that 2014 gave it: between `fewest` and `most` after the point.
    pub fn float_positional<F>(magnitude: F, radix: uint, fewest: uint, most: uint) -> ~str;
    /// The nearest float to decimal text such as `-1.5e3`, or NaN if the text is not of that form.
    pub fn float_parse(text: &str) -> f64;
}

extern "rust-intrinsic" {
    // The host

    /// Writes to standard output. A character may be split between calls.
    pub fn write_stdout(text: &str);
    /// Writes to standard error.
    pub fn write_stderr(text: &str);
    /// The program's name, then its arguments.
    pub fn arguments() -> ~[~str];
    /// The names and values of the environment that the program started with.
    pub fn environment() -> ~[(~str, ~str)];
    /// Nanoseconds since 1970: the host's clock plus all the time that sleeping has skipped. It never goes back.
    pub fn clock_nanoseconds() -> u64;
    /// The next number of the host's seeded sequence.
    pub fn random_u32() -> u32;
    /// Sets the status that the program ends with if it does not fail.
    pub fn set_exit_status(status: int);
    /// The highest level that `RUST_LOG` lets through for a module path such as `main::parser`.
    pub fn log_level(module: &str) -> u32;
    /// Switches the output of the pre-2014 `log` on or off.
    pub fn set_log_console(is_on: bool);
}

extern "rust-intrinsic" {
    // Ending. Each is reported at the innermost place in the program's own code.

    /// Fails the current task: prints the edition's line and unwinds.
    pub fn fail(message: &str) -> !;
    /// Like `fail`, with a value for `task_take_payload`. All payloads of a program have one type.
    pub fn fail_with<P>(message: &str, payload: P) -> !;
    /// Ends the whole program as a failure, without unwinding.
    pub fn abort(message: &str) -> !;
    /// Ends the program with the outcome `unsupported`; `feature` completes "does not support …".
    pub fn unsupported(feature: &str) -> !;
}

extern "rust-intrinsic" {
    // Tasks. They switch only in `task_block`, `task_yield`, `task_sleep` and `task_join`, which make every caller
    // slower, and so should stay out of code that does not need them. A killed task fails in the next of these.
    // The program ends when all tasks have; if the rest are all blocked, that is a deadlock.

    /// Queues a new task that calls the closure and then drops it. Gives its id, which is never 0.
    pub fn task_spawn<C>(body: C) -> uint;
    /// The id of the running task. The main task's is 1.
    pub fn task_current() -> uint;
    /// Names a task, for the line that its failure prints.
    pub fn task_set_name(task: uint, name: &str);
    /// Has the failure of `task` kill `supervisor`, or with 0 nobody, which is how a task starts. Up to 2012-07
    /// the main task's failure kills every task.
    pub fn task_set_supervisor(task: uint, supervisor: uint);
    /// Makes a task fail, waking it if need be.
    pub fn task_kill(task: uint);
    /// Puts off kills of the running task, or allows them again. Calls nest.
    pub fn task_set_killable(is_killable: bool);
    /// Calls the closure in `task` after its body has ended or unwound, when `task_failing` tells which.
    pub fn task_at_exit<C>(task: uint, action: C);
    /// Waits for `task_wake`; call it in a loop. `reason` completes "waiting …" in the report of a deadlock.
    pub fn task_block(reason: &str);
    /// Makes a blocked task runnable. Does nothing to any other.
    pub fn task_wake(task: uint);
    /// Lets the other runnable tasks have a turn. Anything that a program may poll in a loop should call it.
    pub fn task_yield();
    /// Waits on a virtual clock, which jumps ahead when no task has anything else to do.
    pub fn task_sleep(nanoseconds: u64);
    /// Waits until a task has ended, and tells whether it succeeded.
    pub fn task_join(task: uint) -> bool;
    /// Whether a task has ended.
    pub fn task_has_ended(task: uint) -> bool;
    /// Whether the running task has failed, and so is unwinding.
    pub fn task_failing() -> bool;
    /// The message that a task failed with.
    pub fn task_message(task: uint) -> ~str;
    /// Whether a task failed through `fail_with`, and its payload is still there.
    pub fn task_has_payload(task: uint) -> bool;
    /// Takes the payload (unchecked).
    pub fn task_take_payload<P>(task: uint) -> P;
}
