use super::impls::read_buffered;
use super::{BufRead, DEFAULT_CAPACITY, Read, Result, Seek, SeekFrom};
use crate::fmt::{self, Debug, Formatter};

pub struct BufReader<R: ?Sized> {
    memory: Vec<u8>,
    start: usize,
    end: usize,
    inner: R,
}

impl<R: Read> BufReader<R> {
    pub fn new(inner: R) -> BufReader<R> {
        BufReader::with_capacity(DEFAULT_CAPACITY, inner)
    }

    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R> {
        BufReader { memory: vec![0; capacity], start: 0, end: 0, inner }
    }
}

impl<R: ?Sized> BufReader<R> {
    pub fn get_ref(&self) -> &R {
        &self.inner
    }

    pub fn get_mut(&mut self) -> &mut R {
        &mut self.inner
    }

    pub fn buffer(&self) -> &[u8] {
        &self.memory[self.start..self.end]
    }

    pub fn capacity(&self) -> usize {
        self.memory.len()
    }

    pub fn into_inner(self) -> R
    where
        R: Sized,
    {
        self.inner
    }
}

impl<R: Read + ?Sized> Read for BufReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.start < self.end || buf.len() < self.capacity() {
            return read_buffered(self, buf);
        }
        (self.start, self.end) = (0, 0);
        self.inner.read(buf)
    }
}

impl<R: Read + ?Sized> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.start == self.end {
            self.end = self.inner.read(&mut self.memory)?;
            self.start = 0;
        }
        Ok(self.buffer())
    }

    fn consume(&mut self, amount: usize) {
        self.start = self.end.min(self.start + amount);
    }
}

impl<R: Seek + ?Sized> BufReader<R> {
    pub fn seek_relative(&mut self, offset: i64) -> Result<()> {
        match self.start.checked_add_signed(offset as isize) {
            Some(start) if start <= self.end => self.start = start,
            _ => drop(self.seek(SeekFrom::Current(offset))?),
        }
        Ok(())
    }
}

impl<R: Seek + ?Sized> Seek for BufReader<R> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let unread = self.buffer().len() as i64;
        let position = self.inner.seek(match pos {
            SeekFrom::Current(offset) => SeekFrom::Current(offset - unread),
            _ => pos,
        })?;
        (self.start, self.end) = (0, 0);
        Ok(position)
    }

    fn stream_position(&mut self) -> Result<u64> {
        Ok(self.inner.stream_position()? - self.buffer().len() as u64)
    }
}

impl<R: Debug + ?Sized> Debug for BufReader<R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("BufReader")
            .field("reader", &&self.inner)
            .field("buffer", &format_args!("{}/{}", self.buffer().len(), self.capacity()))
            .finish()
    }
}
