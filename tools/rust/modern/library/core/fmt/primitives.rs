// Formatting of the primitive types other than numbers.

use super::{
    Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp, UpperHex, Write, rt,
};
use crate::char::{EscapeDebug, Quote};
use crate::intrinsics::pointer_metadata;
use crate::marker::FnPtr;

macro_rules! format_referent {
    ($($format:ident)*) => {$(
        impl<T: ?Sized + $format> $format for &T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                <T as $format>::fmt(*self, f)
            }
        }

        impl<T: ?Sized + $format> $format for &mut T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                <T as $format>::fmt(&**self, f)
            }
        }
    )*};
}

format_referent!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);

impl Debug for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Display for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result {
        *self
    }
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("()")
    }
}

impl Debug for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

impl Display for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(if *self { "true" } else { "false" })
    }
}

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self)
    }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("\"")?;
        for c in self.chars() {
            Display::fmt(&EscapeDebug::new(c, Quote::Double, true), f)?;
        }
        f.write_str("\"")
    }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad(self.encode_utf8(&mut [0; 4]))
    }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_char('\'')?;
        Display::fmt(&EscapeDebug::new(*self, Quote::Single, true), f)?;
        f.write_char('\'')
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.debug_list().entries(self).finish()
    }
}

fn format_address(address: usize, f: &mut Formatter<'_>) -> Result {
    let mut options = f.options;
    if f.alternate() {
        if !f.has_flag(rt::HAS_WIDTH) {
            options.width = 18;
        }
        options.flags |= rt::ZERO_PAD | rt::HAS_WIDTH;
    }
    options.flags |= rt::ALTERNATE;
    LowerHex::fmt(&address, &mut Formatter { options, output: f.output })
}

impl<T: ?Sized> Pointer for *const T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if size_of::<Self>() == size_of::<usize>() {
            return format_address(self.addr(), f);
        }
        f.debug_struct_fields("Pointer", &["addr", "metadata"], &[&self.cast::<()>(), &pointer_metadata(*self)])
    }
}

macro_rules! format_as_const_pointer {
    ($format:ident for $t:ty) => {
        impl<T: ?Sized> $format for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                Pointer::fmt(&(*self as *const T), f)
            }
        }
    };
}

format_as_const_pointer!(Pointer for *mut T);
format_as_const_pointer!(Pointer for &T);
format_as_const_pointer!(Pointer for &mut T);
format_as_const_pointer!(Debug for *const T);
format_as_const_pointer!(Debug for *mut T);

impl<F: FnPtr> Pointer for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        format_address(crate::ptr::function_address(*self), f)
    }
}

impl<F: FnPtr> Debug for F {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Pointer::fmt(self, f)
    }
}
