// A lock with one condition. The real one held up a whole thread; this one only holds up a task.

import intrinsics::{task_block, task_current, task_wake};

#[private] type lock_state = {mut is_held: bool, mut waiting: ~[uint], mut awaiting_signal: ~[uint]};

class lock_and_signal {
    let state: *lock_state;

    new(state: *lock_state) { self.state = state; }

    // The host frees the state, but having a destructor keeps a lock from being copied.
    drop {}
}

enum condition { condition_(*lock_state) }

fn create_lock() -> lock_and_signal {
    let state: ~lock_state = ~{mut is_held: false, mut waiting: ~[], mut awaiting_signal: ~[]};
    lock_and_signal(transmute(state))
}

#[private]
fn acquire(state: *lock_state) {
    // The other tasks get a turn first, in case the caller polls what the lock guards.
    intrinsics::task_yield();
    while (*state).is_held {
        (*state).waiting += ~[task_current()];
        task_block("for a lock");
    }
    (*state).is_held = true;
}

#[private]
fn release(state: *lock_state) {
    (*state).is_held = false;
    while vec::is_not_empty((*state).waiting) { task_wake(vec::shift((*state).waiting)); }
}

// Releases the lock even if the task fails.
#[private]
class holding {
    let state: *lock_state;

    new(state: *lock_state) { self.state = state; }

    drop { release(self.state); }
}

impl methods for lock_and_signal {
    unsafe fn lock<T>(f: fn() -> T) -> T { self.lock_cond(|_condition| f()) }

    unsafe fn lock_cond<T>(f: fn(condition) -> T) -> T {
        acquire(self.state);
        let _held = holding(self.state);
        f(condition_(self.state))
    }
}

impl methods for condition {
    fn wait() {
        let state = *self;
        (*state).awaiting_signal += ~[task_current()];
        release(state);
        while vec::contains((*state).awaiting_signal, task_current()) { task_block("for a signal on a condition"); }
        acquire(state);
    }

    // Tells whether a task was waiting.
    fn signal() -> bool {
        let state = *self;
        if vec::is_empty((*state).awaiting_signal) { ret false; }
        task_wake(vec::shift((*state).awaiting_signal));
        true
    }
}
