use super::scoped::Group;
use super::{Result, Thread};
use crate::cell::Cell;
use crate::io;
use crate::sync::Arc;
use crate::sys::state::{self, ThreadState};
use crate::sys::unwind;
use alloc::heap;
use core::intrinsics::{thread_preempt, thread_spawn, transmute};

#[derive(Debug)]
pub struct Builder {
    name: Option<String>,
    stack_size: Option<usize>,
    no_hooks: bool,
}

// Where a thread leaves its result. A scope ends when all of its threads' packets are gone.
pub(super) struct Packet<T> {
    result: Cell<Option<Result<T>>>,
    group: *const Group,
}

impl<T> Drop for Packet<T> {
    fn drop(&mut self) {
        let has_unseen_panic = matches!(self.result.take(), Some(Err(_)));
        if !self.group.is_null() {
            unsafe { (*self.group).leave(has_unseen_panic) };
        }
    }
}

pub struct JoinHandle<T> {
    thread: Thread,
    packet: Arc<Packet<T>>,
}

unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}

opaque_debug!([T] JoinHandle<T>, "JoinHandle";);

fn wait_for_end(thread: &Thread) {
    while !thread.0.has_ended.get() {
        thread.0.waiters.wait();
    }
}

impl<T> JoinHandle<T> {
    pub fn thread(&self) -> &Thread {
        &self.thread
    }

    pub fn is_finished(&self) -> bool {
        thread_preempt();
        self.thread.0.has_ended.get()
    }

    pub fn join(self) -> Result<T> {
        wait_for_end(&self.thread);
        self.packet.result.take().unwrap()
    }
}

struct Launch {
    thread: Thread,
    body: Box<dyn FnOnce()>,
    stack: *mut u8,
    stack_size: usize,
}

static mut RUNNING: usize = 0;

// Memory ends at 4 GiB, so only the first threads get the 2 MiB that rustc's have.
fn default_stack_size() -> usize {
    if unsafe { RUNNING } < 64 { 2 << 20 } else { 128 << 10 }
}

unsafe fn run(data: *mut u8) {
    let Launch { thread, body, stack, stack_size } = *unsafe { Box::from_raw(data as *mut Launch) };
    let mut state = ThreadState::new(unsafe { transmute(thread.name()) });
    state.handle = &raw const thread as *const ();
    state::set_current(&raw mut state);
    body();
    state::drop_locals();
    thread.0.has_ended.set(true);
    thread.0.waiters.wake_all();
    drop(thread);
    // No other thread runs before this function returns, so nothing can reuse the stack too early.
    unsafe {
        RUNNING -= 1;
        heap::free(stack, stack_size);
    }
}

impl Builder {
    pub fn new() -> Builder {
        Builder { name: None, stack_size: None, no_hooks: false }
    }

    pub fn name(self, name: String) -> Builder {
        Builder { name: Some(name), ..self }
    }

    pub fn stack_size(self, size: usize) -> Builder {
        Builder { stack_size: Some(size), ..self }
    }

    fn launch(self, body: Box<dyn FnOnce() + '_>) -> Thread {
        let stack_size = match self.stack_size {
            Some(size) => size | 0xffff,
            None => default_stack_size() - 1,
        } + 1;
        let stack = heap::allocate(stack_size, 16);
        let thread = Thread::new(self.name);
        unsafe {
            let launch = Box::new(Launch { thread: thread.clone(), body: transmute(body), stack, stack_size });
            RUNNING += 1;
            thread_spawn(run, Box::into_raw(launch) as *mut u8, stack, stack_size);
        }
        thread
    }

    pub(super) fn spawn_in<F: FnOnce() -> T, T>(self, group: *const Group, f: F) -> JoinHandle<T> {
        let packet = Arc::new(Packet { result: Cell::new(None), group });
        let shared = packet.clone();
        let thread = self.launch(Box::new(move || {
            shared.result.set(Some(match unwind::catch(f) {
                Ok(value) => Ok(value),
                Err(panic) => Err(panic.payload.into_box()),
            }));
        }));
        JoinHandle { thread, packet }
    }

    pub fn spawn<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
    where
        F: FnOnce() -> T,
        F: Send + 'static,
        T: Send + 'static,
    {
        Ok(self.spawn_in(core::ptr::null(), f))
    }

    pub unsafe fn spawn_unchecked<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
    where
        F: FnOnce() -> T,
        F: Send,
        T: Send,
    {
        Ok(self.spawn_in(core::ptr::null(), f))
    }
}

pub fn spawn<F, T>(f: F) -> JoinHandle<T>
where
    F: FnOnce() -> T,
    F: Send + 'static,
    T: Send + 'static,
{
    Builder::new().spawn_in(core::ptr::null(), f)
}
