use super::error_kind::{ErrorKind, describe_os_error};
use crate::collections::TryReserveError;
use crate::error;
use crate::ffi::NulError;
use crate::fmt::{self, Debug, Display, Formatter};

pub type Result<T> = crate::result::Result<T, Error>;
type Payload = Box<dyn error::Error + Send + Sync>;

// The box gives it the size of one pointer, as with rustc.
pub struct Error(Box<Repr>);

enum Repr {
    Os(i32),
    Kind(ErrorKind),
    Message(ErrorKind, &'static str),
    Custom(ErrorKind, Payload),
}

static mut LAST_OS_ERROR: i32 = 0;

impl Error {
    pub fn new<E: Into<Box<dyn error::Error + Send + Sync>>>(kind: ErrorKind, error: E) -> Error {
        Error(Box::new(Repr::Custom(kind, error.into())))
    }

    pub fn other<E: Into<Box<dyn error::Error + Send + Sync>>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }

    pub(crate) fn with_message(kind: ErrorKind, message: &'static str) -> Error {
        Error(Box::new(Repr::Message(kind, message)))
    }

    // The failure of an operation that would be a system call.
    pub(crate) fn from_system(code: i32) -> Error {
        unsafe { LAST_OS_ERROR = code };
        Error::from_raw_os_error(code)
    }

    pub fn last_os_error() -> Error {
        Error::from_raw_os_error(unsafe { LAST_OS_ERROR })
    }

    pub fn from_raw_os_error(code: i32) -> Error {
        Error(Box::new(Repr::Os(code)))
    }

    pub fn raw_os_error(&self) -> Option<i32> {
        match *self.0 {
            Repr::Os(code) => Some(code),
            _ => None,
        }
    }

    pub fn get_ref(&self) -> Option<&(dyn error::Error + Send + Sync + 'static)> {
        match &*self.0 {
            Repr::Custom(_, payload) => Some(&**payload),
            _ => None,
        }
    }

    pub fn get_mut(&mut self) -> Option<&mut (dyn error::Error + Send + Sync + 'static)> {
        match &mut *self.0 {
            Repr::Custom(_, payload) => Some(&mut **payload),
            _ => None,
        }
    }

    pub fn into_inner(self) -> Option<Box<dyn error::Error + Send + Sync>> {
        match *self.0 {
            Repr::Custom(_, payload) => Some(payload),
            _ => None,
        }
    }

    pub fn downcast<E: error::Error + Send + Sync + 'static>(self) -> crate::result::Result<E, Self> {
        if self.get_ref().is_some_and(|payload| payload.is::<E>()) {
            Ok(*self.into_inner().unwrap().downcast::<E>().unwrap())
        } else {
            Err(self)
        }
    }

    pub fn kind(&self) -> ErrorKind {
        match *self.0 {
            Repr::Os(code) => describe_os_error(code).0,
            Repr::Kind(kind) | Repr::Message(kind, _) | Repr::Custom(kind, _) => kind,
        }
    }

    pub(super) fn is_interrupted(&self) -> bool {
        matches!(self.kind(), ErrorKind::Interrupted)
    }
}

impl Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Repr::Os(code) => {
                let (kind, message) = describe_os_error(*code);
                f.debug_struct("Os").field("code", code).field("kind", &kind).field("message", &message).finish()
            }
            Repr::Kind(kind) => f.debug_tuple("Kind").field(kind).finish(),
            Repr::Message(kind, message) => {
                f.debug_struct("Error").field("kind", kind).field("message", message).finish()
            }
            Repr::Custom(kind, payload) => {
                f.debug_struct("Custom").field("kind", kind).field("error", payload).finish()
            }
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Repr::Os(code) => write!(f, "{} (os error {code})", describe_os_error(*code).1),
            Repr::Kind(kind) => Display::fmt(kind, f),
            Repr::Message(_, message) => f.pad(message),
            Repr::Custom(_, payload) => Display::fmt(payload, f),
        }
    }
}

impl error::Error for Error {
    fn source(&self) -> Option<&(dyn error::Error + 'static)> {
        self.get_ref()?.source()
    }
}
alloc::__conversions! {
    [] ErrorKind => Error, |kind| Error(Box::new(Repr::Kind(kind)));
    [] NulError => Error, |_error| Error::with_message(ErrorKind::InvalidInput, "data provided contains a nul byte");
    [] TryReserveError => Error, |_error| Error::from(ErrorKind::OutOfMemory);
}
