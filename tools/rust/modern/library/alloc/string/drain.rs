use super::String;
use core::fmt::{self, Debug, Formatter};
use core::ops::{Range, RangeBounds};
use core::str::Chars;

pub struct Drain<'a> {
    string: *mut String,
    range: Range<usize>,
    inner: Chars<'a>,
}

unsafe impl Send for Drain<'_> {}
unsafe impl Sync for Drain<'_> {}

impl String {
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let range = self.char_range(range);
        Drain { string: &raw mut *self, inner: self[range.clone()].chars(), range }
    }
}

impl<'a> Drain<'a> {
    pub fn as_str(&self) -> &str {
        self.inner.as_str()
    }
}

mapped_iterator!([] Drain<'_>, char, |ch| ch);

impl Drop for Drain<'_> {
    fn drop(&mut self) {
        unsafe { (*self.string).splice(self.range.clone(), "") }
    }
}

impl AsRef<str> for Drain<'_> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<[u8]> for Drain<'_> {
    fn as_ref(&self) -> &[u8] {
        self.as_str().as_bytes()
    }
}

impl Debug for Drain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_str()).finish()
    }
}
