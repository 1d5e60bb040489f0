use crate::cell::Cell;
use crate::panic::RefUnwindSafe;
use crate::sys::wait::Waiters;
use core::intrinsics::thread_preempt;

#[derive(Clone, Copy)]
enum Progress {
    NotStarted,
    Running,
    Poisoned,
    Completed,
}

pub struct Once {
    progress: Cell<Progress>,
    waiters: Waiters,
}

unsafe impl Sync for Once {}
impl RefUnwindSafe for Once {}

opaque_debug!([] Once, "Once";);

#[deprecated]
pub const ONCE_INIT: Once = Once::new();

#[derive(Debug)]
pub struct OnceState {
    poisoned: bool,
}

impl OnceState {
    pub fn is_poisoned(&self) -> bool {
        self.poisoned
    }
}

// The right to run the function. Dropping it records the outcome, which is poison unless the function returned.
struct Turn<'a> {
    once: &'a Once,
    outcome: Progress,
    state: OnceState,
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        self.once.progress.set(self.outcome);
        self.once.waiters.wake_all();
    }
}

impl Once {
    pub const fn new() -> Once {
        Once { progress: Cell::new(Progress::NotStarted), waiters: Waiters::new() }
    }

    pub fn is_completed(&self) -> bool {
        thread_preempt();
        matches!(self.progress.get(), Progress::Completed)
    }

    #[track_caller]
    fn next_turn(&self, ignores_poison: bool, only_waits: bool) -> Option<Turn<'_>> {
        loop {
            let poisoned = match self.progress.get() {
                Progress::Completed => return None,
                Progress::Poisoned if !ignores_poison => panic!("Once instance has previously been poisoned"),
                Progress::Poisoned if !only_waits => true,
                Progress::NotStarted if !only_waits => false,
                _ => {
                    self.waiters.wait();
                    continue;
                }
            };
            self.progress.set(Progress::Running);
            return Some(Turn { once: self, outcome: Progress::Poisoned, state: OnceState { poisoned } });
        }
    }

    #[track_caller]
    pub fn call_once<F: FnOnce()>(&self, f: F) {
        if let Some(turn) = &mut self.next_turn(false, false) {
            f();
            turn.outcome = Progress::Completed;
        }
    }

    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) {
        if let Some(turn) = &mut self.next_turn(true, false) {
            f(&turn.state);
            turn.outcome = Progress::Completed;
        }
    }

    pub fn wait(&self) {
        self.next_turn(false, true);
    }

    pub fn wait_force(&self) {
        self.next_turn(true, true);
    }
}
