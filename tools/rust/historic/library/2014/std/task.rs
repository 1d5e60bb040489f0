//! Tasks. One that fails does not affect the others.

use any::Any;
use base::intrinsics::{task_at_exit, task_current, task_failing, task_has_payload, task_message, task_set_name};
use base::intrinsics::{task_spawn, task_take_payload, task_yield, unsupported};
use io::stdio::set_stdout;
use local_data;
use str::SendStr;

pub type TaskResult = Result<(), ~Any:Send>;

pub struct TaskOpts {
    pub notify_chan: Option<Sender<TaskResult>>,
    pub name: Option<SendStr>,
    pub stack_size: Option<uint>,
    pub stdout: Option<~Writer:Send>,
    pub stderr: Option<~Writer:Send>,
}

impl TaskOpts {
    pub fn new() -> TaskOpts {
        TaskOpts { notify_chan: None, name: None, stack_size: None, stdout: None, stderr: None }
    }
}

type Body = proc():Send;

pub struct TaskBuilder {
    pub opts: TaskOpts,
    wrappers: Vec<proc(Body):Send -> Body>,
}

impl TaskBuilder {
    pub fn new() -> TaskBuilder { TaskBuilder { opts: TaskOpts::new(), wrappers: Vec::new() } }

    pub fn future_result(&mut self) -> Receiver<TaskResult> {
        if self.opts.notify_chan.is_some() { fail!("Can't set multiple future_results for one task!") }
        let (sender, receiver) = channel::<TaskResult>();
        self.opts.notify_chan = Some(sender);
        receiver
    }

    pub fn named<S: IntoMaybeOwned<'static>>(mut self, name: S) -> TaskBuilder {
        self.opts.name = Some(name.into_maybe_owned());
        self
    }

    pub fn with_wrapper(mut self, wrapper: proc(proc():Send):Send -> proc():Send) -> TaskBuilder {
        self.wrappers.push(wrapper);
        self
    }

    pub fn spawn(self, body: proc():Send) {
        let TaskBuilder { opts, wrappers } = self;
        let TaskOpts { notify_chan, name, stdout, stderr, .. } = opts;
        if stderr.is_some() { unsupported("redirecting the standard error of a task") }
        let wrapped = wrappers.move_iter().fold(body, |inner, wrap| wrap(inner));
        let task = task_spawn(proc() {
            for name in name.move_iter() { take_name(name); }
            for writer in stdout.move_iter() { set_stdout(writer); }
            wrapped()
        });
        for sender in notify_chan.move_iter() { notify_at_exit(task, sender); }
    }

    pub fn try<T: Send>(mut self, body: proc():Send -> T) -> Result<T, ~Any:Send> {
        let outcome = self.future_result();
        let (sender, values) = channel::<T>();
        self.spawn(proc() sender.send(body()));
        outcome.recv().map(|_| values.recv())
    }
}

fn notify_at_exit(task: uint, sender: Sender<TaskResult>) {
    task_at_exit(task, proc() {
        let _ = sender.send_opt(if task_failing() { Err(cause_of_failure(task)) } else { Ok(()) });
    })
}

fn cause_of_failure(task: uint) -> ~Any:Send {
    if task_has_payload(task) { task_take_payload(task) } else { box task_message(task) as ~Any:Send }
}

local_data_key!(NAME: SendStr)

fn take_name(name: SendStr) {
    task_set_name(task_current(), name.as_slice());
    local_data::set(NAME, name);
}

pub fn with_task_name<U>(f: |Option<&str>| -> U) -> U {
    if task_current() == 1 { return f(Some("<main>")); }
    local_data::get(NAME, |name| f(name.map(|given| given.as_slice())))
}

pub fn spawn(body: proc():Send) { task_spawn(body); }

pub fn try<T: Send>(body: proc():Send -> T) -> Result<T, ~Any:Send> { TaskBuilder::new().try(body) }

pub fn deschedule() { task_yield() }

pub fn failing() -> bool { task_failing() }
