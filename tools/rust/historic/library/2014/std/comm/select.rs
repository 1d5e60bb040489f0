//! Waiting on several channels at once.

use base::intrinsics::task_block;
use comm::Traffic;
use kinds::marker::NoSend;
use rt::writable;

#[lacks(Drop)]
pub struct Select {
    /// Each handle that has been added, by its id.
    watched: Vec<(uint, *mut Traffic)>,
    last_id: uint,
    no_send: NoSend,
}

impl Select {
    pub fn new() -> Select { Select { watched: Vec::new(), last_id: 0, no_send: NoSend } }

    pub fn handle<'a, T: Send>(&'a self, receiver: &'a Receiver<T>) -> Handle<'a, T> {
        writable(self).last_id += 1;
        Handle { id: self.last_id, select: self, receiver: receiver }
    }

    pub fn wait(&self) -> uint {
        if self.watched.is_empty() { ::rt::fail_assertion("amt > 0") }
        loop {
            for &(id, traffic) in self.watched.iter() {
                unsafe {
                    if (*traffic).can_receive() { return id; }
                    (*traffic).waiters.enlist();
                }
            }
            task_block("to receive on one of several channels");
        }
    }
}

pub struct Handle<'a, T> { id: uint, select: &'a Select, receiver: &'a Receiver<T> }

impl<'a, T: Send> Handle<'a, T> {
    pub fn id(&self) -> uint { self.id }
    pub fn recv(&mut self) -> T { self.receiver.recv() }
    pub fn recv_opt(&mut self) -> Result<T, ()> { self.receiver.recv_opt() }
    pub unsafe fn remove(&mut self) { unwatch(self.select, self.id) }

    pub unsafe fn add(&mut self) {
        self.remove();
        let traffic = &mut self.receiver.channel.get_mut().traffic as *mut Traffic;
        writable(self.select).watched.push((self.id, traffic));
    }
}

fn unwatch(select: &Select, id: uint) { writable(select).watched.retain(|&(watched, _)| watched != id) }

impl<'a, T> Drop for Handle<'a, T> {
    fn drop(&mut self) { unwatch(self.select, self.id) }
}
