pub mod c_str;

pub use self::c_str::{CStr, FromBytesUntilNulError, FromBytesWithNulError};

use crate::fmt::{self, Debug, Formatter};

pub type c_char = i8;
pub type c_schar = i8;
pub type c_uchar = u8;
pub type c_short = i16;
pub type c_ushort = u16;
pub type c_int = i32;
pub type c_uint = u32;
pub type c_long = i64;
pub type c_ulong = u64;
pub type c_longlong = i64;
pub type c_ulonglong = u64;
pub type c_float = f32;
pub type c_double = f64;

// Two variants give it a size of one byte.
#[repr(u8)]
pub enum c_void {
    #[unstable]
    __First,
    #[unstable]
    __Second,
}

impl Debug for c_void {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("c_void")
    }
}
