//! Streams that gather bytes before passing them on.

use cmp::min;
use io::{IoResult, Stream};
use io::reader::read_buffered;
use mem::replace;

static USUAL_CAPACITY: uint = 64 * 1024;

/// The most that is asked for at once, since the space for it has to be filled first.
static LARGEST_READ: uint = 4096;

pub struct BufferedReader<R> { inner: R, bytes: Vec<u8>, consumed: uint, capacity: uint }

impl<R: Reader> BufferedReader<R> {
    pub fn new(inner: R) -> BufferedReader<R> { BufferedReader::with_capacity(USUAL_CAPACITY, inner) }

    pub fn with_capacity(capacity: uint, inner: R) -> BufferedReader<R> {
        BufferedReader { inner: inner, bytes: Vec::new(), consumed: 0, capacity: capacity }
    }

    pub fn get_ref<'a>(&'a self) -> &'a R { &self.inner }
    pub fn unwrap(self) -> R { self.inner }
}

impl<R: Reader> Buffer for BufferedReader<R> {
    fn fill_buf<'a>(&'a mut self) -> IoResult<&'a [u8]> {
        if self.consumed == self.bytes.len() {
            let mut fresh = Vec::from_elem(min(self.capacity, LARGEST_READ), 0u8);
            let count = try!(self.inner.read(fresh.as_mut_slice()));
            fresh.truncate(count);
            self.bytes = fresh;
            self.consumed = 0;
        }
        Ok(self.bytes.slice_from(self.consumed))
    }

    fn consume(&mut self, count: uint) { self.consumed += count; }
}

impl<R: Reader> Reader for BufferedReader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { read_buffered(self, buffer) }
}

/// `inner` is `None` once it has been given back.
pub struct BufferedWriter<W> { inner: Option<W>, waiting: Vec<u8>, capacity: uint }

impl<W: Writer> BufferedWriter<W> {
    pub fn new(inner: W) -> BufferedWriter<W> { BufferedWriter::with_capacity(USUAL_CAPACITY, inner) }

    pub fn with_capacity(capacity: uint, inner: W) -> BufferedWriter<W> {
        BufferedWriter { inner: Some(inner), waiting: Vec::new(), capacity: capacity }
    }

    pub fn get_ref<'a>(&'a self) -> &'a W { self.inner.get_ref() }

    pub fn unwrap(mut self) -> W {
        self.pass_on().unwrap();
        self.inner.take_unwrap()
    }

    fn pass_on(&mut self) -> IoResult<()> {
        let bytes = replace(&mut self.waiting, Vec::new());
        if bytes.is_empty() { Ok(()) } else { self.inner.get_mut_ref().write(bytes.as_slice()) }
    }
}

impl<W: Writer> Writer for BufferedWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> {
        if self.waiting.len() + bytes.len() > self.capacity { try!(self.pass_on()); }
        self.waiting.push_all(bytes);
        if self.waiting.len() > self.capacity { self.pass_on() } else { Ok(()) }
    }

    fn flush(&mut self) -> IoResult<()> { self.pass_on().and_then(|_| self.inner.get_mut_ref().flush()) }
}

impl<W: Writer> Drop for BufferedWriter<W> {
    fn drop(&mut self) { let _ = self.pass_on(); }
}

pub struct LineBufferedWriter<W> { buffered: BufferedWriter<W> }

impl<W: Writer> LineBufferedWriter<W> {
    pub fn new(inner: W) -> LineBufferedWriter<W> {
        LineBufferedWriter { buffered: BufferedWriter::with_capacity(1024, inner) }
    }

    pub fn get_ref<'a>(&'a self) -> &'a W { self.buffered.get_ref() }
    pub fn unwrap(self) -> W { self.buffered.unwrap() }
}

impl<W: Writer> Writer for LineBufferedWriter<W> {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> {
        let lines_end = bytes.rposition_elem(&('\n' as u8)).map_or(0, |index| index + 1);
        if lines_end > 0 {
            try!(self.buffered.write(bytes.slice_to(lines_end)));
            try!(self.flush());
        }
        self.buffered.write(bytes.slice_from(lines_end))
    }

    fn flush(&mut self) -> IoResult<()> { self.buffered.flush() }
}

/// Reads past what is waiting to be written.
struct ReadThrough<S> { writer: BufferedWriter<S> }

impl<S: Reader> Reader for ReadThrough<S> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { self.writer.inner.get_mut_ref().read(buffer) }
}

pub struct BufferedStream<S> { reader: BufferedReader<ReadThrough<S>> }

impl<S: Stream> BufferedStream<S> {
    pub fn new(inner: S) -> BufferedStream<S> { BufferedStream::with_capacities(USUAL_CAPACITY, USUAL_CAPACITY, inner) }

    pub fn with_capacities(for_reading: uint, for_writing: uint, inner: S) -> BufferedStream<S> {
        let writer = BufferedWriter::with_capacity(for_writing, inner);
        BufferedStream { reader: BufferedReader::with_capacity(for_reading, ReadThrough { writer: writer }) }
    }

    pub fn get_ref<'a>(&'a self) -> &'a S { self.reader.inner.writer.get_ref() }
    pub fn unwrap(self) -> S { self.reader.inner.writer.unwrap() }
}

impl<S: Stream> Buffer for BufferedStream<S> {
    fn fill_buf<'a>(&'a mut self) -> IoResult<&'a [u8]> { self.reader.fill_buf() }
    fn consume(&mut self, count: uint) { self.reader.consume(count) }
}

impl<S: Stream> Reader for BufferedStream<S> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { self.reader.read(buffer) }
}

impl<S: Stream> Writer for BufferedStream<S> {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> { self.reader.inner.writer.write(bytes) }
    fn flush(&mut self) -> IoResult<()> { self.reader.inner.writer.flush() }
}
