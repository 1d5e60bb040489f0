use crate::cell::Cell;
use crate::panic::RefUnwindSafe;
use crate::sys::wait::Waiters;

pub struct Barrier {
    size: usize,
    arrived: Cell<usize>,
    waiters: Waiters,
}

unsafe impl Sync for Barrier {}
impl RefUnwindSafe for Barrier {}

opaque_debug!([] Barrier, "Barrier";);

#[derive(Debug)]
pub struct BarrierWaitResult {
    is_leader: bool,
}

impl BarrierWaitResult {
    pub fn is_leader(&self) -> bool {
        self.is_leader
    }
}

impl Barrier {
    pub const fn new(n: usize) -> Barrier {
        Barrier { size: n, arrived: Cell::new(0), waiters: Waiters::new() }
    }

    pub fn wait(&self) -> BarrierWaitResult {
        self.arrived.set(self.arrived.get() + 1);
        let is_leader = self.arrived.get() >= self.size;
        if is_leader {
            self.arrived.set(0);
            self.waiters.wake_all();
        } else {
            self.waiters.wait();
        }
        BarrierWaitResult { is_leader }
    }
}
