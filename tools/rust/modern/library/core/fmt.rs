// `write` walks the template that `format_args!` made (see `rt`), and calls each argument's trait with a `Formatter`
// that holds the placeholder's options. The submodules implement those traits for the primitive types.

use self::rt::Argument;

mod builders;
mod float;
mod formatter;
mod integer;
mod primitives;
#[unstable]
pub mod rt;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use self::formatter::{Alignment, Formatter};

pub(crate) mod macros {
    #[rustc_builtin_macro]
    macro_rules! Debug {
        () => {};
    }
}

pub use self::macros::Debug;

pub type Result = crate::result::Result<(), Error>;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("an error occurred when formatting an argument")
    }
}

#[rustc_on_unimplemented = "`{Self}` doesn't implement `Debug`"]
pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

#[rustc_on_unimplemented = "`{Self}` doesn't implement `std::fmt::Display`"]
pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

macro_rules! format_traits {
    ($($name:ident)*) => {$(
        pub trait $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result;
        }
    )*};
}

format_traits!(Binary Octal LowerHex UpperHex LowerExp UpperExp Pointer);

pub trait Write {
    fn write_str(&mut self, s: &str) -> Result;

    fn write_char(&mut self, c: char) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        write(&mut &mut *self, args)
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result {
        W::write_str(&mut **self, s)
    }

    fn write_char(&mut self, c: char) -> Result {
        W::write_char(&mut **self, c)
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        W::write_fmt(&mut **self, args)
    }
}

#[lang = "format_arguments"]
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    #[unstable]
    pub template: &'static [u8],
    #[unstable]
    pub arguments: &'a [Argument<'a>],
}

impl !Send for Arguments<'_> {}
impl !Sync for Arguments<'_> {}

impl Arguments<'_> {
    pub const fn as_str(&self) -> Option<&'static str> {
        if self.arguments.is_empty() { unsafe { Some(str::from_utf8_unchecked(self.template)) } } else { None }
    }
}

impl Display for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.output, *self)
    }
}

impl Debug for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write(f.output, *self)
    }
}

// Every program that prints compiles this function, so it reads the template through a pointer, with no checks.
pub fn write(output: &mut dyn Write, args: Arguments<'_>) -> Result {
    if let Some(text) = args.as_str() {
        return output.write_str(text);
    }
    let mut f = Formatter::new(output);
    let mut piece = args.template.as_ptr();
    let end = piece as usize + args.template.len();
    while (piece as usize) < end {
        unsafe {
            let number = *(piece.add(1) as *const u16) as usize;
            let rest = piece.add(3);
            let result = if *piece == rt::TEXT {
                piece = rest.add(number);
                f.output.write_str(str::from_utf8_unchecked(crate::slice::from_raw_parts(rest, number)))
            } else {
                let is_plain = *piece == rt::PLAIN;
                piece = if is_plain { rest } else { rest.add(10) };
                f.options = if is_plain { formatter::Options::PLAIN } else { read_options(rest, args.arguments) };
                (*args.arguments.as_ptr().add(number)).format(&mut f)
            };
            if let Err(_) = result {
                return result;
            }
        }
    }
    Ok(())
}

unsafe fn read_options(encoded: *const u8, arguments: &[Argument<'_>]) -> formatter::Options {
    let [flags, mut width, mut precision] = unsafe { *(encoded as *const [u16; 3]) };
    if flags & rt::WIDTH_IS_ARGUMENT != 0 {
        width = arguments[width as usize].as_count();
    }
    if flags & rt::PRECISION_IS_ARGUMENT != 0 {
        precision = arguments[precision as usize].as_count();
    }
    formatter::Options { flags, width, precision, fill: unsafe { *(encoded.add(6) as *const char) } }
}

pub struct FromFn<F>(F);

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}
