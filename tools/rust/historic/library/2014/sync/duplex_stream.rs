//! A channel in each direction.

use std::comm::TryRecvError;

pub struct DuplexStream<S, R> { sender: Sender<S>, receiver: Receiver<R> }

pub fn duplex<S: Send, R: Send>() -> (DuplexStream<S, R>, DuplexStream<R, S>) {
    let (near_sender, far_receiver) = channel::<S>();
    let (far_sender, near_receiver) = channel::<R>();
    let near = DuplexStream { sender: near_sender, receiver: near_receiver };
    (near, DuplexStream { sender: far_sender, receiver: far_receiver })
}

impl<S: Send, R: Send> DuplexStream<S, R> {
    pub fn send(&self, message: S) { self.sender.send(message) }
    pub fn send_opt(&self, message: S) -> Result<(), S> { self.sender.send_opt(message) }
    pub fn recv(&self) -> R { self.receiver.recv() }
    pub fn recv_opt(&self) -> Result<R, ()> { self.receiver.recv_opt() }
    pub fn try_recv(&self) -> Result<R, TryRecvError> { self.receiver.try_recv() }
}
