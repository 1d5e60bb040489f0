mod poll;
mod wake;

pub use self::poll::Poll;
pub use self::wake::{Context, RawWaker, RawWakerVTable, Waker};

pub macro ready($poll:expr) {
    match $poll {
        $crate::task::Poll::Ready(value) => value,
        $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
    }
}
