//! Waiting, on a clock that skips ahead when every task waits.

use base::intrinsics::{task_sleep, task_spawn};
use io::IoResult;
use rt::counted::Counted;

pub fn sleep(milliseconds: u64) { task_sleep(milliseconds * 1_000_000) }

/// A timer has one use at a time. A signal is only sent while its `current_use` is shared with the timer.
pub struct Timer { current_use: Counted<()> }

impl Timer {
    pub fn new() -> IoResult<Timer> { Ok(Timer { current_use: Counted::new(()) }) }

    pub fn sleep(&mut self, milliseconds: u64) {
        self.current_use = Counted::new(());
        sleep(milliseconds)
    }

    pub fn oneshot(&mut self, milliseconds: u64) -> Receiver<()> { self.signal(milliseconds, false) }
    pub fn periodic(&mut self, milliseconds: u64) -> Receiver<()> { self.signal(milliseconds, true) }

    fn signal(&mut self, milliseconds: u64, repeats: bool) -> Receiver<()> {
        let (sender, receiver) = channel::<()>();
        self.current_use = Counted::new(());
        let this_use = self.current_use.share();
        task_spawn(proc() {
            loop {
                sleep(milliseconds);
                if this_use.is_unique() || sender.send_opt(()).is_err() || !repeats { break; }
            }
        });
        receiver
    }
}
