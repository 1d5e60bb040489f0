// Waiting, on a clock that skips ahead when every task waits.

import uv::iotask::iotask;

fn sleep(_events: iotask, milliseconds: uint) { intrinsics::task_sleep((milliseconds as u64) * 1000000u64); }

// The caller waits until the message has been sent.
fn delayed_send<T: copy send>(events: iotask, milliseconds: uint, channel: comm::chan<T>, message: T) {
    sleep(events, milliseconds);
    comm::send(channel, copy message);
}

// The whole time passed even if a message was waiting, and then either answer could be given.
fn recv_timeout<T: copy send>(events: iotask, milliseconds: uint, source: comm::port<T>) -> option<T> {
    sleep(events, milliseconds);
    if comm::peek(source) { some(comm::recv(source)) } else { none }
}
