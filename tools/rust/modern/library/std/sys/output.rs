// Standard output (stream 1) and standard error (stream 2).

use crate::fmt::{self, Arguments, Write};
use core::intrinsics::{thread_id, thread_wait, thread_wake, write_output};

static mut REDIRECT: Option<fn(&str)> = None;

// Sends what the printing macros write to a function, as the test harness needs.
pub fn redirect(target: Option<fn(&str)>) {
    unsafe { REDIRECT = target }
}

// A thread may hold the lock of a stream many times over.
struct Lock {
    depth: usize,
    owner: usize,
}

static mut STDOUT: Lock = Lock { depth: 0, owner: 0 };
static mut STDERR: Lock = Lock { depth: 0, owner: 0 };

fn wait_for_turn(stream: u32) -> &'static mut Lock {
    let lock = if stream == 1 { &raw mut STDOUT } else { &raw mut STDERR };
    unsafe {
        while (*lock).depth != 0 && (*lock).owner != thread_id() {
            thread_wait(lock as usize, !0);
        }
        &mut *lock
    }
}

pub struct Held(*mut Lock);

pub fn hold(stream: u32) -> Held {
    let lock = wait_for_turn(stream);
    lock.depth += 1;
    lock.owner = thread_id();
    Held(lock)
}

impl Drop for Held {
    fn drop(&mut self) {
        unsafe { (*self.0).depth -= 1 };
        thread_wake(self.0 as usize, !0);
    }
}

pub fn write(stream: u32, bytes: &[u8]) {
    wait_for_turn(stream);
    write_output(stream, bytes);
}

struct Printer(u32);

impl Write for Printer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match unsafe { REDIRECT } {
            Some(target) => target(text),
            None => write(self.0, text.as_bytes()),
        }
        Ok(())
    }
}

pub fn print(stream: u32, arguments: Arguments<'_>) {
    if let Err(_) = fmt::write(&mut Printer(stream), arguments) {
        failed_formatting();
    }
}

pub fn failed_formatting() -> ! {
    panic!("a formatting trait implementation returned an error when the underlying stream did not")
}
