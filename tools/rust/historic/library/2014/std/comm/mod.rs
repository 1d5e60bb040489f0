//! Channels between tasks.

use base::intrinsics::task_yield;
use cmp::max;
use kinds::marker::NoShare;
use rt::counted::Counted;
use rt::waiting::Waiters;

pub use self::select::{Handle, Select};

mod select;

static SENDS_PER_TURN: uint = 256;

#[deriving(Eq, Clone, Show)]
pub enum TryRecvError { Empty, Disconnected }

#[deriving(Eq, Clone, Show)]
pub enum TrySendError<T> { Full(T), RecvDisconnected(T) }

/// The part of a channel that does not depend on what it carries.
struct Traffic {
    sent: uint,
    received: uint,
    senders: uint,
    has_receiver: bool,
    is_awaited: bool,
    waiters: Waiters,
}

impl Traffic {
    fn queued(&self) -> uint { self.sent - self.received }
    fn can_receive(&self) -> bool { self.queued() > 0 || self.senders == 0 }
}

/// Messages are pushed on `arrived`, and popped from `leaving`, which holds older ones in reverse.
struct Channel<T> { traffic: Traffic, arrived: Vec<T>, leaving: Vec<T> }

impl<T> Channel<T> {
    fn put(&mut self, message: T) -> Result<(), T> {
        if !self.traffic.has_receiver { return Err(message); }
        self.arrived.push(message);
        self.traffic.sent += 1;
        self.traffic.waiters.wake_all();
        Ok(())
    }

    fn take(&mut self) -> Option<T> {
        if self.traffic.queued() == 0 { return None; }
        if self.leaving.is_empty() {
            self.arrived.reverse();
            ::mem::swap(&mut self.arrived, &mut self.leaving);
        }
        self.traffic.received += 1;
        self.traffic.waiters.wake_all();
        self.leaving.pop()
    }
}

pub fn channel<T: Send>() -> (Sender<T>, Receiver<T>) {
    let traffic = Traffic {
        sent: 0,
        received: 0,
        senders: 1,
        has_receiver: true,
        is_awaited: false,
        waiters: Waiters::new(),
    };
    let shared = Counted::new(Channel { traffic: traffic, arrived: Vec::new(), leaving: Vec::new() });
    let sender = Sender { channel: shared.share(), no_share: NoShare };
    (sender, Receiver { channel: shared, is_rendezvous: false, no_share: NoShare })
}

/// Its senders wait while `bound` messages are queued. With a bound of zero they wait for each to be received.
pub fn sync_channel<T: Send>(bound: uint) -> (SyncSender<T>, Receiver<T>) {
    let (sender, mut receiver) = channel::<T>();
    receiver.is_rendezvous = bound == 0;
    (SyncSender { sender: sender, bound: bound }, receiver)
}

fn expect_open<T>(outcome: Result<(), T>) {
    if outcome.is_err() { fail!("sending on a closed channel") }
}

pub struct Sender<T> { channel: Counted<Channel<T>>, no_share: NoShare }

impl<T: Send> Sender<T> {
    pub fn send(&self, message: T) { expect_open(self.send_opt(message)) }

    /// A sender that is far ahead lets the other tasks run, or an endless one would never stop.
    pub fn send_opt(&self, message: T) -> Result<(), T> {
        let channel = self.channel.get_mut();
        try!(channel.put(message));
        if channel.traffic.queued() % SENDS_PER_TURN == 0 { task_yield(); }
        Ok(())
    }
}

impl<T: Send> Clone for Sender<T> {
    fn clone(&self) -> Sender<T> {
        self.channel.get_mut().traffic.senders += 1;
        Sender { channel: self.channel.share(), no_share: NoShare }
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        let traffic = &mut self.channel.get_mut().traffic;
        traffic.senders -= 1;
        if traffic.senders == 0 { traffic.waiters.wake_all(); }
    }
}

#[lacks(Drop)]
pub struct SyncSender<T> { sender: Sender<T>, bound: uint }

impl<T: Send> SyncSender<T> {
    pub fn send(&self, message: T) { expect_open(self.send_opt(message)) }

    pub fn send_opt(&self, message: T) -> Result<(), T> {
        let channel = self.sender.channel.get_mut();
        while channel.traffic.has_receiver && channel.traffic.queued() >= max(self.bound, 1) {
            channel.traffic.waiters.wait("for room in a channel");
        }
        try!(channel.put(message));
        let number = channel.traffic.sent;
        while self.bound == 0 && channel.traffic.received < number {
            if !channel.traffic.has_receiver { return Err(channel.take().unwrap()); }
            channel.traffic.waiters.wait("for a message to be received");
        }
        Ok(())
    }

    pub fn try_send(&self, message: T) -> Result<(), TrySendError<T>> {
        let traffic = &self.sender.channel.get().traffic;
        if traffic.has_receiver && traffic.queued() >= max(self.bound, traffic.is_awaited as uint) {
            task_yield();
            return Err(Full(message));
        }
        self.sender.send_opt(message).map_err(|refused| RecvDisconnected(refused))
    }
}

impl<T: Send> Clone for SyncSender<T> {
    fn clone(&self) -> SyncSender<T> { SyncSender { sender: self.sender.clone(), bound: self.bound } }
}

pub struct Receiver<T> { channel: Counted<Channel<T>>, is_rendezvous: bool, no_share: NoShare }

impl<T: Send> Receiver<T> {
    pub fn recv(&self) -> T { self.recv_opt().ok().expect("receiving on a closed channel") }
    pub fn iter<'a>(&'a self) -> Messages<'a, T> { Messages { receiver: self } }

    pub fn recv_opt(&self) -> Result<T, ()> {
        let channel = self.channel.get_mut();
        channel.traffic.is_awaited = true;
        while !channel.traffic.can_receive() { channel.traffic.waiters.wait("to receive a message"); }
        channel.traffic.is_awaited = false;
        match channel.take() { Some(message) => Ok(message), None => Err(()) }
    }

    /// The answer is decided first. The other tasks then get a turn, in case the caller is polling.
    pub fn try_recv(&self) -> Result<T, TryRecvError> {
        if self.channel.get().traffic.can_receive() { return self.recv_opt().map_err(|_| Disconnected); }
        task_yield();
        Err(Empty)
    }
}

impl<T> Drop for Receiver<T> {
    /// The sender of a rendezvous gets its message back. Other messages are dropped now.
    fn drop(&mut self) {
        let channel = self.channel.get_mut();
        channel.traffic.has_receiver = false;
        channel.traffic.waiters.wake_all();
        while !self.is_rendezvous && channel.take().is_some() {}
    }
}

pub struct Messages<'a, T> { receiver: &'a Receiver<T> }

impl<'a, T: Send> Iterator<T> for Messages<'a, T> {
    fn next(&mut self) -> Option<T> { self.receiver.recv_opt().ok() }
}
