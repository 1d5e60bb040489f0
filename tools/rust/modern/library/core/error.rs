use crate::any::TypeId;
use crate::fmt::{self, Debug, Display};
use crate::{array, char, convert, num, slice, str};

mod sealed {
    // Programs cannot name this type, so they can neither call nor override the method that takes it.
    pub struct Token;
}

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        None
    }

    #[deprecated]
    fn description(&self) -> &str {
        "description() is deprecated; use Display"
    }

    #[deprecated]
    fn cause(&self) -> Option<&dyn Error> {
        self.source()
    }

    #[unstable]
    fn error_type_id(&self, _: sealed::Token) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<Self>()
    }
}

impl<'a, T: Error + ?Sized> Error for &'a T {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Error::source(&**self)
    }

    fn cause(&self) -> Option<&dyn Error> {
        Error::cause(&**self)
    }
}

macro_rules! downcasts {
    ($object:ty) => {
        impl $object {
            pub fn is<T: Error + 'static>(&self) -> bool {
                Error::error_type_id(self, sealed::Token) == TypeId::of::<T>()
            }

            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }

            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
        }
    };
}

downcasts!(dyn Error);
downcasts!(dyn Error + Send);
downcasts!(dyn Error + Send + Sync);

macro_rules! plain_error {
    ($t:ty) => {
        impl Error for $t {}
    };
}

each!(plain_error: !, convert::Infallible, fmt::Error, array::TryFromSliceError, slice::GetDisjointMutError);
each!(plain_error: num::ParseIntError, num::ParseFloatError, num::TryFromIntError, str::ParseBoolError, str::Utf8Error);
each!(plain_error: char::ParseCharError, char::CharTryFromError, char::TryFromCharError, char::DecodeUtf16Error);
