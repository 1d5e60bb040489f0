use super::impls::{copy_some, read_buffered};
use super::slices::{gather, scatter};
use super::{BufRead, Error, ErrorKind, IoSlice, IoSliceMut, Read, Result, Seek, SeekFrom, Write};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T> {
        Cursor { inner, pos: 0 }
    }

    pub fn into_inner(self) -> T {
        self.inner
    }

    pub const fn get_ref(&self) -> &T {
        &self.inner
    }

    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }

    pub const fn position(&self) -> u64 {
        self.pos
    }

    pub const fn set_position(&mut self, pos: u64) {
        self.pos = pos;
    }
}

impl<T: AsRef<[u8]>> Read for Cursor<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        read_buffered(self, buf)
    }

    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        scatter(self, bufs)
    }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let bytes = self.inner.as_ref();
        Ok(&bytes[bytes.len().min(self.pos as usize)..])
    }

    fn consume(&mut self, amount: usize) {
        self.pos += amount as u64;
    }
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let Some(target) = pos.target(self.pos, self.inner.as_ref().len() as u64) else {
            return Err(Error::with_message(
                ErrorKind::InvalidInput,
                "invalid seek to a negative or overflowing position",
            ));
        };
        self.pos = target;
        Ok(target)
    }
}

fn write_within(bytes: &mut [u8], position: usize, buf: &[u8]) -> usize {
    let start = position.min(bytes.len());
    copy_some(buf, &mut bytes[start..])
}

// A gap before the position is filled with zeros.
pub(crate) fn write_at(bytes: &mut Vec<u8>, position: usize, buf: &[u8]) -> usize {
    if bytes.len() < position + buf.len() {
        bytes.resize(position + buf.len(), 0);
    }
    write_within(bytes, position, buf)
}

macro_rules! writers {
    ($([$($generics:tt)*] $bytes:ty, $write:ident;)*) => {$(
        impl<$($generics)*> Write for Cursor<$bytes> {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                let count = $write(&mut self.inner, self.pos as usize, buf);
                self.pos += count as u64;
                Ok(count)
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                gather(self, bufs)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

writers! {
    [] &mut [u8], write_within;
    [] Box<[u8]>, write_within;
    [const N: usize] [u8; N], write_within;
    [] Vec<u8>, write_at;
    [] &mut Vec<u8>, write_at;
}
