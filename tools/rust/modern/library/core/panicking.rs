// What the panicking macros and the compiler's checks call.

use crate::fmt::rt::Argument;
use crate::fmt::{Arguments, Debug, Display};
use crate::intrinsics;
use crate::panic::PanicInfo;

#[track_caller]
#[inline(never)]
pub const fn panic_fmt(message: Arguments<'_>) -> ! {
    intrinsics::panic_impl(&PanicInfo { message: &message, location: intrinsics::caller_location() })
}

#[lang = "panic"]
#[track_caller]
#[inline(never)]
pub const fn panic(message: &'static str) -> ! {
    panic_fmt(Arguments { template: message.as_bytes(), arguments: &[] })
}

#[track_caller]
pub const fn panic_str(message: &str) -> ! {
    panic_display(&message)
}

#[track_caller]
#[inline(never)]
pub const fn panic_display<T: Display>(value: &T) -> ! {
    panic_fmt(Arguments { template: &[crate::fmt::rt::PLAIN, 0, 0], arguments: &[Argument::new(value, T::fmt)] })
}

#[track_caller]
#[inline(never)]
pub const fn panic_with_prefix(prefix: &str, message: Arguments<'_>) -> ! {
    panic_joined(&[
        Argument::new(&prefix, Display::fmt),
        Argument::new(&": ", Display::fmt),
        Argument::new(&message, Display::fmt),
    ])
}

#[lang = "panic_bounds_check"]
#[track_caller]
#[inline(never)]
pub fn panic_bounds_check(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

// A `const fn` may not use `format_args!` with arguments, so it gives the pieces of its message to this.
#[track_caller]
pub(crate) const fn panic_joined(pieces: &[Argument<'_>]) -> ! {
    panic_display(&Joined(pieces))
}

pub(crate) const fn piece<T: Display>(value: &T) -> Argument<'_> {
    Argument::new(value, T::fmt)
}

struct Joined<'a>(&'a [Argument<'a>]);

impl Display for Joined<'_> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        for piece in self.0 {
            piece.format(f)?;
        }
        Ok(())
    }
}

#[track_caller]
pub fn assert_failed<T: Debug + ?Sized, U: Debug + ?Sized>(operator: &str, left: &T, right: &U) -> ! {
    comparison_failed(operator, &left, &right, format_args!(""))
}

#[track_caller]
pub fn assert_failed_with<T: Debug + ?Sized, U: Debug + ?Sized>(
    operator: &str,
    left: &T,
    right: &U,
    message: Arguments<'_>,
) -> ! {
    comparison_failed(operator, &left, &right, format_args!(": {message}"))
}

#[track_caller]
#[inline(never)]
fn comparison_failed(operator: &str, left: &dyn Debug, right: &dyn Debug, detail: Arguments<'_>) -> ! {
    panic!("assertion `left {operator} right` failed{detail}\n  left: {left:?}\n right: {right:?}")
}
