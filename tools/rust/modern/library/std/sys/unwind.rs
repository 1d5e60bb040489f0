// Raising and catching panics. The compiler unwinds the stack, and the payload waits here meanwhile.

use super::output::print;
use super::state;
use crate::any::Any;
use crate::fmt;
use crate::mem::ManuallyDrop;
use alloc::heap;
use core::intrinsics::{abort, begin_unwind, catch_unwind, read, report_panic, thread_id, transmute, uninit, write};
use core::panic::{Location, PanicInfo};

// A text is boxed only when a program asks for the payload, which spares most programs the code for that.
pub enum Payload {
    Literal(&'static str),
    Formatted(String),
    Boxed(Box<dyn Any + Send>, fn(&(dyn Any + Send)) -> Option<&str>),
}

pub fn text_of(payload: &(dyn Any + Send)) -> Option<&str> {
    match payload.downcast_ref::<&'static str>() {
        Some(text) => Some(*text),
        None => payload.downcast_ref::<String>().map(String::as_str),
    }
}

impl Payload {
    pub fn boxed(payload: Box<dyn Any + Send>) -> Payload {
        Payload::Boxed(payload, text_of)
    }

    pub fn text(&self) -> Option<&str> {
        match self {
            Payload::Literal(text) => Some(*text),
            Payload::Formatted(text) => Some(text.as_str()),
            Payload::Boxed(payload, text_of) => (*text_of)(&**payload),
        }
    }

    pub fn as_any(&self) -> &(dyn Any + Send) {
        match self {
            Payload::Literal(text) => text,
            Payload::Formatted(text) => text,
            Payload::Boxed(payload, _) => &**payload,
        }
    }

    pub fn into_box(self) -> Box<dyn Any + Send> {
        match self {
            Payload::Literal(text) => Box::new(text),
            Payload::Formatted(text) => Box::new(text),
            Payload::Boxed(payload, _) => payload,
        }
    }
}

pub struct Panic {
    pub payload: Payload,
    pub location: &'static Location<'static>,
}

impl Panic {
    fn message(&self) -> &str {
        match self.payload.text() {
            Some(text) => text,
            None => "Box<dyn Any>",
        }
    }

    pub fn report(&self) {
        report_panic(self.message(), self.location.file(), self.location.line(), self.location.column())
    }
}

// A destructor may raise and catch a panic while another one unwinds, so they form a stack.
pub struct InFlight {
    panic: Panic,
    outer: *mut InFlight,
    is_in_hook: bool,
}

pub static mut HOOK: fn(&Panic) = default_hook;
static mut HAS_MENTIONED_BACKTRACE: bool = false;

pub fn print_panic(message: &str, location: &Location<'_>) {
    let name = match state::current().name {
        Some(name) => name,
        None => "<unnamed>",
    };
    let (file, line, column) = (location.file(), location.line() as usize, location.column() as usize);
    print(2, format_args!("\nthread '{name}' ({}) panicked at {file}:{line}:{column}:\n{message}\n", thread_id() + 1));
    unsafe {
        if !HAS_MENTIONED_BACKTRACE {
            print(2, format_args!("note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace\n"));
        }
        HAS_MENTIONED_BACKTRACE = true;
    }
}

pub fn default_hook(panic: &Panic) {
    print_panic(panic.message(), panic.location)
}

pub fn is_panicking() -> bool {
    state::current().panics as usize != 0
}

pub fn raise(payload: Payload, location: &'static Location<'static>, calls_hook: bool) -> ! {
    unsafe {
        let payload = ManuallyDrop::new(payload);
        let outer = state::current().panics;
        let flight = heap::allocate(size_of::<InFlight>(), 8) as *mut InFlight;
        write(flight, InFlight { panic: Panic { payload: transmute(payload), location }, outer, is_in_hook: true });
        state::current().panics = flight;
        if calls_hook {
            (*flight).panic.report();
        }
        if outer as usize != 0 && (*outer).is_in_hook {
            abort();
        }
        if calls_hook {
            HOOK(&(*flight).panic);
        }
        (*flight).is_in_hook = false;
    }
    begin_unwind()
}

#[lang = "panic_impl"]
fn panic_impl(info: &PanicInfo<'_>) -> ! {
    let location: &'static Location<'static> = unsafe { transmute(info.location()) };
    let payload = match info.message().as_str() {
        Some(text) => Payload::Literal(text),
        None => Payload::Formatted(fmt::format(info.arguments())),
    };
    raise(payload, location, true)
}

fn take_panic() -> Panic {
    let flight = state::current().panics;
    unsafe {
        let InFlight { panic, outer, .. } = read(flight);
        heap::free(flight as *mut u8, size_of::<InFlight>());
        state::current().panics = outer;
        panic
    }
}
union Call<F, R> {
    function: ManuallyDrop<F>,
    result: ManuallyDrop<R>,
}

unsafe fn call<F: FnOnce() -> R, R>(data: *mut u8) {
    unsafe { write(data as *mut R, read(data as *const F)()) }
}

pub fn catch<F: FnOnce() -> R, R>(function: F) -> Result<R, Panic> {
    unsafe {
        let mut slot = uninit::<Call<F, R>>();
        write(&raw mut slot as *mut F, function);
        if catch_unwind(call::<F, R>, &raw mut slot as *mut u8) {
            Err(take_panic())
        } else {
            Ok(read(&raw const slot as *const R))
        }
    }
}
