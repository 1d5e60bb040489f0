//! Small streams, and copying between streams.

use io::reader::unless_ended;
use io::{EndOfFile, IoResult, standard_error};

pub struct NullWriter;

impl Writer for NullWriter {
    fn write(&mut self, _: &[u8]) -> IoResult<()> { Ok(()) }
}

pub struct NullReader;

impl Reader for NullReader {
    fn read(&mut self, _: &mut [u8]) -> IoResult<uint> { Err(standard_error(EndOfFile)) }
}

pub struct ZeroReader;

impl Reader for ZeroReader {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> {
        for byte in buffer.mut_iter() { *byte = 0; }
        Ok(buffer.len())
    }
}

pub struct LimitReader<R> { inner: R, limit: uint }

impl<R: Reader> LimitReader<R> {
    pub fn new(inner: R, limit: uint) -> LimitReader<R> { LimitReader { inner: inner, limit: limit } }
    pub fn unwrap(self) -> R { self.inner }
    pub fn limit(&self) -> uint { self.limit }
}

impl<R: Reader> Reader for LimitReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> {
        if self.limit == 0 { return Err(standard_error(EndOfFile)); }
        let room = ::cmp::min(self.limit, buffer.len());
        let count = try!(self.inner.read(buffer.mut_slice_to(room)));
        self.limit -= count;
        Ok(count)
    }
}

/// Every writer is tried, and the first error is the answer.
pub struct MultiWriter { writers: Vec<~Writer> }

impl MultiWriter {
    pub fn new(writers: Vec<~Writer>) -> MultiWriter { MultiWriter { writers: writers } }
}

impl Writer for MultiWriter {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> {
        self.writers.mut_iter().fold(Ok(()), |outcome, writer| outcome.and(writer.write(bytes)))
    }

    fn flush(&mut self) -> IoResult<()> {
        self.writers.mut_iter().fold(Ok(()), |outcome, writer| outcome.and(writer.flush()))
    }
}

pub struct ChainedReader<I, R> { later: I, current: Option<R> }

impl<R: Reader, I: Iterator<R>> ChainedReader<I, R> {
    pub fn new(mut readers: I) -> ChainedReader<I, R> { ChainedReader { current: readers.next(), later: readers } }
}

impl<R: Reader, I: Iterator<R>> Reader for ChainedReader<I, R> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> {
        while self.current.is_some() {
            match try!(unless_ended(self.current.get_mut_ref().read(buffer))) {
                Some(count) => return Ok(count),
                None => self.current = self.later.next()
            }
        }
        Err(standard_error(EndOfFile))
    }
}

/// Writes all that is read through it.
pub struct TeeReader<R, W> { source: R, copy: W }

impl<R: Reader, W: Writer> TeeReader<R, W> {
    pub fn new(source: R, copy: W) -> TeeReader<R, W> { TeeReader { source: source, copy: copy } }
    pub fn unwrap(self) -> (R, W) { (self.source, self.copy) }
}

impl<R: Reader, W: Writer> Reader for TeeReader<R, W> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> {
        let count = try!(self.source.read(buffer));
        self.copy.write(buffer.slice_to(count)).map(|_| count)
    }
}

pub fn copy<R: Reader, W: Writer>(reader: &mut R, writer: &mut W) -> IoResult<()> {
    let mut buffer = [0u8, ..1024];
    loop {
        match try!(unless_ended(reader.read(buffer))) {
            Some(count) => try!(writer.write(buffer.slice_to(count))),
            None => return Ok(())
        }
    }
}
