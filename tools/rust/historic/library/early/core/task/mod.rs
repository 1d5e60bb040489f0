import comm::{chan, port, recv, send};
import intrinsics::{task_current, task_failing, task_set_supervisor};

#[private] #[cfg(since = "2012-07")] mod july;
#[private] #[cfg(since = "2012-07")] mod local_data;
#[private] #[cfg(until = "2012-01")] mod older;
#[cfg(since = "2012-07")] export july::*;
#[cfg(since = "2012-07")] export local_data::*;
#[cfg(until = "2012-01")] export older::*;

fn yield() { intrinsics::task_yield(); }

// The failure of a supervised task kills the task that started it.
#[private]
fn start(+body: fn~(), is_supervised: bool) -> uint {
    let id = intrinsics::task_spawn(body);
    if is_supervised { task_set_supervisor(id, task_current()); }
    id
}

#[private]
fn report_end<T: send>(id: uint, channel: chan<T>, +on_success: T, +on_failure: T) {
    let report = fn~() { comm::deliver(channel, if task_failing() { on_failure } else { on_success }); };
    intrinsics::task_at_exit(id, report);
}

#[cfg(since = "2012-01")]
fn try<T: send>(+body: fn~() -> T) -> result::result<T, ()> {
    let answers = port(), channel = chan(answers);
    let id = start(fn~(move body) { comm::deliver(channel, body()); }, false);
    if intrinsics::task_join(id) { result::ok(recv(answers)) } else { result::err(()) }
}

// Starts a task with a port of its own, and gives a channel to that port.
#[private]
fn start_listener<T: send>(+body: fn~(port<T>), launch: fn(+fn~())) -> chan<T> {
    let addresses = port(), reply = chan(addresses);
    launch(fn~(move body) {
        let inbox = port();
        send(reply, chan(inbox));
        body(inbox);
    });
    recv(addresses)
}
