// As on Linux, these strings are any bytes.

use crate::borrow::{Borrow, Cow};
use crate::collections::TryReserveError;
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeFull};
use crate::str::FromStr;
use alloc::slice::Join;
use core::intrinsics::transmute;

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OsStr(pub(crate) [u8]);

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OsString(pub(crate) Vec<u8>);

impl OsStr {
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr {
        S::as_ref(s)
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> &OsStr {
        unsafe { transmute(bytes) }
    }

    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &Self {
        OsStr::from_bytes(bytes)
    }

    pub fn as_encoded_bytes(&self) -> &[u8] {
        &self.0
    }

    pub fn to_str(&self) -> Option<&str> {
        core::str::from_utf8(&self.0).ok()
    }

    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.0)
    }

    pub fn to_os_string(&self) -> OsString {
        OsString(self.0.to_vec())
    }

    pub fn into_os_string(self: Box<Self>) -> OsString {
        OsString(unsafe { transmute::<Box<OsStr>, Box<[u8]>>(self) }.into_vec())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_ascii(&self) -> bool {
        self.0.is_ascii()
    }

    pub fn make_ascii_lowercase(&mut self) {
        self.0.make_ascii_lowercase()
    }

    pub fn make_ascii_uppercase(&mut self) {
        self.0.make_ascii_uppercase()
    }

    pub fn to_ascii_lowercase(&self) -> OsString {
        OsString(self.0.to_ascii_lowercase())
    }

    pub fn to_ascii_uppercase(&self) -> OsString {
        OsString(self.0.to_ascii_uppercase())
    }

    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool {
        self.0.eq_ignore_ascii_case(&other.as_ref().0)
    }

    pub fn display(&self) -> Display<'_> {
        Display(self)
    }
}

impl OsString {
    pub const fn new() -> OsString {
        OsString(Vec::new())
    }

    pub fn with_capacity(capacity: usize) -> OsString {
        OsString(Vec::with_capacity(capacity))
    }

    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> Self {
        OsString(bytes)
    }

    pub fn as_os_str(&self) -> &OsStr {
        OsStr::from_bytes(&self.0)
    }

    pub fn into_encoded_bytes(self) -> Vec<u8> {
        self.0
    }

    pub fn into_string(self) -> Result<String, OsString> {
        String::from_utf8(self.0).map_err(|error| OsString(error.into_bytes()))
    }

    pub fn into_boxed_os_str(self) -> Box<OsStr> {
        unsafe { transmute(self.0.into_boxed_slice()) }
    }

    pub fn leak<'a>(self) -> &'a mut OsStr {
        unsafe { transmute(self.0.leak()) }
    }

    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) {
        self.0.extend_from_slice(&s.as_ref().0)
    }
    capacity_methods!();
}

impl Deref for OsString {
    type Target = OsStr;

    fn deref(&self) -> &OsStr {
        self.as_os_str()
    }
}

impl DerefMut for OsString {
    fn deref_mut(&mut self) -> &mut OsStr {
        unsafe { transmute(self.0.as_mut_slice()) }
    }
}

impl Index<RangeFull> for OsString {
    type Output = OsStr;

    fn index(&self, _: RangeFull) -> &OsStr {
        self
    }
}

impl IndexMut<RangeFull> for OsString {
    fn index_mut(&mut self, _: RangeFull) -> &mut OsStr {
        self
    }
}

impl ToOwned for OsStr {
    type Owned = OsString;

    fn to_owned(&self) -> OsString {
        self.to_os_string()
    }
}

impl AsRef<OsStr> for OsStr {
    fn as_ref(&self) -> &OsStr {
        self
    }
}

impl AsRef<OsStr> for str {
    fn as_ref(&self) -> &OsStr {
        OsStr::from_bytes(self.as_bytes())
    }
}

impl AsRef<OsStr> for String {
    fn as_ref(&self) -> &OsStr {
        OsStr::from_bytes(self.as_bytes())
    }
}

impl Default for &OsStr {
    fn default() -> Self {
        OsStr::new("")
    }
}

impl Default for Box<OsStr> {
    fn default() -> Self {
        OsString::new().into_boxed_os_str()
    }
}

impl FromStr for OsString {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<OsString, Infallible> {
        Ok(OsString::from(text))
    }
}

impl<'a> TryFrom<&'a OsStr> for &'a str {
    type Error = core::str::Utf8Error;

    fn try_from(text: &'a OsStr) -> Result<&'a str, core::str::Utf8Error> {
        core::str::from_utf8(&text.0)
    }
}

impl fmt::Write for OsString {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
alloc::__owned_and_borrowed!(OsString, OsStr, into_boxed_os_str, into_os_string);

alloc::__conversions! {
    [T: AsRef<OsStr> + ?Sized] &T => OsString, |text| OsStr::new(text).to_os_string();
    [] String => OsString, |text| OsString(text.into_bytes());
}

compare_as! {
    OsStr;
    OsString, OsStr;
    OsString, &OsStr;
    OsString, str;
    OsString, &str;
    OsStr, str;
    Cow<'_, OsStr>, OsStr;
    Cow<'_, OsStr>, &OsStr;
    Cow<'_, OsStr>, OsString;
}

macro_rules! pieces {
    ($piece:ty) => {
        impl<'a> Extend<$piece> for OsString {
            fn extend<I: IntoIterator<Item = $piece>>(&mut self, pieces: I) {
                for piece in pieces {
                    self.push(piece);
                }
            }
        }

        impl<'a> FromIterator<$piece> for OsString {
            fn from_iter<I: IntoIterator<Item = $piece>>(pieces: I) -> OsString {
                let mut text = OsString::new();
                Extend::<$piece>::extend(&mut text, pieces);
                text
            }
        }
    };
}

pieces!(OsString);
pieces!(&'a OsStr);
pieces!(Cow<'a, OsStr>);

impl<S: Borrow<OsStr>> Join<&OsStr> for [S] {
    type Output = OsString;

    fn join(slice: &Self, sep: &OsStr) -> OsString {
        let parts: Vec<&[u8]> = slice.iter().map(|part| &S::borrow(part).0).collect();
        OsString(parts.join(&sep.0))
    }
}

impl Debug for OsStr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        for chunk in self.0.utf8_chunks() {
            let quoted = format!("{:?}", chunk.valid());
            f.write_str(&quoted[1..quoted.len() - 1])?;
            for byte in chunk.invalid() {
                write!(f, "\\x{byte:02X}")?;
            }
        }
        f.write_str("\"")
    }
}

impl Debug for OsString {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.as_os_str().fmt(f)
    }
}

pub struct Display<'a>(&'a OsStr);

impl Debug for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.to_string_lossy())
    }
}
