use crate::cell::Cell;
use crate::fmt::{self, Debug, Formatter};
use crate::panic::RefUnwindSafe;
use crate::sync::Arc;
use crate::sys::state;
use crate::sys::wait::{Deadline, Waiters};
use crate::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ThreadId(u64);

pub(super) struct Shared {
    id: ThreadId,
    name: Option<String>,
    is_unparked: Cell<bool>,
    pub has_ended: Cell<bool>,
    pub waiters: Waiters,
}

unsafe impl Sync for Shared {}
impl RefUnwindSafe for Shared {}

#[derive(Clone)]
pub struct Thread(pub(super) Arc<Shared>);

static mut LAST_ID: u64 = 1;

impl Thread {
    fn with_id(id: u64, name: Option<String>) -> Thread {
        Thread(Arc::new(Shared {
            id: ThreadId(id),
            name,
            is_unparked: Cell::new(false),
            has_ended: Cell::new(false),
            waiters: Waiters::new(),
        }))
    }

    pub(super) fn new(name: Option<String>) -> Thread {
        unsafe {
            LAST_ID += 1;
            Thread::with_id(LAST_ID, name)
        }
    }

    pub fn id(&self) -> ThreadId {
        self.0.id
    }

    pub fn name(&self) -> Option<&str> {
        match &self.0.name {
            Some(name) => Some(name.as_str()),
            None => None,
        }
    }

    pub fn unpark(&self) {
        self.0.is_unparked.set(true);
        self.0.waiters.wake_all();
    }
}

impl Debug for Thread {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Thread").field("id", &self.id()).field("name", &self.name()).finish_non_exhaustive()
    }
}

pub fn current() -> Thread {
    let state = state::current();
    if state.handle.is_null() {
        state.handle = Box::into_raw(Box::new(Thread::with_id(1, state.name.map(String::from)))) as *const ();
    }
    unsafe { (*(state.handle as *const Thread)).clone() }
}

fn park_until(deadline: Deadline) {
    let thread = current();
    while !thread.0.is_unparked.replace(false) && thread.0.waiters.wait_until(deadline) {}
}

pub fn park() {
    park_until(Deadline::NEVER)
}

pub fn park_timeout(dur: Duration) {
    park_until(Deadline::after(dur))
}
