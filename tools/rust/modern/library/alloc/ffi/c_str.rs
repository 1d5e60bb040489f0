use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::string::String;
use crate::vec::Vec;
use core::error::Error;
use core::ffi::{CStr, FromBytesWithNulError, c_char};
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics::transmute;
use core::num::NonZero;
use core::ops::{Deref, Index, RangeFull};
use core::str::{FromStr, Utf8Error};

// The bytes include the nul.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString(Box<[u8]>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NulError(usize, Vec<u8>);

#[derive(Clone, Debug, PartialEq, Eq)]
enum NulErrorKind {
    InteriorNul(usize),
    NotNulTerminated,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromVecWithNulError {
    error_kind: NulErrorKind,
    bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntoStringError {
    inner: CString,
    error: Utf8Error,
}

impl CString {
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError> {
        let bytes: Vec<u8> = t.into();
        match bytes.iter().position(|byte| *byte == 0) {
            Some(position) => Err(NulError(position, bytes)),
            None => Ok(unsafe { CString::from_vec_unchecked(bytes) }),
        }
    }

    pub unsafe fn from_vec_unchecked(mut bytes: Vec<u8>) -> CString {
        bytes.push(0);
        CString(bytes.into_boxed_slice())
    }

    pub unsafe fn from_vec_with_nul_unchecked(bytes: Vec<u8>) -> CString {
        CString(bytes.into_boxed_slice())
    }

    pub fn from_vec_with_nul(bytes: Vec<u8>) -> Result<CString, FromVecWithNulError> {
        let error_kind = match CStr::from_bytes_with_nul(&bytes) {
            Ok(_) => return Ok(CString(bytes.into_boxed_slice())),
            Err(FromBytesWithNulError::InteriorNul { position }) => NulErrorKind::InteriorNul(position),
            Err(FromBytesWithNulError::NotNulTerminated) => NulErrorKind::NotNulTerminated,
        };
        Err(FromVecWithNulError { error_kind, bytes })
    }

    pub unsafe fn from_raw(ptr: *mut c_char) -> CString {
        unsafe { transmute(CStr::from_ptr(ptr)) }
    }

    pub fn into_raw(self) -> *mut c_char {
        Box::into_raw(self.0) as *mut c_char
    }

    pub fn into_string(self) -> Result<String, IntoStringError> {
        match self.to_str() {
            Ok(text) => Ok(text.to_owned()),
            Err(error) => Err(IntoStringError { inner: self, error }),
        }
    }

    pub fn into_bytes(self) -> Vec<u8> {
        let mut bytes = self.into_bytes_with_nul();
        bytes.pop();
        bytes
    }

    pub fn into_bytes_with_nul(self) -> Vec<u8> {
        self.0.into_vec()
    }

    pub fn as_bytes(&self) -> &[u8] {
        self.to_bytes()
    }

    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.0
    }

    pub fn as_c_str(&self) -> &CStr {
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.0) }
    }

    pub fn into_boxed_c_str(self) -> Box<CStr> {
        unsafe { transmute(self) }
    }
}

impl CStr {
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.to_bytes())
    }

    pub fn into_c_string(self: Box<CStr>) -> CString {
        unsafe { transmute(self) }
    }
}

impl ToOwned for CStr {
    type Owned = CString;

    fn to_owned(&self) -> CString {
        CString(Box::from(self.to_bytes_with_nul()))
    }
}

impl Deref for CString {
    type Target = CStr;

    fn deref(&self) -> &CStr {
        self.as_c_str()
    }
}

impl Index<RangeFull> for CString {
    type Output = CStr;

    fn index(&self, _: RangeFull) -> &CStr {
        self
    }
}

impl Debug for CString {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.as_c_str().fmt(f)
    }
}

impl Default for CString {
    fn default() -> CString {
        <&CStr>::default().to_owned()
    }
}

impl Default for Box<CStr> {
    fn default() -> Self {
        CString::default().into_boxed_c_str()
    }
}

impl FromStr for CString {
    type Err = NulError;

    fn from_str(text: &str) -> Result<CString, NulError> {
        CString::new(text)
    }
}

impl TryFrom<CString> for String {
    type Error = IntoStringError;

    fn try_from(text: CString) -> Result<String, IntoStringError> {
        text.into_string()
    }
}
crate::__owned_and_borrowed!(CString, CStr, into_boxed_c_str, into_c_string);

crate::__conversions! {
    [] &CStr => CString, |text| text.to_owned();
    [] CString => Vec<u8>, |text| text.into_bytes();
    [] Vec<NonZero<u8>> => CString, |bytes| unsafe { CString::from_vec_unchecked(transmute(bytes)) };
}

macro_rules! equality {
    ($($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                self.to_bytes() == other.to_bytes()
            }
        }
    )*};
}

equality! {
    CString, CStr;
    CString, &CStr;
    CString, Cow<'_, CStr>;
    CStr, CString;
    CStr, Cow<'_, CStr>;
    Cow<'_, CStr>, CStr;
    Cow<'_, CStr>, &CStr;
    Cow<'_, CStr>, CString;
}

impl NulError {
    pub fn nul_position(&self) -> usize {
        self.0
    }

    pub fn into_vec(self) -> Vec<u8> {
        self.1
    }
}

impl FromVecWithNulError {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

impl IntoStringError {
    pub fn into_cstring(self) -> CString {
        self.inner
    }

    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl Display for NulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "nul byte found in provided data at position: {}", self.0)
    }
}

impl Display for FromVecWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.error_kind {
            NulErrorKind::InteriorNul(position) => {
                write!(f, "data provided contains an interior nul byte at pos {position}")
            }
            NulErrorKind::NotNulTerminated => f.write_str("data provided is not nul terminated"),
        }
    }
}

impl Display for IntoStringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("C string contained non-utf8 bytes")
    }
}

impl Error for NulError {}
impl Error for FromVecWithNulError {}

impl Error for IntoStringError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.error)
    }
}
