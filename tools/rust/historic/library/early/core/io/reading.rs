iface reader {
    fn read_bytes(count: uint) -> ~[u8];
    fn read_byte() -> int;
    fn unread_byte(byte: int);
    fn eof() -> bool;
    fn seek(offset: int, style: seek_style);
    fn tell() -> uint;
}

#[private]
type cursor = {bytes: ~[u8], mut position: uint};

#[private]
impl from_memory of reader for cursor {
    fn read_bytes(count: uint) -> ~[u8] {
        let start = self.position;
        self.seek(count as int, seek_cur);
        vec::slice(self.bytes, start, self.position)
    }

    fn read_byte() -> int { if self.eof() { -1 } else { self.read_bytes(1u)[0] as int } }
    fn unread_byte(_byte: int) { self.seek(-1, seek_cur); }
    fn eof() -> bool { self.position == vec::len(self.bytes) }

    fn seek(offset: int, style: seek_style) {
        self.position = sought(offset, style, self.position, vec::len(self.bytes));
    }

    fn tell() -> uint { self.position }
}

fn bytes_reader(bytes: ~[u8]) -> reader { {bytes: bytes, mut position: 0u} as reader }
fn stdin() -> reader { bytes_reader(~[]) }

#[cfg(until = "2012-01")] fn string_reader(source: str) -> reader { bytes_reader(str::bytes(source)) }

#[private]
#[cfg(since = "2012-07")]
mod july {
    fn str_reader(source: str) -> reader { bytes_reader(str::bytes(source)) }

    fn bytes_reader_between(bytes: ~[u8], start: uint, end: uint) -> reader {
        bytes_reader(vec::slice(bytes, start, end))
    }

    fn with_str_reader<T>(source: str, f: fn(reader) -> T) -> T { f(str_reader(source)) }
    fn with_bytes_reader<T>(bytes: ~[u8], f: fn(reader) -> T) -> T { f(bytes_reader(bytes)) }

    fn with_bytes_reader_between<T>(bytes: ~[u8], start: uint, end: uint, f: fn(reader) -> T) -> T {
        f(bytes_reader_between(bytes, start, end))
    }
}
#[cfg(since = "2012-07")] export july::*;

#[private]
fn read_until(next_byte: fn() -> int, terminator: int) -> ~[u8] {
    let mut bytes = ~[];
    loop {
        let byte = next_byte();
        if byte == -1 || byte == terminator { ret bytes; }
        vec_push(&mut bytes, byte as u8);
    }
}

// Gives `-1 as char` at the end.
#[private]
fn next_char(next_byte: fn() -> int) -> char {
    let first = next_byte();
    if first == -1 { ret -1 as char; }
    let rest = vec::built(str::utf8_char_width(first as u8) - 1u, |_index| next_byte() as u8);
    str::char_at(str::of_bytes(~[first as u8] + rest), 0u)
}

#[private]
fn big_endian(bytes: ~[u8]) -> uint { vec::folded(0u, bytes, |total, byte| (total << 8u) | (byte as uint)) }

impl reader_util for reader {
    fn read_char() -> char { next_char(|| self.read_byte()) }
    fn read_line() -> str { str::of_bytes(read_until(|| self.read_byte(), '\n' as int)) }
    fn read_c_str() -> str { str::of_bytes(read_until(|| self.read_byte(), 0)) }
    fn read_whole_stream() -> ~[u8] { read_until(|| self.read_byte(), -1) }
    fn read_be_uint(size: uint) -> uint { big_endian(self.read_bytes(size)) }
    fn read_le_uint(size: uint) -> uint { big_endian(vec::reversed(self.read_bytes(size))) }
    fn read_le_int(size: uint) -> int { self.read_le_uint(size) as int }

    fn read_chars(count: uint) -> ~[char] {
        let mut chars = ~[];
        while vec::len(chars) < count && !self.eof() { vec_push(&mut chars, self.read_char()); }
        chars
    }

    #[cfg(since = "2012-07")] fn each_byte(visit: fn(int) -> bool) { while !self.eof() && visit(self.read_byte()) {} }
    #[cfg(since = "2012-07")] fn each_char(visit: fn(char) -> bool) { while !self.eof() && visit(self.read_char()) {} }
    #[cfg(since = "2012-07")] fn each_line(visit: fn(str) -> bool) { while !self.eof() && visit(self.read_line()) {} }
}
