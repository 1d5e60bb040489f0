//! Formatting numbers.

use ascii::StrAsciiExt;
use base::intrinsics::integer_text;
use fmt;
use fmt::Formatter;
use num::strconv::{DigExact, DigMax, SignificantDigits, exponential_text, float_text};
use num::zero;

fn write_integer<N>(value: N, radix: uint, prefix: &str, f: &mut Formatter) -> fmt::Result {
    let text = integer_text(value, radix);
    if f.flags == 0 && f.width.is_none() { return f.buf.write_str(text); }
    let is_negative = text.starts_with("-");
    f.pad_number(!is_negative, prefix, text.slice_from(is_negative as uint))
}

fn write_upper_hex<N>(value: N, f: &mut Formatter) -> fmt::Result {
    f.pad_number(true, "0x", integer_text(value, 16).to_ascii_upper())
}

// Other radices than ten show the bits, so a signed number is printed as the unsigned one of its width.
macro_rules! integers(($($T:ident $Decimal:ident $Bits:ident),*) => ($(
    impl fmt::Show for $T { fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_integer(*self, 10, "", f) } }
    impl fmt::$Decimal for $T { fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_integer(*self, 10, "", f) } }

    impl fmt::Binary for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_integer(*self as $Bits, 2, "0b", f) }
    }

    impl fmt::Octal for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_integer(*self as $Bits, 8, "0o", f) }
    }

    impl fmt::LowerHex for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_integer(*self as $Bits, 16, "0x", f) }
    }

    impl fmt::UpperHex for $T { fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_upper_hex(*self as $Bits, f) } }
)*))

integers!(
    int Signed uint, i8 Signed u8, i16 Signed u16, i32 Signed u32, i64 Signed u64,
    uint Unsigned uint, u8 Unsigned u8, u16 Unsigned u16, u32 Unsigned u32, u64 Unsigned u64
)

#[deriving(Clone, Eq)]
pub struct Radix { base: u8 }

pub struct RadixFmt<T, R>(T, R);

pub fn radix<T>(value: T, base: u8) -> RadixFmt<T, Radix> {
    assert!(2 <= base && base <= 36, "the base must be in the range of 0..36: {}", base);
    RadixFmt(value, Radix { base: base })
}

impl<N: Int> fmt::Show for RadixFmt<N, Radix> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let RadixFmt(value, radix) = *self;
        let bits = 8 * ::mem::size_of::<N>();
        let pattern = value.to_u64().unwrap_or_else(|| (value.to_i64().unwrap() as u64) << (64 - bits) >> (64 - bits));
        write_integer(pattern, radix.base as uint, "", f)
    }
}

/// NaN is not at least zero, and so was printed with a minus. Negative zero was printed without one.
fn write_float<F: Float>(value: F, f: &mut Formatter, text_of: |F, SignificantDigits| -> ~str) -> fmt::Result {
    let precision = match f.precision { Some(places) => DigExact(places), None => DigMax(6) };
    f.pad_number(value >= zero(), "", text_of(value.abs(), precision))
}

macro_rules! floats(($($T:ident)*) => ($(
    impl fmt::Show for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { fmt::secret_float(self, f) }
    }

    impl fmt::Float for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result {
            write_float(*self, f, |value, digits| float_text(value, 10, digits))
        }
    }

    impl fmt::LowerExp for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result {
            write_float(*self, f, |value, digits| exponential_text(value, digits, false))
        }
    }

    impl fmt::UpperExp for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result {
            write_float(*self, f, |value, digits| exponential_text(value, digits, true))
        }
    }
)*))

floats!(f32 f64)
