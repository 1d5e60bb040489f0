mod error;

pub use self::error::{RecvError, RecvTimeoutError, SendError, TryRecvError, TrySendError};

use super::Arc;
use crate::cell::{Cell, UnsafeCell};
use crate::collections::VecDeque;
use crate::panic::RefUnwindSafe;
use crate::sys::wait::{Deadline, Waiters};
use crate::time::Duration;
use core::intrinsics::thread_preempt;

struct Channel<T> {
    queue: UnsafeCell<VecDeque<T>>,
    bound: usize,
    senders: Cell<usize>,
    has_receiver: Cell<bool>,
    // A sender with no room to leave its value watches this count to learn that the value was taken.
    received: Cell<usize>,
    sending: Waiters,
    receiving: Waiters,
}

unsafe impl<T: Send> Sync for Channel<T> {}
impl<T> RefUnwindSafe for Channel<T> {}

impl<T> Channel<T> {
    fn queue(&self) -> &mut VecDeque<T> {
        unsafe { &mut *self.queue.get() }
    }

    fn put(&self, value: T) -> Result<(), SendError<T>> {
        if !self.has_receiver.get() {
            return Err(SendError(value));
        }
        self.queue().push_back(value);
        self.receiving.wake_all();
        Ok(())
    }

    fn is_full(&self) -> bool {
        self.has_receiver.get() && self.queue().len() >= self.bound.max(1)
    }

    fn take(&self, deadline: Option<Deadline>) -> Result<T, TryRecvError> {
        thread_preempt();
        let mut deadline = deadline;
        loop {
            if let Some(value) = self.queue().pop_front() {
                self.received.set(self.received.get() + 1);
                self.sending.wake_all();
                return Ok(value);
            }
            if self.senders.get() == 0 {
                return Err(TryRecvError::Disconnected);
            }
            let Some(end) = deadline else { return Err(TryRecvError::Empty) };
            if !self.receiving.wait_until(end) {
                deadline = None;
            }
        }
    }
}

pub struct Sender<T> {
    channel: Arc<Channel<T>>,
}

pub struct SyncSender<T> {
    sender: Sender<T>,
}

pub struct Receiver<T> {
    channel: Arc<Channel<T>>,
}

impl<T> !Sync for Receiver<T> {}

opaque_debug! {
    [T] Sender<T>, "Sender";
    [T] SyncSender<T>, "SyncSender";
    [T] Receiver<T>, "Receiver";
}

fn connect<T>(bound: usize) -> (Sender<T>, Receiver<T>) {
    let channel = Arc::new(Channel {
        queue: UnsafeCell::new(VecDeque::new()),
        bound,
        senders: Cell::new(1),
        has_receiver: Cell::new(true),
        received: Cell::new(0),
        sending: Waiters::new(),
        receiving: Waiters::new(),
    });
    (Sender { channel: channel.clone() }, Receiver { channel })
}

pub fn channel<T>() -> (Sender<T>, Receiver<T>) {
    connect(usize::MAX)
}

pub fn sync_channel<T>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
    let (sender, receiver) = connect(bound);
    (SyncSender { sender }, receiver)
}

impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        thread_preempt();
        self.channel.put(t)
    }
}

impl<T> Clone for Sender<T> {
    fn clone(&self) -> Self {
        self.channel.senders.set(self.channel.senders.get() + 1);
        Sender { channel: self.channel.clone() }
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        self.channel.senders.set(self.channel.senders.get() - 1);
        self.channel.receiving.wake_all();
    }
}

impl<T> SyncSender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> {
        let channel = &*self.sender.channel;
        while channel.is_full() {
            channel.sending.wait();
        }
        channel.put(t)?;
        let received = channel.received.get();
        while channel.bound == 0 && channel.received.get() == received {
            if !channel.has_receiver.get() {
                return Err(SendError(channel.queue().pop_front().unwrap()));
            }
            channel.sending.wait();
        }
        Ok(())
    }

    pub fn try_send(&self, t: T) -> Result<(), TrySendError<T>> {
        thread_preempt();
        let channel = &*self.sender.channel;
        let lacks_taker = channel.bound == 0 && channel.has_receiver.get() && channel.receiving.is_empty();
        if channel.is_full() || lacks_taker { Err(TrySendError::Full(t)) } else { Ok(channel.put(t)?) }
    }
}

impl<T> Clone for SyncSender<T> {
    fn clone(&self) -> Self {
        SyncSender { sender: self.sender.clone() }
    }
}

impl<T> Receiver<T> {
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        self.channel.take(None)
    }

    pub fn recv(&self) -> Result<T, RecvError> {
        self.channel.take(Some(Deadline::NEVER)).or(Err(RecvError))
    }

    pub fn recv_timeout(&self, timeout: Duration) -> Result<T, RecvTimeoutError> {
        self.channel.take(Some(Deadline::after(timeout))).map_err(|error| match error {
            TryRecvError::Empty => RecvTimeoutError::Timeout,
            TryRecvError::Disconnected => RecvTimeoutError::Disconnected,
        })
    }

    pub fn iter(&self) -> Iter<'_, T> {
        Iter { rx: self }
    }

    pub fn try_iter(&self) -> TryIter<'_, T> {
        TryIter { rx: self }
    }
}

impl<T> Drop for Receiver<T> {
    // In a channel without room, a waiting value goes back to its sender.
    fn drop(&mut self) {
        self.channel.has_receiver.set(false);
        self.channel.sending.wake_all();
        if self.channel.bound > 0 {
            self.channel.queue().clear();
        }
    }
}

#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

#[derive(Debug)]
pub struct TryIter<'a, T: 'a> {
    rx: &'a Receiver<T>,
}

#[derive(Debug)]
pub struct IntoIter<T> {
    rx: Receiver<T>,
}

impl<T> Iterator for Iter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.recv().ok()
    }
}

impl<T> Iterator for TryIter<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.try_recv().ok()
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.rx.recv().ok()
    }
}

impl<'a, T> IntoIterator for &'a Receiver<T> {
    type Item = T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<T> IntoIterator for Receiver<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { rx: self }
    }
}
