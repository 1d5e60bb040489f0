use super::traits::retry;
use super::{DEFAULT_CAPACITY, Error, ErrorKind, Result, Seek, SeekFrom, Write};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::mem::{self, ManuallyDrop};
use crate::{error, ptr, result};

pub struct BufWriter<W: ?Sized + Write> {
    pending: Vec<u8>,
    // It stays set if the inner writer panics, and then it is unknown how much was written.
    is_writing: bool,
    inner: W,
}

impl<W: Write> BufWriter<W> {
    pub fn new(inner: W) -> BufWriter<W> {
        BufWriter::with_capacity(DEFAULT_CAPACITY, inner)
    }

    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { pending: Vec::with_capacity(capacity), is_writing: false, inner }
    }

    pub fn into_inner(mut self) -> result::Result<W, IntoInnerError<BufWriter<W>>> {
        match self.write_pending() {
            Ok(()) => Ok(self.into_parts().0),
            Err(error) => Err(IntoInnerError(self, error)),
        }
    }

    pub fn into_parts(self) -> (W, result::Result<Vec<u8>, WriterPanicked>) {
        let mut this = ManuallyDrop::new(self);
        let pending = mem::take(&mut this.pending);
        (unsafe { ptr::read(&this.inner) }, if this.is_writing { Err(WriterPanicked(pending)) } else { Ok(pending) })
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
    }

    pub fn buffer(&self) -> &[u8] {
        &self.pending
    }

    pub fn capacity(&self) -> usize {
        self.pending.capacity()
    }

    fn write_pending(&mut self) -> Result<()> {
        while !self.pending.is_empty() {
            self.is_writing = true;
            let result = retry(|| self.inner.write(&self.pending));
            self.is_writing = false;
            match result? {
                0 => return Err(Error::with_message(ErrorKind::WriteZero, "failed to write the buffered data")),
                count => drop(self.pending.drain(..count)),
            }
        }
        Ok(())
    }

    fn describe(&self, name: &str, f: &mut Formatter<'_>, is_exhaustive: bool) -> fmt::Result
    where
        W: Debug,
    {
        let mut fields = f.debug_struct(name);
        fields
            .field("writer", &&self.inner)
            .field("buffer", &format_args!("{}/{}", self.pending.len(), self.capacity()));
        if is_exhaustive { fields.finish() } else { fields.finish_non_exhaustive() }
    }
}

impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if self.pending.len() + buf.len() > self.capacity() {
            self.write_pending()?;
        }
        if buf.len() >= self.capacity() {
            return self.inner.write(buf);
        }
        self.pending.extend_from_slice(buf);
        Ok(buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        self.write_pending()?;
        self.inner.flush()
    }
}

impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        self.write_pending()?;
        self.inner.seek(pos)
    }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) {
        if !self.is_writing {
            let _ = self.write_pending();
        }
    }
}

impl<W: ?Sized + Write + Debug> Debug for BufWriter<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.describe("BufWriter", f, true)
    }
}

pub struct LineWriter<W: ?Sized + Write>(BufWriter<W>);

impl<W: Write> LineWriter<W> {
    pub fn new(inner: W) -> LineWriter<W> {
        LineWriter::with_capacity(1024, inner)
    }

    pub fn with_capacity(capacity: usize, inner: W) -> LineWriter<W> {
        LineWriter(BufWriter::with_capacity(capacity, inner))
    }

    pub fn get_mut(&mut self) -> &mut W {
        self.0.get_mut()
    }

    pub fn into_inner(self) -> result::Result<W, IntoInnerError<LineWriter<W>>> {
        self.0.into_inner().map_err(|failure| IntoInnerError(LineWriter(failure.0), failure.1))
    }
}

impl<W: ?Sized + Write> LineWriter<W> {
    pub fn get_ref(&self) -> &W {
        self.0.get_ref()
    }
}

impl<W: ?Sized + Write> Write for LineWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let Some(last_newline) = buf.iter().rposition(|byte| *byte == b'\n') else { return self.0.write(buf) };
        let (lines, rest) = buf.split_at(last_newline + 1);
        self.0.write_all(lines)?;
        self.0.write_pending()?;
        Ok(lines.len() + self.0.write(rest).unwrap_or(0))
    }

    fn flush(&mut self) -> Result<()> {
        self.0.flush()
    }
}

impl<W: ?Sized + Write + Debug> Debug for LineWriter<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.describe("LineWriter", f, false)
    }
}

#[derive(Debug)]
pub struct IntoInnerError<W>(W, Error);

impl<W> IntoInnerError<W> {
    pub fn error(&self) -> &Error {
        &self.1
    }

    pub fn into_inner(self) -> W {
        self.0
    }

    pub fn into_error(self) -> Error {
        self.1
    }

    pub fn into_parts(self) -> (Error, W) {
        (self.1, self.0)
    }
}

impl<W> Display for IntoInnerError<W> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.1, f)
    }
}

impl<W: Send + Debug> error::Error for IntoInnerError<W> {}

impl<W> From<IntoInnerError<W>> for Error {
    fn from(failure: IntoInnerError<W>) -> Error {
        failure.1
    }
}

pub struct WriterPanicked(Vec<u8>);

impl WriterPanicked {
    pub fn into_inner(self) -> Vec<u8> {
        self.0
    }
}

impl Debug for WriterPanicked {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("WriterPanicked")
            .field("buffer", &format_args!("{}/{}", self.0.len(), self.0.capacity()))
            .finish()
    }
}

error_messages!([] WriterPanicked, |_| "BufWriter inner writer panicked, what data remains unwritten is not known";);
