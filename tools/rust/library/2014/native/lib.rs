//! The runtime of one thread per task. Code that starts it can be checked, but a program here has a runtime already.

#![lacks(io)]

extern crate base;

use base::intrinsics::unsupported;

pub fn start(_count: int, _arguments: **u8, main: proc()) -> int { run(main) }
pub fn run(_main: proc()) -> int { unsupported("starting a runtime") }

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
