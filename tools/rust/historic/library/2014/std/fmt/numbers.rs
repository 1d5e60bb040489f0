//! Formatting numbers.

use ascii::StrAsciiExt;
use base::intrinsics::{float_positional, integer_text, math, str_byte, str_len, str_slice};
use fmt;
use fmt::Formatter;
use num::strconv::{DigExact, DigMax, exponential_text};
use num::zero;

fn write_integer<N>(value: N, radix: uint, prefix: &str, f: &mut Formatter) -> fmt::Result {
    let text = integer_text(value, radix);
    let is_negative = str_byte(text, 0) == '-' as u8;
    f.pad_number(!is_negative, prefix, str_slice(text, is_negative as uint, str_len(text)))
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

static MOST_PLACES_UNASKED: uint = 6;

fn write_exponential<F: Float>(value: F, is_upper: bool, f: &mut Formatter) -> fmt::Result {
    let precision = match f.precision { Some(places) => DigExact(places), None => DigMax(MOST_PLACES_UNASKED) };
    f.pad_number(value >= zero(), "", exponential_text(value.abs(), precision, is_upper))
}

// NaN is not at least zero, and so was printed with a minus. Negative zero was printed without one.
macro_rules! floats(($($T:ident)*) => ($(
    impl fmt::Show for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { fmt::secret_float(self, f) }
    }

    impl fmt::Float for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result {
            let (fewest, most) = match f.precision { Some(places) => (places, places), None => (0, MOST_PLACES_UNASKED) };
            f.pad_number(*self >= 0.0, "", float_positional(math("fabs", *self), 10, fewest, most))
        }
    }

    impl fmt::LowerExp for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_exponential(*self, false, f) }
    }

    impl fmt::UpperExp for $T {
        fn fmt(&self, f: &mut Formatter) -> fmt::Result { write_exponential(*self, true, f) }
    }
)*))

floats!(f32 f64)
