use super::{Read, Result, Write};
use crate::fmt::{self, Debug, Formatter};
use crate::mem;
use crate::ops::{Deref, DerefMut};

#[derive(Clone, Copy)]
pub struct IoSlice<'a>(&'a [u8]);

pub struct IoSliceMut<'a>(&'a mut [u8]);

macro_rules! io_slice {
    ($name:ident, $bytes:ty, $split:ident) => {
        impl<'a> $name<'a> {
            pub fn new(buf: $bytes) -> $name<'a> {
                $name(buf)
            }

            pub fn advance(&mut self, n: usize) {
                assert!(n <= self.len(), concat!("advancing ", stringify!($name), " beyond its length"));
                self.0 = mem::take(&mut self.0).$split(n).1;
            }

            pub fn advance_slices(bufs: &mut &mut [$name<'a>], mut n: usize) {
                while !bufs.is_empty() && bufs[0].len() <= n {
                    n -= bufs[0].len();
                    *bufs = &mut mem::take(bufs)[1..];
                }
                match bufs.first_mut() {
                    Some(first) => first.advance(n),
                    None => assert!(n == 0, "advancing io slices beyond their length"),
                }
            }
        }

        impl Deref for $name<'_> {
            type Target = [u8];

            fn deref(&self) -> &[u8] {
                self.0
            }
        }

        impl Debug for $name<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

io_slice!(IoSlice, &'a [u8], split_at);
io_slice!(IoSliceMut, &'a mut [u8], split_at_mut);

impl DerefMut for IoSliceMut<'_> {
    fn deref_mut(&mut self) -> &mut [u8] {
        self.0
    }
}

// These two go through all the slices, for a stream that falls short only at its end.
pub(crate) fn scatter(reader: &mut impl Read, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
    bufs.iter_mut().map(|buf| reader.read(buf)).sum()
}

pub(crate) fn gather(writer: &mut impl Write, bufs: &[IoSlice<'_>]) -> Result<usize> {
    bufs.iter().map(|buf| writer.write(buf)).sum()
}
