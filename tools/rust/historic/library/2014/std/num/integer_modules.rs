//! `std::int` and its like.

macro_rules! integer_modules(($($T:ident: $bits:expr, $min:expr, $max:expr;)*) => ($(
    pub mod $T {
        use num::{ToStrRadix, from_str_radix};

        pub static BITS: uint = $bits;
        pub static BYTES: uint = $bits / 8;
        pub static MIN: $T = $min;
        pub static MAX: $T = $max;

        pub fn parse_bytes(bytes: &[u8], radix: uint) -> Option<$T> {
            ::str::from_utf8(bytes).and_then(|text| from_str_radix(text, radix))
        }

        pub fn to_str_bytes<U>(value: $T, radix: uint, f: |&[u8]| -> U) -> U { f(value.to_str_radix(radix).as_bytes()) }
    }
)*))

integer_modules!(
    int: 64, -0x7fff_ffff_ffff_ffff - 1, 0x7fff_ffff_ffff_ffff;
    i8: 8, -0x7f - 1, 0x7f;
    i16: 16, -0x7fff - 1, 0x7fff;
    i32: 32, -0x7fff_ffff - 1, 0x7fff_ffff;
    i64: 64, -0x7fff_ffff_ffff_ffff - 1, 0x7fff_ffff_ffff_ffff;
    uint: 64, 0, 0xffff_ffff_ffff_ffff;
    u8: 8, 0, 0xff;
    u16: 16, 0, 0xffff;
    u32: 32, 0, 0xffff_ffff;
    u64: 64, 0, 0xffff_ffff_ffff_ffff;
)
