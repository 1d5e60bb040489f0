pub mod os_str;

pub mod c_str {
    pub use alloc::ffi::c_str::*;
    pub use core::ffi::c_str::*;
}

pub use self::os_str::{OsStr, OsString};
pub use alloc::ffi::{CString, FromVecWithNulError, IntoStringError, NulError};
pub use core::ffi::*;
