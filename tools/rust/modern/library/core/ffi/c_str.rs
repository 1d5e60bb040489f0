use super::c_char;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics::transmute;
use crate::ops::{Index, RangeFrom};
use crate::slice;
use crate::str::{self, Utf8Error};

// The bytes include the nul.
#[lang = "CStr"]
#[repr(transparent)]
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CStr([u8]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromBytesUntilNulError(());

impl CStr {
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let mut len = 0;
        unsafe {
            while *ptr.add(len) != 0 {
                len += 1;
            }
            CStr::from_bytes_with_nul_unchecked(slice::from_raw_parts(ptr as *const u8, len + 1))
        }
    }

    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        let mut len = 0;
        while len < bytes.len() {
            len += 1;
            if bytes[len - 1] == 0 {
                return Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes.split_at(len).0) });
            }
        }
        Err(FromBytesUntilNulError(()))
    }

    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match CStr::from_bytes_until_nul(bytes) {
            Ok(text) if text.0.len() == bytes.len() => Ok(text),
            Ok(text) => Err(FromBytesWithNulError::InteriorNul { position: text.count_bytes() }),
            Err(_) => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }

    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        unsafe { transmute(bytes) }
    }

    pub const fn as_ptr(&self) -> *const c_char {
        self.0.as_ptr() as *const c_char
    }

    pub const fn count_bytes(&self) -> usize {
        self.0.len() - 1
    }

    pub const fn is_empty(&self) -> bool {
        self.count_bytes() == 0
    }

    pub const fn to_bytes(&self) -> &[u8] {
        self.0.split_at(self.count_bytes()).0
    }

    pub const fn to_bytes_with_nul(&self) -> &[u8] {
        &self.0
    }

    pub const fn to_str(&self) -> Result<&str, Utf8Error> {
        str::from_utf8(self.to_bytes())
    }
}

impl AsRef<CStr> for CStr {
    fn as_ref(&self) -> &CStr {
        self
    }
}

impl Default for &CStr {
    fn default() -> Self {
        unsafe { CStr::from_bytes_with_nul_unchecked(&[0]) }
    }
}

impl PartialEq<&CStr> for CStr {
    fn eq(&self, other: &&CStr) -> bool {
        self.0 == other.0
    }
}

impl Index<RangeFrom<usize>> for CStr {
    type Output = CStr;

    fn index(&self, range: RangeFrom<usize>) -> &CStr {
        assert!(
            range.start < self.0.len(),
            "index out of bounds: the len is {} but the index is {}",
            self.0.len(),
            range.start
        );
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.0[range]) }
    }
}

impl Debug for CStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for chunk in self.to_bytes().utf8_chunks() {
            for c in chunk.valid().chars() {
                if c.is_ascii() {
                    write!(f, "{}", (c as u8).escape_ascii())?;
                } else {
                    write!(f, "{}", c.escape_debug())?;
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        f.write_str("\"")
    }
}

impl Display for FromBytesWithNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::InteriorNul { position } => {
                write!(f, "data provided contains an interior nul byte at byte position {position}")
            }
            Self::NotNulTerminated => f.write_str("data provided is not nul terminated"),
        }
    }
}

impl Display for FromBytesUntilNulError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("data provided does not contain a nul")
    }
}

impl Error for FromBytesWithNulError {}
impl Error for FromBytesUntilNulError {}
