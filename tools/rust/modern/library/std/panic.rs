pub use core::panic::{AssertUnwindSafe, Location, RefUnwindSafe, UnwindSafe};

use crate::any::Any;
use crate::fmt::{self, Display, Formatter};
use crate::sys::unwind::{self, Panic, Payload};

#[derive(Debug)]
pub struct PanicHookInfo<'a> {
    payload: &'a (dyn Any + Send),
    location: &'a Location<'a>,
}

#[deprecated]
pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl<'a> PanicHookInfo<'a> {
    pub fn payload(&self) -> &(dyn Any + Send) {
        self.payload
    }

    pub fn payload_as_str(&self) -> Option<&str> {
        unwind::text_of(self.payload)
    }

    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.location)
    }
}

impl Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}", self.location)?;
        match self.payload_as_str() {
            Some(text) => write!(f, ":\n{text}"),
            None => Ok(()),
        }
    }
}

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>;

static mut CUSTOM_HOOK: Option<Hook> = None;

fn call_custom_hook(panic: &Panic) {
    match unsafe { &*&raw const CUSTOM_HOOK } {
        Some(hook) => hook(&PanicHookInfo { payload: panic.payload.as_any(), location: panic.location }),
        None => unwind::default_hook(panic),
    }
}

fn default_hook(info: &PanicHookInfo<'_>) {
    unwind::print_panic(info.payload_as_str().unwrap_or("Box<dyn Any>"), info.location)
}

fn replace_hook(hook: Option<Hook>) -> Option<Hook> {
    assert!(!unwind::is_panicking(), "cannot modify the panic hook from a panicking thread");
    unsafe {
        unwind::HOOK = call_custom_hook;
        core::ptr::replace(&raw mut CUSTOM_HOOK, hook)
    }
}

pub fn set_hook(hook: Hook) {
    replace_hook(Some(hook));
}

pub fn take_hook() -> Hook {
    match replace_hook(None) {
        Some(hook) => hook,
        None => Box::new(default_hook),
    }
}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> Result<R, Box<dyn Any + Send>> {
    match unwind::catch(f) {
        Ok(value) => Ok(value),
        Err(panic) => Err(panic.payload.into_box()),
    }
}

#[track_caller]
pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! {
    unwind::raise(Payload::boxed(Box::new(msg)), Location::caller(), true)
}

pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    unwind::raise(Payload::boxed(payload), Location::caller(), false)
}
