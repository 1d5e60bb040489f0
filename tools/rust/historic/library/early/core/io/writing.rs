iface writer {
    fn write(bytes: elements<u8>);
    fn seek(offset: int, style: seek_style);
    fn tell() -> uint;
    fn flush() -> int;
}

#[private]
enum console { standard_output, standard_error }

#[private]
impl to_console of writer for console {
    fn write(bytes: elements<u8>) {
        let written = str::of_bytes(bytes);
        if self == standard_output { intrinsics::write_stdout(written); } else { intrinsics::write_stderr(written); }
    }

    fn seek(_offset: int, _style: seek_style) { fail "a standard stream cannot seek"; }
    fn tell() -> uint { fail "a standard stream has no position" }
    fn flush() -> int { 0 }
}

fn stdout() -> writer { standard_output as writer }
fn stderr() -> writer { standard_error as writer }

type mem_buffer = @{mut bytes: ~[mut u8], mut position: uint};

impl of writer for mem_buffer {
    fn write(bytes: elements<u8>) {
        do vec::iter(bytes) |byte| {
            vec::grow_set(self.bytes, self.position, 0u8, byte);
            self.position += 1u;
        }
    }

    fn seek(offset: int, style: seek_style) {
        self.position = sought(offset, style, self.position, vec::len(self.bytes));
    }

    fn tell() -> uint { self.position }
    fn flush() -> int { 0 }
}

#[private] fn empty_buffer() -> mem_buffer { @{mut bytes: ~[mut], mut position: 0u} }
#[cfg(until = "2012-01")] fn mk_mem_buffer() -> mem_buffer { empty_buffer() }
#[cfg(since = "2012-07")] fn mem_buffer() -> mem_buffer { empty_buffer() }

fn mem_buffer_writer(buffer: mem_buffer) -> writer { buffer as writer }
fn mem_buffer_buf(buffer: mem_buffer) -> ~[u8] { vec::from_mut(buffer.bytes) }
fn mem_buffer_str(buffer: mem_buffer) -> str { str::of_bytes(buffer.bytes) }

#[cfg(since = "2012-07")] fn with_str_writer(fill: fn(writer)) -> str { str::of_bytes(with_buf_writer(fill)) }

#[cfg(since = "2012-07")]
fn with_buf_writer(fill: fn(writer)) -> ~[u8] {
    let buffer = empty_buffer();
    fill(buffer as writer);
    mem_buffer_buf(buffer)
}

#[private]
fn little_endian(number: uint, size: uint) -> ~[u8] { vec::built(size, |index| (number >> (8u * index)) as u8) }

#[cfg(until = "2012-01")] fn uint_to_le_bytes(number: uint, size: uint) -> ~[u8] { little_endian(number, size) }

#[cfg(until = "2012-01")]
fn uint_to_be_bytes(number: uint, size: uint) -> ~[u8] { vec::reversed(little_endian(number, size)) }

#[cfg(since = "2012-07")]
fn u64_to_le_bytes<T>(number: u64, size: uint, f: fn(v: &[u8]) -> T) -> T { f(little_endian(number as uint, size)) }

#[cfg(since = "2012-07")]
fn u64_to_be_bytes<T>(number: u64, size: uint, f: fn(v: &[u8]) -> T) -> T {
    f(vec::reversed(little_endian(number as uint, size)))
}

#[cfg(since = "2012-07")]
fn u64_from_be_bytes(bytes: ~[u8], start: uint, size: uint) -> u64 {
    reading::big_endian(vec::slice(bytes, start, start + size)) as u64
}

impl writer_util for writer {
    fn write_str(message: text) { self.write(intrinsics::str_to_bytes(message)); }
    fn write_line(line: text) { self.write_str(intrinsics::str_concat(line, "\n")); }
    fn write_char(c: char) { self.write_str(str::from_char(c)); }
    fn write_int(number: int) { self.write_str(int::str(number)); }
    fn write_uint(number: uint) { self.write_str(uint::str(number)); }
    fn write_le_uint(number: uint, size: uint) { self.write(little_endian(number, size)); }
    fn write_le_int(number: int, size: uint) { self.write_le_uint(number as uint, size); }
    fn write_be_uint(number: uint, size: uint) { self.write(vec::reversed(little_endian(number, size))); }
    #[cfg(since = "2012-07")] fn write_be_int(number: int, size: uint) { self.write_be_uint(number as uint, size); }
    #[cfg(since = "2012-07")] fn write_u8(byte: u8) { self.write(~[byte]); }
    #[cfg(since = "2012-07")] fn write_be_u16(number: u16) { self.write_be_uint(number as uint, 2u); }
    #[cfg(since = "2012-07")] fn write_be_u32(number: u32) { self.write_be_uint(number as uint, 4u); }
    #[cfg(since = "2012-07")] fn write_be_u64(number: u64) { self.write_be_uint(number as uint, 8u); }
    #[cfg(since = "2012-07")] fn write_be_i16(number: i16) { self.write_be_uint(number as uint, 2u); }
    #[cfg(since = "2012-07")] fn write_be_i32(number: i32) { self.write_be_uint(number as uint, 4u); }
    #[cfg(since = "2012-07")] fn write_be_i64(number: i64) { self.write_be_uint(number as uint, 8u); }
    #[cfg(since = "2012-07")] fn write_le_u16(number: u16) { self.write_le_uint(number as uint, 2u); }
    #[cfg(since = "2012-07")] fn write_le_u32(number: u32) { self.write_le_uint(number as uint, 4u); }
    #[cfg(since = "2012-07")] fn write_le_u64(number: u64) { self.write_le_uint(number as uint, 8u); }
    #[cfg(since = "2012-07")] fn write_le_i16(number: i16) { self.write_le_uint(number as uint, 2u); }
    #[cfg(since = "2012-07")] fn write_le_i32(number: i32) { self.write_le_uint(number as uint, 4u); }
    #[cfg(since = "2012-07")] fn write_le_i64(number: i64) { self.write_le_uint(number as uint, 8u); }
}
