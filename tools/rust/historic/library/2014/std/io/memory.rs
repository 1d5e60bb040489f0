//! Streams over bytes in memory.

use io::reader::read_buffered;
use io::{EndOfFile, InvalidInput, IoResult, OtherIoError, SeekCur, SeekEnd, SeekSet, SeekStyle, error, standard_error};
use slice::MutableCloneableVector;

pub struct MemWriter { bytes: Vec<u8>, position: uint }

impl MemWriter {
    pub fn new() -> MemWriter { MemWriter::with_capacity(128) }
    pub fn with_capacity(capacity: uint) -> MemWriter { MemWriter { bytes: Vec::with_capacity(capacity), position: 0 } }
    pub fn get_ref<'a>(&'a self) -> &'a [u8] { self.bytes.as_slice() }
    pub fn unwrap(self) -> Vec<u8> { self.bytes }
}

impl Writer for MemWriter {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> {
        for byte in bytes.iter() {
            self.bytes.grow_set(self.position, &0, *byte);
            self.position += 1;
        }
        Ok(())
    }
}

pub struct BufWriter<'a> { bytes: &'a mut [u8], position: uint }

impl<'a> BufWriter<'a> {
    pub fn new<'b>(bytes: &'b mut [u8]) -> BufWriter<'b> { BufWriter { bytes: bytes, position: 0 } }
}

impl<'a> Writer for BufWriter<'a> {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> {
        if self.position + bytes.len() > self.bytes.len() {
            return Err(error(OtherIoError, "Trying to write past end of buffer"));
        }
        self.position += self.bytes.mut_slice_from(self.position).copy_from(bytes);
        Ok(())
    }
}

pub struct MemReader { bytes: Vec<u8>, position: uint }

impl MemReader {
    pub fn new(bytes: Vec<u8>) -> MemReader { MemReader { bytes: bytes, position: 0 } }
    pub fn eof(&self) -> bool { self.position >= self.bytes.len() }
    pub fn get_ref<'a>(&'a self) -> &'a [u8] { self.bytes.as_slice() }
    pub fn unwrap(self) -> Vec<u8> { self.bytes }
}

pub struct BufReader<'a> { bytes: &'a [u8], position: uint }

impl<'a> BufReader<'a> {
    pub fn new<'b>(bytes: &'b [u8]) -> BufReader<'b> { BufReader { bytes: bytes, position: 0 } }
    pub fn eof(&self) -> bool { self.position >= self.bytes.len() }
}

macro_rules! readers(($($Source:ty),*) => ($(
    impl<'a> Reader for $Source {
        fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { read_buffered(self, buffer) }
    }

    impl<'a> Buffer for $Source {
        fn fill_buf<'b>(&'b mut self) -> IoResult<&'b [u8]> {
            if self.eof() { Err(standard_error(EndOfFile)) } else { Ok(self.bytes.slice_from(self.position)) }
        }

        fn consume(&mut self, count: uint) { self.position += count; }
    }
)*))

readers!(MemReader, BufReader<'a>)

macro_rules! seekable(($($Stream:ty),*) => ($(
    impl<'a> Seek for $Stream {
        fn tell(&self) -> IoResult<u64> { Ok(self.position as u64) }

        fn seek(&mut self, offset: i64, style: SeekStyle) -> IoResult<()> {
            let origin = match style { SeekSet => 0, SeekCur => self.position, SeekEnd => self.bytes.len() };
            let target = origin as i64 + offset;
            if target < 0 { return Err(error(InvalidInput, "invalid seek to a negative offset")); }
            self.position = target as uint;
            Ok(())
        }
    }
)*))

seekable!(MemReader, MemWriter, BufReader<'a>, BufWriter<'a>)
