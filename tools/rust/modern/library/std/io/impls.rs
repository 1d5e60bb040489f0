use super::slices::{gather, scatter};
use super::{BufRead, IoSlice, IoSliceMut, Read, Result, Seek, SeekFrom, Write};
use crate::collections::VecDeque;
use crate::fmt::Arguments;
use crate::mem;

macro_rules! through_pointer {
    ($pointer:ty) => {
        impl<T: Read + ?Sized> Read for $pointer {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
                T::read(&mut **self, buf)
            }

            fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
                T::read_vectored(&mut **self, bufs)
            }
        }

        impl<T: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> {
                T::fill_buf(&mut **self)
            }

            fn consume(&mut self, amount: usize) {
                T::consume(&mut **self, amount)
            }
        }

        impl<T: Write + ?Sized> Write for $pointer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                T::write(&mut **self, buf)
            }

            fn flush(&mut self) -> Result<()> {
                T::flush(&mut **self)
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                T::write_vectored(&mut **self, bufs)
            }

            fn write_all(&mut self, buf: &[u8]) -> Result<()> {
                T::write_all(&mut **self, buf)
            }

            fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
                T::write_fmt(&mut **self, args)
            }
        }

        impl<T: Seek + ?Sized> Seek for $pointer {
            fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
                T::seek(&mut **self, pos)
            }
        }
    };
}

through_pointer!(&mut T);
through_pointer!(Box<T>);

// Copies as many bytes as fit, and gives their number.
pub(super) fn copy_some(source: &[u8], target: &mut [u8]) -> usize {
    let count = source.len().min(target.len());
    target[..count].copy_from_slice(&source[..count]);
    count
}

pub(super) fn read_buffered<R: BufRead + ?Sized>(reader: &mut R, buf: &mut [u8]) -> Result<usize> {
    let count = copy_some(reader.fill_buf()?, buf);
    reader.consume(count);
    Ok(count)
}

impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        read_buffered(self, buf)
    }

    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        scatter(self, bufs)
    }
}

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(*self)
    }

    fn consume(&mut self, amount: usize) {
        *self = &self[amount..];
    }
}

impl Write for &mut [u8] {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let count = copy_some(buf, self);
        *self = &mut mem::take(self)[count..];
        Ok(count)
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        gather(self, bufs)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for Vec<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        gather(self, bufs)
    }

    fn write_all(&mut self, buf: &[u8]) -> Result<()> {
        self.extend_from_slice(buf);
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Read for VecDeque<u8> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        read_buffered(self, buf)
    }
}

impl BufRead for VecDeque<u8> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.as_slices().0)
    }

    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

impl Write for VecDeque<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend(buf);
        Ok(buf.len())
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        gather(self, bufs)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
