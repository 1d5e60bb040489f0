//! Where bytes come from.

use base::intrinsics::transmute;
use io::extensions::{Bytes, u64_from_be_bytes};
use io::{EndOfFile, InvalidInput, IoResult, standard_error};
use slice::MutableCloneableVector;
use str::{from_utf8, utf8_char_width};

macro_rules! reader_trait(($($T:ident $size:expr $little:ident $big:ident),*) => (
    pub trait Reader {
        fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint>;

        fn read_byte(&mut self) -> IoResult<u8> { self.read_exact(1).map(|bytes| *bytes.get(0)) }
        fn read_u8(&mut self) -> IoResult<u8> { self.read_byte() }
        fn read_i8(&mut self) -> IoResult<i8> { self.read_byte().map(|byte| byte as i8) }
        fn fill(&mut self, buffer: &mut [u8]) -> IoResult<()> { fill(self, buffer).val1() }
        fn read_to_str(&mut self) -> IoResult<~str> { self.read_to_end().and_then(decoded) }
        fn bytes<'a>(&'a mut self) -> Bytes<'a, Self> { Bytes::new(self) }
        fn by_ref<'a>(&'a mut self) -> RefReader<'a, Self> { RefReader { inner: self } }

        fn push_exact(&mut self, output: &mut Vec<u8>, count: uint) -> IoResult<()> {
            let mut bytes = Vec::from_elem(count, 0u8);
            let (filled, outcome) = fill(self, bytes.as_mut_slice());
            output.push_all(bytes.slice_to(filled));
            outcome
        }

        fn read_exact(&mut self, count: uint) -> IoResult<Vec<u8>> {
            let mut bytes = Vec::new();
            try!(self.push_exact(&mut bytes, count));
            Ok(bytes)
        }

        fn read_to_end(&mut self) -> IoResult<Vec<u8>> {
            let mut bytes = Vec::new();
            loop {
                if try!(unless_ended(self.push_exact(&mut bytes, 1024))).is_none() { return Ok(bytes); }
            }
        }

        fn read_be_uint_n(&mut self, size: uint) -> IoResult<u64> {
            if size == 0 || size > 8 { ::rt::fail_assertion("nbytes > 0 && nbytes <= 8") }
            self.read_exact(size).map(|bytes| u64_from_be_bytes(bytes.as_slice(), 0, size))
        }

        fn read_le_uint_n(&mut self, size: uint) -> IoResult<u64> {
            self.read_be_uint_n(size).map(|value| ::mem::to_be64(value) >> (64 - 8 * size))
        }

        fn read_be_int_n(&mut self, size: uint) -> IoResult<i64> {
            self.read_be_uint_n(size).map(|bits| signed(bits, size))
        }

        fn read_le_int_n(&mut self, size: uint) -> IoResult<i64> {
            self.read_le_uint_n(size).map(|bits| signed(bits, size))
        }

        fn read_be_f32(&mut self) -> IoResult<f32> { self.read_be_u32().map(|bits| transmute(bits)) }
        fn read_le_f32(&mut self) -> IoResult<f32> { self.read_le_u32().map(|bits| transmute(bits)) }
        fn read_be_f64(&mut self) -> IoResult<f64> { self.read_be_u64().map(|bits| transmute(bits)) }
        fn read_le_f64(&mut self) -> IoResult<f64> { self.read_le_u64().map(|bits| transmute(bits)) }
        $(
            fn $little(&mut self) -> IoResult<$T> { self.read_le_uint_n($size).map(|bits| bits as $T) }
            fn $big(&mut self) -> IoResult<$T> { self.read_be_uint_n($size).map(|bits| bits as $T) }
        )*
    }
))

reader_trait!(
    int 8 read_le_int read_be_int, uint 8 read_le_uint read_be_uint,
    i16 2 read_le_i16 read_be_i16, u16 2 read_le_u16 read_be_u16,
    i32 4 read_le_i32 read_be_i32, u32 4 read_le_u32 read_be_u32,
    i64 8 read_le_i64 read_be_i64, u64 8 read_le_u64 read_be_u64
)

/// Also tells how far it got.
fn fill<R: Reader>(reader: &mut R, buffer: &mut [u8]) -> (uint, IoResult<()>) {
    let mut filled = 0u;
    while filled < buffer.len() {
        match reader.read(buffer.mut_slice_from(filled)) {
            Ok(count) => filled += count,
            Err(error) => return (filled, Err(error))
        }
    }
    (filled, Ok(()))
}

fn signed(bits: u64, size: uint) -> i64 { ((bits as i64) << (64 - 8 * size)) >> (64 - 8 * size) }

fn decoded(bytes: Vec<u8>) -> IoResult<~str> {
    from_utf8(bytes.as_slice()).map_or(Err(standard_error(InvalidInput)), |text| Ok(text.to_owned()))
}

/// Makes the end of the stream a `None` and not an error.
pub fn unless_ended<T>(outcome: IoResult<T>) -> IoResult<Option<T>> {
    outcome.map(|value| Some(value)).or_else(|error| if error.kind == EndOfFile { Ok(None) } else { Err(error) })
}

/// An iterator over a stream ends with it, and passes on other errors.
pub fn as_item<T>(outcome: IoResult<T>) -> Option<IoResult<T>> {
    match outcome { Err(ref error) if error.kind == EndOfFile => None, other => Some(other) }
}

fn read_from(object: &mut Reader, buffer: &mut [u8]) -> IoResult<uint> { object.read(buffer) }

impl Reader for ~Reader {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { read_from(*self, buffer) }
}

impl<'a> Reader for &'a mut Reader {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { read_from(*self, buffer) }
}

pub struct RefReader<'a, R> { inner: &'a mut R }

impl<'a, R: Reader> Reader for RefReader<'a, R> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { self.inner.read(buffer) }
}

pub trait Buffer: Reader {
    fn fill_buf<'a>(&'a mut self) -> IoResult<&'a [u8]>;
    fn consume(&mut self, count: uint);

    fn read_line(&mut self) -> IoResult<~str> { self.read_until('\n' as u8).and_then(decoded) }
    fn lines<'a>(&'a mut self) -> Lines<'a, Self> { Lines { buffer: self } }
    fn chars<'a>(&'a mut self) -> Chars<'a, Self> { Chars { buffer: self } }

    fn read_until(&mut self, last: u8) -> IoResult<Vec<u8>> {
        let mut bytes: Vec<u8> = Vec::new();
        while bytes.last() != Some(&last) {
            let available = match try!(unless_ended(self.fill_buf())) { Some(available) => available, None => break };
            let count = available.position_elem(&last).map_or(available.len(), |index| index + 1);
            bytes.push_all(available.slice_to(count));
            self.consume(count);
        }
        if bytes.is_empty() { Err(standard_error(EndOfFile)) } else { Ok(bytes) }
    }

    fn read_char(&mut self) -> IoResult<char> {
        let mut bytes = try!(self.read_exact(1));
        let width = utf8_char_width(*bytes.get(0));
        if width > 1 { try!(self.push_exact(&mut bytes, width - 1)); }
        decoded(bytes).map(|text| text.char_at(0))
    }
}

/// The `read` of a type that has its bytes at hand.
pub fn read_buffered<B: Buffer>(source: &mut B, buffer: &mut [u8]) -> IoResult<uint> {
    let count = buffer.copy_from(try!(source.fill_buf()));
    source.consume(count);
    Ok(count)
}

pub struct Lines<'a, B> { buffer: &'a mut B }

impl<'a, B: Buffer> Iterator<IoResult<~str>> for Lines<'a, B> {
    fn next(&mut self) -> Option<IoResult<~str>> { as_item(self.buffer.read_line()) }
}

pub struct Chars<'a, B> { buffer: &'a mut B }

impl<'a, B: Buffer> Iterator<IoResult<char>> for Chars<'a, B> {
    fn next(&mut self) -> Option<IoResult<char>> { as_item(self.buffer.read_char()) }
}
