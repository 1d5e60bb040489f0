//! Streams and integers as single bytes.

use io::IoResult;
use io::reader::as_item;

pub struct Bytes<'a, R> { reader: &'a mut R }

impl<'a, R: Reader> Bytes<'a, R> {
    pub fn new(reader: &'a mut R) -> Bytes<'a, R> { Bytes { reader: reader } }
}

impl<'a, R: Reader> Iterator<IoResult<u8>> for Bytes<'a, R> {
    fn next(&mut self) -> Option<IoResult<u8>> { as_item(self.reader.read_byte()) }
}

pub fn u64_to_le_bytes<T>(value: u64, size: uint, f: |&[u8]| -> T) -> T {
    assert!(size <= 8u);
    f(Vec::from_fn(size, |index| (value >> (8 * index)) as u8).as_slice())
}

pub fn u64_to_be_bytes<T>(value: u64, size: uint, f: |&[u8]| -> T) -> T {
    assert!(size <= 8u);
    f(Vec::from_fn(size, |index| (value >> (8 * (size - 1 - index))) as u8).as_slice())
}

pub fn u64_from_be_bytes(bytes: &[u8], start: uint, size: uint) -> u64 {
    assert!(size <= 8u);
    bytes.slice(start, start + size).iter().fold(0u64, |value, byte| value * 256 + *byte as u64)
}
