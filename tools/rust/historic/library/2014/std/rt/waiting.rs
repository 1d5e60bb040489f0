//! Tasks that wait for something to change.

use base::intrinsics::{task_block, task_current, task_wake};

pub struct Waiters { tasks: Vec<uint> }

impl Waiters {
    pub fn new() -> Waiters { Waiters { tasks: Vec::new() } }

    /// Has the running task woken at the next change.
    pub fn enlist(&mut self) {
        let task = task_current();
        if !self.tasks.contains(&task) { self.tasks.push(task); }
    }

    /// May return early, so call it in a loop. `reason` completes "waiting …".
    pub fn wait(&mut self, reason: &str) {
        self.enlist();
        task_block(reason);
    }

    pub fn wake_all(&mut self) {
        for task in self.tasks.iter() { task_wake(*task); }
        self.tasks.clear();
    }
}
