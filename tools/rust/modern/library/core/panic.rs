use crate::fmt::{self, Arguments, Debug, Display, Formatter};
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::ptr::{NonNull, Unique};
use crate::task::{Context, Poll};

#[lang = "panic_location"]
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location<'a> {
    file: &'a str,
    line: u32,
    column: u32,
}

impl<'a> Location<'a> {
    #[track_caller]
    pub const fn caller() -> &'static Location<'static> {
        crate::intrinsics::caller_location()
    }

    pub const fn file(&self) -> &'a str {
        self.file
    }

    pub const fn line(&self) -> u32 {
        self.line
    }

    pub const fn column(&self) -> u32 {
        self.column
    }
}

impl Display for Location<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

#[derive(Debug)]
pub struct PanicInfo<'a> {
    pub(crate) message: &'a Arguments<'a>,
    pub(crate) location: &'a Location<'a>,
}

impl<'a> PanicInfo<'a> {
    pub fn message(&self) -> PanicMessage<'_> {
        PanicMessage(self.message)
    }

    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.location)
    }

    #[unstable]
    pub fn arguments(&self) -> Arguments<'a> {
        *self.message
    }
}

impl Display for PanicInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}:\n{}", self.location, self.message)
    }
}

pub struct PanicMessage<'a>(&'a Arguments<'a>);

impl PanicMessage<'_> {
    pub const fn as_str(&self) -> Option<&'static str> {
        self.0.as_str()
    }
}

impl Display for PanicMessage<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_fmt(*self.0)
    }
}

impl Debug for PanicMessage<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_fmt(*self.0)
    }
}

#[rustc_on_unimplemented = "the type `{Self}` may not be safely transferred across an unwind boundary"]
pub auto trait UnwindSafe {}

#[rustc_on_unimplemented = "the type `{Self}` may contain interior mutability, which is not unwind safe"]
pub auto trait RefUnwindSafe {}

impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for &T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for *const T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for *mut T {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for NonNull<T> {}
impl<T: ?Sized + UnwindSafe> UnwindSafe for Unique<T> {}
impl<T> UnwindSafe for AssertUnwindSafe<T> {}
impl<T> RefUnwindSafe for AssertUnwindSafe<T> {}

#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);

impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;

    extern "rust-call" fn call_once(self, _: ()) -> R {
        (self.0)()
    }
}

impl<F: Future> Future for AssertUnwindSafe<F> {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(unsafe { self.map_unchecked_mut(|this| &mut this.0) }, cx)
    }
}
