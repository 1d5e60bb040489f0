//! Strings that are either borrowed or owned.

use default::Default;

#[deriving(Clone)]
pub enum MaybeOwned<'a> { Slice(&'a str), Owned(~str) }

pub type SendStr = MaybeOwned<'static>;

impl<'a> MaybeOwned<'a> {
    pub fn is_owned(&self) -> bool { match *self { Owned(_) => true, Slice(_) => false } }
    pub fn is_slice(&self) -> bool { !self.is_owned() }
}

impl<'a> Str for MaybeOwned<'a> {
    fn as_slice<'b>(&'b self) -> &'b str { match *self { Slice(text) => text, Owned(ref text) => text.as_slice() } }
    fn into_owned(self) -> ~str { self.as_slice().to_owned() }
}

impl<'a> Default for MaybeOwned<'a> {
    fn default() -> MaybeOwned<'a> { Slice("") }
}

pub trait IntoMaybeOwned<'a> {
    fn into_maybe_owned(self) -> MaybeOwned<'a>;
}

impl<'a> IntoMaybeOwned<'a> for &'a str {
    fn into_maybe_owned(self) -> MaybeOwned<'a> { Slice(self) }
}

impl<'a> IntoMaybeOwned<'a> for ~str {
    fn into_maybe_owned(self) -> MaybeOwned<'a> { Owned(self) }
}

impl<'a> IntoMaybeOwned<'a> for MaybeOwned<'a> {
    fn into_maybe_owned(self) -> MaybeOwned<'a> { self }
}
