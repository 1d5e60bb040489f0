use crate::fmt::{self, Debug, Formatter};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SendError<T>(pub T);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrySendError<T> {
    Full(T),
    Disconnected(T),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RecvError;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TryRecvError {
    Empty,
    Disconnected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecvTimeoutError {
    Timeout,
    Disconnected,
}

opaque_debug!([T] SendError<T>, "SendError";);

impl<T> Debug for TrySendError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Full(_) => "TrySendError::Full(..)",
            Self::Disconnected(_) => "TrySendError::Disconnected(..)",
        })
    }
}

error_messages! {
    [T] SendError<T>, |_| "sending on a closed channel";
    [T] TrySendError<T>, |error| match error {
        Self::Full(_) => "sending on a full channel",
        Self::Disconnected(_) => "sending on a closed channel",
    };
    [] RecvError, |_| "receiving on a closed channel";
    [] TryRecvError, |error| match error {
        Self::Empty => "receiving on an empty channel",
        Self::Disconnected => "receiving on a closed channel",
    };
    [] RecvTimeoutError, |error| match error {
        Self::Timeout => "timed out waiting on channel",
        Self::Disconnected => "channel is empty and sending half is closed",
    };
}
alloc::__conversions! {
    [T] SendError<T> => TrySendError<T>, |error| TrySendError::Disconnected(error.0);
    [] RecvError => TryRecvError, |_error| TryRecvError::Disconnected;
    [] RecvError => RecvTimeoutError, |_error| RecvTimeoutError::Disconnected;
}
