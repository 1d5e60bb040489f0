use super::Box;
use crate::borrow::Cow;
use crate::string::String;
use crate::vec::Vec;
use core::any::Any;
use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::intrinsics::transmute;
use core::pin::Pin;

crate::__conversions! {
    [T: ?Sized] Box<T> => Pin<Box<T>>, |boxed| Box::into_pin(boxed);
    [T: Clone] &[T] => Box<[T]>, |items| items.to_vec().into_boxed_slice();
    [T: Clone] &mut [T] => Box<[T]>, |items| items.to_vec().into_boxed_slice();
    [T: Clone] Cow<'_, [T]> => Box<[T]>, |items| items.into_owned().into_boxed_slice();
    [T, const N: usize] [T; N] => Box<[T]>, |items| Box::<[T; N]>::new(items);
    [T] Vec<T> => Box<[T]>, |items| items.into_boxed_slice();
    [] &str => Box<str>, |text| String::from(text).into_boxed_str();
    [] &mut str => Box<str>, |text| String::from(text).into_boxed_str();
    [] Cow<'_, str> => Box<str>, |text| text.into_owned().into_boxed_str();
    [] String => Box<str>, |text| text.into_boxed_str();
    [] Box<str> => Box<[u8]>, |text| unsafe { transmute(text) };
}

impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;

    fn try_from(items: Box<[T]>) -> Result<Self, Box<[T]>> {
        if items.len() == N { Ok(unsafe { Box::from_raw(Box::into_raw(items) as *mut [T; N]) }) } else { Err(items) }
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> {
    type Error = Vec<T>;

    fn try_from(items: Vec<T>) -> Result<Self, Vec<T>> {
        <[T; N]>::try_from(items).map(Box::new)
    }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Vec::from_iter(items).into_boxed_slice()
    }
}

macro_rules! downcast {
    ($object:ty) => {
        impl Box<$object> {
            pub fn downcast<T: Any>(self) -> Result<Box<T>, Self> {
                if self.is::<T>() { Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }) } else { Err(self) }
            }
        }
    };
}

macro_rules! downcast_error {
    ($object:ty) => {
        impl $object {
            pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
                if self.is::<T>() { Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }) } else { Err(self) }
            }
        }
    };
}

downcast!(dyn Any);
downcast!(dyn Any + Send);
downcast!(dyn Any + Send + Sync);
downcast_error!(dyn Error);
downcast_error!(dyn Error + Send);
downcast_error!(dyn Error + Send + Sync);

struct StringError(String);

impl Debug for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.0, f)
    }
}

impl Display for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}

impl Error for StringError {}

crate::__conversions! {
    ['a, E: Error + 'a] E => Box<dyn Error + 'a>, |error| Box::new(error);
    ['a] String => Box<dyn Error + 'a>, |text| Box::new(StringError(text));
    ['a] &str => Box<dyn Error + 'a>, |text| Box::new(StringError(String::from(text)));
    ['a] Cow<'_, str> => Box<dyn Error + 'a>, |text| Box::new(StringError(text.into_owned()));
    ['a, E: Error + Send + Sync + 'a] E => Box<dyn Error + Send + Sync + 'a>, |error| Box::new(error);
    ['a] String => Box<dyn Error + Send + Sync + 'a>, |text| Box::new(StringError(text));
    ['a] &str => Box<dyn Error + Send + Sync + 'a>, |text| Box::new(StringError(String::from(text)));
    ['a] Cow<'_, str> => Box<dyn Error + Send + Sync + 'a>, |text| Box::new(StringError(text.into_owned()));
}
