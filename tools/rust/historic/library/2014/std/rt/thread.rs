//! Threads, which are tasks here. A real one had no task, so a failure in it ended the process.

use base::intrinsics::{abort, task_at_exit, task_failing, task_join, task_spawn, task_yield};

pub struct Thread<T> { task: uint, outcome: Receiver<T> }

fn launch(body: proc():Send) -> uint {
    let task = task_spawn(body);
    task_at_exit(task, proc() if task_failing() { abort("a thread failed outside of any task") });
    task
}

impl Thread<()> {
    pub fn start<T: Send>(body: proc():Send -> T) -> Thread<T> {
        let (sender, outcome) = channel::<T>();
        Thread { task: launch(proc() sender.send(body())), outcome: outcome }
    }

    pub fn start_stack<T: Send>(_stack: uint, body: proc():Send -> T) -> Thread<T> { Thread::start(body) }
    pub fn spawn(body: proc():Send) { launch(body); }
    pub fn spawn_stack(_stack: uint, body: proc():Send) { Thread::spawn(body) }
    pub fn yield_now() { task_yield() }
}

impl<T: Send> Thread<T> {
    pub fn join(self) -> T { self.outcome.recv() }
}

impl<T> Drop for Thread<T> {
    fn drop(&mut self) { task_join(self.task); }
}
