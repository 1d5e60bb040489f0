// The functions of C that tutorials declare in `extern` blocks. The compiler finds them by their names.

use crate::ffi::{CStr, c_char, c_int};

#[lang = "c_library"]
pub struct CLibrary;

macro_rules! on_floats {
    ($($name:ident $single:ident $method:ident($($argument:ident),*);)*) => {$(
        fn $name(x: f64 $(, $argument: f64)*) -> f64 {
            x.$method($($argument),*)
        }

        fn $single(x: f32 $(, $argument: f32)*) -> f32 {
            x.$method($($argument),*)
        }
    )*};
}

impl CLibrary {
    on_floats! {
        sqrt sqrtf sqrt(); cbrt cbrtf cbrt(); pow powf powf(y); exp expf exp(); log logf ln(); hypot hypotf hypot(y);
        sin sinf sin(); cos cosf cos(); tan tanf tan(); atan2 atan2f atan2(y);
        fabs fabsf abs(); floor floorf floor(); ceil ceilf ceil(); round roundf round();
    }

    fn abs(value: c_int) -> c_int {
        value.wrapping_abs()
    }

    fn labs(value: i64) -> i64 {
        value.wrapping_abs()
    }

    fn toupper(code: c_int) -> c_int {
        u8::try_from(code).map_or(code, |byte| byte.to_ascii_uppercase() as c_int)
    }

    fn tolower(code: c_int) -> c_int {
        u8::try_from(code).map_or(code, |byte| byte.to_ascii_lowercase() as c_int)
    }

    unsafe fn strlen(text: *const c_char) -> usize {
        unsafe { CStr::from_ptr(text) }.count_bytes()
    }
}
