// What `format_args!` expands to:
//
//     Arguments { template: b"…", arguments: &[Argument::display(&a), Argument::debug(&b), Argument::count(&width)] }
//
// Without arguments, the template is the text itself. Otherwise it is a series of pieces, whose numbers are
// little-endian:
//
//     TEXT         length: u16, then that many bytes of whole characters
//     PLAIN        argument: u16
//     FORMATTED    argument: u16, flags: u16, width: u16, precision: u16, fill: u32

use super::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Pointer, Result, UpperExp, UpperHex};
use crate::intrinsics::transmute;
use crate::marker::PhantomData;

pub(super) const TEXT: u8 = 0;
pub(crate) const PLAIN: u8 = 1;

// The two lowest bits of the flags give the alignment: 0 for none, then left, center and right.
pub(super) const ALIGNMENT: u16 = 3;
pub(super) const PLUS: u16 = 4;
pub(super) const MINUS: u16 = 8;
pub(super) const ALTERNATE: u16 = 16;
pub(super) const ZERO_PAD: u16 = 32;
pub(super) const DEBUG_LOWER_HEX: u16 = 64;
pub(super) const DEBUG_UPPER_HEX: u16 = 128;
pub(super) const HAS_WIDTH: u16 = 256;
pub(super) const HAS_PRECISION: u16 = 512;
// With one of these, beside the flag above, the number is the index of a `count` argument.
pub(super) const WIDTH_IS_ARGUMENT: u16 = 1024;
pub(super) const PRECISION_IS_ARGUMENT: u16 = 2048;

#[derive(Clone, Copy)]
pub struct Argument<'a> {
    value: *const (),
    function: fn(*const (), &mut Formatter<'_>) -> Result,
    lifetime: PhantomData<&'a ()>,
}

macro_rules! constructors {
    ($($name:ident $format:ident)*) => {$(
        #[inline]
        pub fn $name<T: $format>(value: &'a T) -> Self {
            Self::new(value, <T as $format>::fmt)
        }
    )*};
}

impl<'a> Argument<'a> {
    #[inline]
    pub const fn new<T>(value: &'a T, function: fn(&T, &mut Formatter<'_>) -> Result) -> Self {
        Argument {
            value: value as *const T as *const (),
            function: unsafe { transmute(function) },
            lifetime: PhantomData,
        }
    }

    constructors!(display Display debug Debug octal Octal lower_hex LowerHex upper_hex UpperHex binary Binary);
    constructors!(pointer Pointer lower_exp LowerExp upper_exp UpperExp);

    #[track_caller]
    pub fn count(value: &'a usize) -> Self {
        if *value > 0xffff {
            crate::panicking::panic("Formatting argument out of range");
        }
        Self::new(value, |_, _| Ok(()))
    }

    pub(crate) fn format(&self, f: &mut Formatter<'_>) -> Result {
        (self.function)(self.value, f)
    }

    pub(super) fn as_count(&self) -> u16 {
        unsafe { *(self.value as *const usize) as u16 }
    }
}

// What `format!` reserves at first. Programs print capacities, so it is the amount that a native build reserves.
pub fn estimated_capacity(args: &super::Arguments<'_>) -> usize {
    let template = args.template;
    if args.arguments.is_empty() {
        return template.len();
    }
    let (mut position, mut text) = (0, 0);
    while position < template.len() {
        let (kind, number) = unsafe {
            let piece = template.as_ptr().add(position);
            (*piece, *(piece.add(1) as *const u16) as usize)
        };
        if kind == TEXT {
            text += number;
            position += number;
        }
        position += if kind > PLAIN { 13 } else { 3 };
    }
    if template[0] != TEXT && text < 16 { 0 } else { text << 1 }
}
