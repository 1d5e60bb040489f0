use super::String;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::vec::Vec;
use core::borrow::{Borrow, BorrowMut};
use core::convert::Infallible;
use core::fmt::{self, Debug, Display, Formatter, Write};
use core::hash::{Hash, Hasher};
use core::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut};
use core::slice::SliceIndex;
use core::str::FromStr;
use core::str::pattern::Pattern;

impl Deref for String {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::locate_or_panic(index, self.as_str()) }
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::locate_or_panic(index, self.as_mut_str()) }
    }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str {
        self
    }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str {
        self
    }
}

impl Clone for String {
    fn clone(&self) -> String {
        self.as_str().to_owned()
    }

    fn clone_from(&mut self, source: &String) {
        source.as_str().clone_into(self)
    }
}

impl Default for String {
    fn default() -> String {
        String::new()
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.as_str(), f)
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_str(state, self.as_str())
    }
}

impl Write for String {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}

impl FromStr for String {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<String, Infallible> {
        Ok(text.to_owned())
    }
}

impl Add<&str> for String {
    type Output = String;

    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) {
        self.push_str(other)
    }
}

impl Pattern for &String {
    fn prefix_len(needle: &mut Self, text: &str) -> Option<usize> {
        Pattern::prefix_len(&mut needle.as_str(), text)
    }

    fn suffix_len(needle: &mut Self, text: &str) -> Option<usize> {
        Pattern::suffix_len(&mut needle.as_str(), text)
    }

    fn first_match(needle: &mut Self, text: &str) -> Option<(usize, usize)> {
        Pattern::first_match(&mut needle.as_str(), text)
    }
}

macro_rules! equality {
    ($($left:ty, $right:ty;)*) => {$(
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <str as PartialEq>::eq(self, other)
            }
        }

        impl PartialEq<$left> for $right {
            fn eq(&self, other: &$left) -> bool {
                <str as PartialEq>::eq(self, other)
            }
        }
    )*};
}

equality! {
    String, str;
    String, &str;
    Cow<'_, str>, str;
    Cow<'_, str>, &str;
    Cow<'_, str>, String;
}

macro_rules! pieces {
    ($([$($lifetime:lifetime)?] $piece:ty, |$name:ident| $push:ident($value:expr);)*) => {$(
        impl<$($lifetime)?> Extend<$piece> for String {
            fn extend<I: IntoIterator<Item = $piece>>(&mut self, pieces: I) {
                for $name in pieces {
                    self.$push($value);
                }
            }
        }

        impl<$($lifetime)?> FromIterator<$piece> for String {
            fn from_iter<I: IntoIterator<Item = $piece>>(pieces: I) -> String {
                let mut text = String::new();
                Extend::<$piece>::extend(&mut text, pieces);
                text
            }
        }

        impl<$($lifetime)?> FromIterator<$piece> for Box<str> {
            fn from_iter<I: IntoIterator<Item = $piece>>(pieces: I) -> Box<str> {
                <String as FromIterator<$piece>>::from_iter(pieces).into_boxed_str()
            }
        }
    )*};
}

pieces! {
    [] char, |ch| push(ch);
    ['a] &'a char, |ch| push(*ch);
    ['a] &'a str, |text| push_str(text);
    [] String, |text| push_str(&text);
    [] Box<str>, |text| push_str(&text);
    ['a] Cow<'a, str>, |text| push_str(&text);
}

impl FromIterator<char> for Cow<'_, str> {
    fn from_iter<I: IntoIterator<Item = char>>(pieces: I) -> Self {
        Cow::Owned(pieces.into_iter().collect())
    }
}

impl<'b> FromIterator<&'b str> for Cow<'_, str> {
    fn from_iter<I: IntoIterator<Item = &'b str>>(pieces: I) -> Self {
        Cow::Owned(pieces.into_iter().collect())
    }
}

impl FromIterator<String> for Cow<'_, str> {
    fn from_iter<I: IntoIterator<Item = String>>(pieces: I) -> Self {
        Cow::Owned(pieces.into_iter().collect())
    }
}
crate::__conversions! {
    [] &str => String, |text| text.to_owned();
    [] &mut str => String, |text| str::to_owned(text);
    [] &String => String, |text| text.clone();
    [] char => String, |ch| str::to_owned(ch.encode_utf8(&mut [0; 4]));
    [] Box<str> => String, |text| text.into_string();
    [] Cow<'_, str> => String, |text| text.into_owned();
    [] String => Vec<u8>, |text| text.vec;
    ['a] &'a str => Cow<'a, str>, |text| Cow::Borrowed(text);
    ['a] &'a String => Cow<'a, str>, |text| Cow::Borrowed(text.as_str());
    ['a] String => Cow<'a, str>, |text| Cow::Owned(text);
}
