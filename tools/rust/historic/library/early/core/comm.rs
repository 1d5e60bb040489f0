// Ports and channels. A channel holds a raw pointer to its port's mailbox, which makes it sendable; the host frees the
// mailbox when nothing points to it.

import intrinsics::{task_block, task_current, task_wake, task_yield};

#[private]
type mailbox<T> = {mut messages: ~[T], mut is_open: bool, mut is_awaited: bool, owner: uint};

#[private]
class receiving_end<T> {
    let mailbox: *mailbox<T>;

    new(mailbox: *mailbox<T>) { self.mailbox = mailbox; }

    drop {
        (*self.mailbox).is_open = false;
        (*self.mailbox).messages = ~[];
    }
}

enum port<T: send> { #[private] port_t(@receiving_end<T>) }
enum chan<T: send> { #[private] chan_t(*mailbox<T>) }

fn port<T: send>() -> port<T> {
    let mailbox: ~mailbox<T> = ~{mut messages: ~[], mut is_open: true, mut is_awaited: false, owner: task_current()};
    port_t(@receiving_end(transmute(mailbox)))
}

fn chan<T: send>(receiver: port<T>) -> chan<T> { chan_t(mailbox_of(receiver)) }

fn send<T: send>(channel: chan<T>, -message: T) {
    deliver(channel, message);
    task_yield();
}

fn recv<T: send>(receiver: port<T>) -> T { take_from(mailbox_of(receiver)) }

#[private]
fn mailbox_of<T: send>(receiver: port<T>) -> *mailbox<T> { (**receiver).mailbox }

// A message to a port that is gone is dropped.
#[private]
fn deliver<T: send>(channel: chan<T>, -message: T) {
    let mailbox = *channel;
    if !(*mailbox).is_open { ret; }
    vec_push(&mut (*mailbox).messages, message);
    if (*mailbox).is_awaited { task_wake((*mailbox).owner); }
}

#[private]
fn has_message<T>(mailbox: *mailbox<T>) -> bool { length_of(&(*mailbox).messages) > 0u }

#[private]
fn take_from<T>(mailbox: *mailbox<T>) -> T {
    (*mailbox).is_awaited = true;
    while !has_message(mailbox) { task_block("to receive a message"); }
    (*mailbox).is_awaited = false;
    intrinsics::vec_remove(&mut (*mailbox).messages, 0u)
}

#[private]
#[cfg(since = "2012-07")]
mod july {
    fn peek<T: send>(receiver: port<T>) -> bool { poll(mailbox_of(receiver)) }
    fn recv_chan<T: send>(channel: chan<T>) -> T { take_from(own_mailbox(channel)) }

    fn listen<T: send, U>(f: fn(chan<T>) -> U) -> U {
        let receiver = port();
        f(chan(receiver))
    }

    fn select2<A: send, B: send>(first: port<A>, second: port<B>) -> either::either<A, B> {
        let left = mailbox_of(first), right = mailbox_of(second);
        (*left).is_awaited = true;
        (*right).is_awaited = true;
        while !has_message(left) && !has_message(right) { task_block("to receive on one of two ports"); }
        (*left).is_awaited = false;
        (*right).is_awaited = false;
        if has_message(left) { either::left(take_from(left)) } else { either::right(take_from(right)) }
    }

    #[private]
    fn poll<T>(mailbox: *mailbox<T>) -> bool {
        if !has_message(mailbox) { task_yield(); }
        has_message(mailbox)
    }

    #[private]
    fn own_mailbox<T: send>(channel: chan<T>) -> *mailbox<T> {
        let mailbox = *channel;
        if !(*mailbox).is_open { fail "unable to locate port for channel"; }
        if (*mailbox).owner != task_current() { fail "unable to access unowned port"; }
        mailbox
    }

    impl methods<T: send> for port<T> {
        fn chan() -> chan<T> { chan(self) }
        fn send(+message: T) { send(chan(self), message) }
        fn recv() -> T { recv(self) }
        fn peek() -> bool { peek(self) }
    }

    impl methods<T: send> for chan<T> {
        fn chan() -> chan<T> { self }
        fn send(+message: T) { send(self, message) }
        fn recv() -> T { recv_chan(self) }
        fn peek() -> bool { poll(own_mailbox(self)) }
    }
}
#[cfg(since = "2012-07")] export july::*;
