// What each thread has of its own.

use super::unwind::InFlight;
use core::intrinsics::{offset, thread_id};

pub struct ThreadState {
    pub name: Option<&'static str>,
    // The `Thread` of this thread. Its type is hidden so that programs without threads do not reach it.
    pub handle: *const (),
    pub panics: *mut InFlight,
    pub locals: *mut Local,
}

// The head of a thread-local value. The newest one comes first in the list.
#[repr(C)]
pub struct Local {
    pub key: usize,
    pub next: *mut Local,
    pub drop_value: unsafe fn(*mut Local),
    pub is_alive: bool,
}

impl ThreadState {
    pub const fn new(name: Option<&'static str>) -> ThreadState {
        ThreadState { name, handle: 0usize as *const (), panics: 0usize as *mut InFlight, locals: 0usize as *mut Local }
    }
}

static mut MAIN: ThreadState = ThreadState::new(Some("main"));
static mut OTHERS: Vec<*mut ThreadState> = Vec::new();
// The start of `OTHERS`, so that a program without threads does not reach that vector.
static mut OTHERS_START: *const *mut ThreadState = 0usize as *const *mut ThreadState;

pub fn current() -> &'static mut ThreadState {
    let id = thread_id();
    unsafe { if id == 0 { &mut *&raw mut MAIN } else { &mut **offset(OTHERS_START, id as isize) } }
}

pub fn set_current(state: *mut ThreadState) {
    unsafe {
        let others = &mut *&raw mut OTHERS;
        while others.len() <= thread_id() {
            others.push(state);
        }
        others[thread_id()] = state;
        OTHERS_START = others.as_ptr();
    }
}

// A destructor may use other thread-locals for the first time, so the search starts over after each.
pub fn drop_locals() {
    let mut local = current().locals;
    while local as usize != 0 {
        unsafe {
            if (*local).is_alive {
                (*local).is_alive = false;
                ((*local).drop_value)(local);
                local = current().locals;
            } else {
                local = (*local).next;
            }
        }
    }
    current().locals = local;
}
