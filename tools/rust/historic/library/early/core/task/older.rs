type task = int;
type joinable_task = (task, port<task_notification>);

enum task_result { tr_success, tr_failure }
enum task_notification { exit(task, task_result) }

fn get_task() -> task { task_current() as task }
fn sleep(microseconds: uint) { intrinsics::task_sleep((microseconds as u64) * 1000u64); }
fn unsupervise() { task_set_supervisor(task_current(), 0u); }

// All tasks share one thread, with stacks that grow.
fn pin() {}
fn unpin() {}
#[cfg(until = "2011-11")] fn set_min_stack(_bytes: uint) {}

fn join(joinable: joinable_task) -> task_result {
    alt joinable { (_, notifications) { alt recv(notifications) { exit(_, result) { result } } } }
}

#[private]
fn start_notifying(+body: fn~(), channel: chan<task_notification>) -> task {
    let id = start(body, true);
    report_end(id, channel, exit(id as task, tr_success), exit(id as task, tr_failure));
    id as task
}

#[private]
fn start_joinable(+body: fn~()) -> joinable_task {
    let notifications = port();
    (start_notifying(body, chan(notifications)), notifications)
}

#[private]
#[cfg(until = "2011-11")]
mod november {
    #[private]
    fn applied<T: send>(-data: T, f: extern fn(T)) -> fn~() { fn~(move data) { f(data) } }

    fn spawn<T: send>(-data: T, f: extern fn(T)) -> task { start(applied(data, f), true) as task }
    fn spawn_joinable<T: send>(-data: T, f: extern fn(T)) -> joinable_task { start_joinable(applied(data, f)) }

    fn spawn_notify<T: send>(-data: T, f: extern fn(T), channel: chan<task_notification>) -> task {
        start_notifying(applied(data, f), channel)
    }
}
#[cfg(until = "2011-11")] export november::*;

#[private]
#[cfg(since = "2012-01")]
mod january {
    type connected_fn<In, Out> = fn~(port<In>, chan<Out>);
    type connected_task<In, Out> = {from_child: port<Out>, to_child: chan<In>, task: task};

    fn spawn(+body: fn~()) -> task { start(body, true) as task }
    fn spawn_joinable(+body: fn~()) -> joinable_task { start_joinable(body) }
    fn currently_unwinding() -> bool { task_failing() }

    fn spawn_connected<In: send, Out: send>(+body: connected_fn<In, Out>) -> connected_task<In, Out> {
        let from_child = port(), to_parent = chan(from_child);
        let mut child = 0;
        let listener = fn~(move body, inbox: port<In>) { body(inbox, to_parent) };
        let to_child = start_listener(listener, |whole| child = spawn(whole));
        {from_child: from_child, to_child: to_child, task: child}
    }
}
#[cfg(since = "2012-01")] export january::*;
