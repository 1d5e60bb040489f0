//! Where bytes go.

use base::intrinsics::{integer_text, str_from_char, transmute};
use io::IoResult;
use io::extensions::{u64_to_be_bytes, u64_to_le_bytes};

macro_rules! writer_trait(($($T:ident $size:expr $little:ident $big:ident),*) => (
    pub trait Writer {
        fn write(&mut self, bytes: &[u8]) -> IoResult<()>;
        fn flush(&mut self) -> IoResult<()> { Ok(()) }
        fn write_str(&mut self, text: &str) -> IoResult<()> { self.write(text.as_bytes()) }
        fn write_line(&mut self, text: &str) -> IoResult<()> { self.write_str(text).and_then(|_| self.write_str("\n")) }
        fn write_char(&mut self, c: char) -> IoResult<()> { self.write_str(str_from_char(c)) }
        fn write_int(&mut self, value: int) -> IoResult<()> { self.write_str(integer_text(value, 10)) }
        fn write_uint(&mut self, value: uint) -> IoResult<()> { self.write_str(integer_text(value, 10)) }
        fn write_u8(&mut self, value: u8) -> IoResult<()> { self.write(&[value]) }
        fn write_i8(&mut self, value: i8) -> IoResult<()> { self.write_u8(value as u8) }
        fn write_le_f32(&mut self, value: f32) -> IoResult<()> { self.write_le_u32(transmute(value)) }
        fn write_be_f32(&mut self, value: f32) -> IoResult<()> { self.write_be_u32(transmute(value)) }
        fn write_le_f64(&mut self, value: f64) -> IoResult<()> { self.write_le_u64(transmute(value)) }
        fn write_be_f64(&mut self, value: f64) -> IoResult<()> { self.write_be_u64(transmute(value)) }
        fn by_ref<'a>(&'a mut self) -> RefWriter<'a, Self> { RefWriter { inner: self } }
        $(
            fn $little(&mut self, value: $T) -> IoResult<()> {
                u64_to_le_bytes(value as u64, $size, |bytes| self.write(bytes))
            }

            fn $big(&mut self, value: $T) -> IoResult<()> {
                u64_to_be_bytes(value as u64, $size, |bytes| self.write(bytes))
            }
        )*
    }
))

writer_trait!(
    int 8 write_le_int write_be_int, uint 8 write_le_uint write_be_uint,
    i16 2 write_le_i16 write_be_i16, u16 2 write_le_u16 write_be_u16,
    i32 4 write_le_i32 write_be_i32, u32 4 write_le_u32 write_be_u32,
    i64 8 write_le_i64 write_be_i64, u64 8 write_le_u64 write_be_u64
)

fn write_to(object: &mut Writer, bytes: &[u8]) -> IoResult<()> { object.write(bytes) }

fn flush(object: &mut Writer) -> IoResult<()> { object.flush() }

impl Writer for ~Writer {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> { write_to(*self, bytes) }
    fn flush(&mut self) -> IoResult<()> { flush(*self) }
}

impl<'a> Writer for &'a mut Writer {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> { write_to(*self, bytes) }
    fn flush(&mut self) -> IoResult<()> { flush(*self) }
}

pub struct RefWriter<'a, W> { inner: &'a mut W }

impl<'a, W: Writer> Writer for RefWriter<'a, W> {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> { self.inner.write(bytes) }
    fn flush(&mut self) -> IoResult<()> { self.inner.flush() }
}
