//! A generator whose numbers are the bytes of a stream.

use Rng;

pub struct ReaderRng<R> { reader: R }

impl<R: Reader> ReaderRng<R> {
    pub fn new(reader: R) -> ReaderRng<R> { ReaderRng { reader: reader } }
}

impl<R: Reader> Rng for ReaderRng<R> {
    fn next_u32(&mut self) -> u32 { self.reader.read_le_u32().unwrap() }
    fn next_u64(&mut self) -> u64 { self.reader.read_le_u64().unwrap() }
    fn fill_bytes(&mut self, bytes: &mut [u8]) { self.reader.fill(bytes).unwrap() }
}
