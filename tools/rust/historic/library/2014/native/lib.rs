//! The runtime of one thread per task. Here it starts tasks like any other.

#![lacks(io)]

extern crate base;

use base::intrinsics::{task_join, task_set_name, task_spawn};
use std::os::get_exit_status;
use std::rt::DEFAULT_ERROR_CODE;

pub fn start(_count: int, _arguments: **u8, main: proc()) -> int { run(main) }

/// Gives the status that the program should end with.
pub fn run(main: proc()) -> int {
    let task = task_spawn(main);
    task_set_name(task, "<main>");
    if task_join(task) { get_exit_status() } else { DEFAULT_ERROR_CODE }
}

pub mod task {
    #![lacks(new)]

    use std::task::{TaskBuilder, TaskOpts};

    pub use std::task::spawn;

    pub fn spawn_opts(opts: TaskOpts, body: proc():Send) {
        let mut builder = TaskBuilder::new();
        builder.opts = opts;
        builder.spawn(body)
    }
}
