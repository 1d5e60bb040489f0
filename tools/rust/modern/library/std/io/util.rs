use super::slices::gather;
use super::traits::retry;
use super::{BufRead, DEFAULT_CAPACITY, IoSlice, Read, Result, Seek, SeekFrom, Write};

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Empty;

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sink;

pub struct Repeat(u8);

opaque_debug!([] Repeat, "Repeat";);

pub const fn empty() -> Empty {
    Empty
}

pub const fn sink() -> Sink {
    Sink
}

pub const fn repeat(byte: u8) -> Repeat {
    Repeat(byte)
}

impl Read for Empty {
    fn read(&mut self, _: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

impl BufRead for Empty {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(&[])
    }

    fn consume(&mut self, _: usize) {}
}

impl Seek for Empty {
    fn seek(&mut self, _: SeekFrom) -> Result<u64> {
        Ok(0)
    }
}

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(self.0);
        Ok(buf.len())
    }
}

macro_rules! discards {
    ($writer:ty) => {
        impl Write for $writer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                Ok(buf.len())
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                gather(self, bufs)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    };
}

discards!(Empty);
discards!(&Empty);
discards!(Sink);
discards!(&Sink);

pub fn copy<R: Read + ?Sized, W: Write + ?Sized>(reader: &mut R, writer: &mut W) -> Result<u64> {
    let mut chunk = [0; DEFAULT_CAPACITY];
    let mut total = 0;
    loop {
        let count = retry(|| R::read(reader, &mut chunk))?;
        if count == 0 {
            return Ok(total);
        }
        W::write_all(writer, &chunk[..count])?;
        total += count as u64;
    }
}

pub fn read_to_string<R: Read>(mut reader: R) -> Result<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}
