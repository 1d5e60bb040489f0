//! Small streams, and copying between streams.

#![lacks(ChainedReader, LimitReader, MultiWriter, TeeReader)]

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

pub fn copy<R: Reader, W: Writer>(reader: &mut R, writer: &mut W) -> IoResult<()> {
    let mut buffer = [0u8, ..1024];
    loop {
        match try!(unless_ended(reader.read(buffer))) {
            Some(count) => try!(writer.write(buffer.slice_to(count))),
            None => return Ok(())
        }
    }
}
