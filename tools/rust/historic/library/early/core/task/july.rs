enum task = int;
enum task_result { success, failure }
enum notification { exit(task, task_result) }

// All tasks share one thread here, whatever the mode.
enum sched_mode { single_threaded, thread_per_core, thread_per_task, manual_threads(uint), osmain }

type sched_opts = {mode: sched_mode, foreign_stack_size: option<uint>};
type task_opts = {supervise: bool, notify_chan: option<chan<notification>>, sched: option<sched_opts>};

enum builder {
    #[private] builder_({mut opts: task_opts, mut wrap: fn@(+fn~()) -> fn~(), can_not_copy: option<port<()>>})
}

fn default_task_opts() -> task_opts { {supervise: true, notify_chan: none, sched: none} }

fn builder() -> builder {
    builder_({mut opts: default_task_opts(), mut wrap: fn@(+body: fn~()) -> fn~() { body }, can_not_copy: none})
}

fn get_opts(plan: builder) -> task_opts { plan.opts }
fn set_opts(plan: builder, opts: task_opts) { plan.opts = opts; }
fn unsupervise(plan: builder) { plan.opts = {supervise: false with plan.opts}; }

fn add_wrapper(plan: builder, inner: fn@(+fn~()) -> fn~()) {
    let outer = plan.wrap;
    plan.wrap = fn@(+body: fn~()) -> fn~() { inner(outer(body)) };
}

fn run(-plan: builder, +body: fn~()) {
    let wrap = plan.wrap;
    let id = start(wrap(body), plan.opts.supervise);
    let handle = task(id as int);
    do option::iter(plan.opts.notify_chan) |channel| {
        report_end(id, channel, exit(handle, success), exit(handle, failure));
    }
}

fn future_result(plan: builder) -> future::future<task_result> {
    let notifications = port();
    plan.opts = {notify_chan: some(chan(notifications)) with plan.opts};
    future::from_fn(fn@() -> task_result { alt recv(notifications) { exit(_, result) { result } } })
}

fn future_task(plan: builder) -> future::future<task> {
    let handles = port(), channel = chan(handles);
    add_wrapper(plan, fn@(+body: fn~()) -> fn~() {
        fn~(move body) {
            send(channel, get_task());
            body();
        }
    });
    future::from_port(handles)
}

fn run_listener<T: send>(-plan: builder, +body: fn~(port<T>)) -> chan<T> {
    start_listener(body, |whole| run(plan, whole))
}

fn spawn(+body: fn~()) { start(body, true); }
fn spawn_listener<T: send>(+body: fn~(port<T>)) -> chan<T> { start_listener(body, spawn) }

fn spawn_sched(mode: sched_mode, +body: fn~()) {
    if mode == manual_threads(0u) { fail "can not create a scheduler with no threads"; }
    if mode == thread_per_core || mode == thread_per_task { fail "scheduling mode unimplemented"; }
    spawn(body);
}

fn failing() -> bool { task_failing() }
fn get_task() -> task { task(task_current() as int) }

unsafe fn unkillable(body: fn()) {
    intrinsics::task_set_killable(false);
    body();
    intrinsics::task_set_killable(true);
}
