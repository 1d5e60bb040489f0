use super::{Error, Read, Result, Write};
use crate::cell::{Cell, RefCell};
use crate::collections::VecDeque;
use crate::panic::RefUnwindSafe;
use crate::sync::Arc;
use crate::sys::wait::Waiters;

const CAPACITY: usize = 65536;
const BROKEN_PIPE: i32 = 32;

struct Pipe {
    bytes: RefCell<VecDeque<u8>>,
    is_closed: Cell<bool>,
    waiters: Waiters,
}

unsafe impl Sync for Pipe {}
impl RefUnwindSafe for Pipe {}

// The clones of a reader or writer share one end, so the pipe closes with the last of them.
struct End(Arc<Pipe>);

impl Drop for End {
    fn drop(&mut self) {
        self.0.is_closed.set(true);
        self.0.waiters.wake_all();
    }
}

pub struct PipeReader(Arc<End>);

pub struct PipeWriter(Arc<End>);

opaque_debug! {
    [] PipeReader, "PipeReader";
    [] PipeWriter, "PipeWriter";
}

pub fn pipe() -> Result<(PipeReader, PipeWriter)> {
    let pipe = Arc::new(Pipe { bytes: RefCell::default(), is_closed: Cell::new(false), waiters: Waiters::new() });
    Ok((PipeReader(Arc::new(End(pipe.clone()))), PipeWriter(Arc::new(End(pipe)))))
}

impl PipeReader {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(PipeReader(self.0.clone()))
    }
}

impl PipeWriter {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(PipeWriter(self.0.clone()))
    }
}

impl Read for &PipeReader {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let pipe = &self.0.0;
        while pipe.bytes.borrow().is_empty() && !pipe.is_closed.get() && !buf.is_empty() {
            pipe.waiters.wait();
        }
        pipe.waiters.wake_all();
        pipe.bytes.borrow_mut().read(buf)
    }
}

impl Write for &PipeWriter {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let pipe = &self.0.0;
        while pipe.bytes.borrow().len() >= CAPACITY && !pipe.is_closed.get() {
            pipe.waiters.wait();
        }
        if pipe.is_closed.get() {
            return Err(Error::from_system(BROKEN_PIPE));
        }
        pipe.waiters.wake_all();
        pipe.bytes.borrow_mut().write(buf)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Read for PipeReader {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        (&*self).read(buf)
    }
}

impl Write for PipeWriter {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        (&*self).write(buf)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
