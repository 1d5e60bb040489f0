// Standard streams and buffers in memory. Standard input is empty, and there are no files.

#[lacks(FILE_buf_reader, FILE_res, FILE_writer, fd_buf_writer, fd_res, convert_whence, mutable_byte_buf, byte_buf)];
#[lacks(byte_buf_reader, byte_buf_writer, seek_in_buf, rustrt)];

import streams::{reading, writing};
import streams::{print, println, seek_cur, seek_end, seek_set, seek_style};
import streams::{append, create, fileflag, none, read_whole_file, read_whole_file_str, truncate};
import writing::{uint_to_be_bytes, uint_to_le_bytes};
export print, println, seek_cur, seek_end, seek_set, seek_style;
export append, create, fileflag, none, read_whole_file, read_whole_file_str, truncate;
export uint_to_be_bytes, uint_to_le_bytes;

type buf_reader = obj {
    fn read(uint) -> [u8];
    fn read_byte() -> int;
    fn unread_byte(int);
    fn eof() -> bool;
    fn seek(int, seek_style);
    fn tell() -> uint;
};

#[private]
obj from_memory(bytes: @[u8], position: @mutable uint) {
    fn read(count: uint) -> [u8] {
        let start = *position;
        self.seek(count as int, seek_cur);
        ret vec::slice(*bytes, start, *position);
    }
    fn read_byte() -> int { ret self.eof() ? -1 : self.read(1u)[0] as int; }
    fn unread_byte(_byte: int) { self.seek(-1, seek_cur); }
    fn eof() -> bool { *position == vec::len(*bytes) }
    fn seek(offset: int, style: seek_style) { *position = streams::sought(offset, style, *position, vec::len(*bytes)); }
    fn tell() -> uint { *position }
}

type reader = new_reader;

obj new_reader(source: buf_reader) {
    fn get_buf_reader() -> buf_reader { source }
    fn read_byte() -> int { source.read_byte() }
    fn unread_byte(byte: int) { source.unread_byte(byte); }
    fn read_bytes(count: uint) -> [u8] { source.read(count) }
    fn read_char() -> char { reading::next_char({|| source.read_byte() }) }
    fn eof() -> bool { source.eof() }
    fn read_line() -> str { str::unsafe_from_bytes(reading::read_until({|| source.read_byte() }, '\n' as int)) }
    fn read_c_str() -> str { str::unsafe_from_bytes(reading::read_until({|| source.read_byte() }, 0)) }
    fn read_le_uint(size: uint) -> uint { reading::big_endian(vec::reversed(source.read(size))) }
    fn read_le_int(size: uint) -> int { self.read_le_uint(size) as int }
    fn read_be_uint(size: uint) -> uint { reading::big_endian(source.read(size)) }
    fn read_whole_stream() -> [u8] { reading::read_until({|| source.read_byte() }, -1) }
    fn seek(offset: int, style: seek_style) { source.seek(offset, style); }
    fn tell() -> uint { source.tell() }
}

fn new_byte_buf_reader(bytes: [u8]) -> buf_reader { from_memory(@bytes, @mutable 0u) }
fn string_reader(source: str) -> reader { new_reader(new_byte_buf_reader(str::bytes(source))) }
fn stdin() -> reader { string_reader("") }

type buf_writer = obj { fn write([u8]); fn seek(int, seek_style); fn tell() -> uint; };

#[private]
obj over_stream(stream: streams::writer) {
    fn write(bytes: [u8]) { stream.write(bytes); }
    fn seek(offset: int, style: seek_style) { stream.seek(offset, style); }
    fn tell() -> uint { stream.tell() }
}

type writer = new_writer;

obj new_writer(target: buf_writer) {
    fn get_buf_writer() -> buf_writer { target }
    fn write_bytes(bytes: [u8]) { target.write(bytes); }
    fn write_str(message: str) { target.write(str::bytes(message)); }
    fn write_line(line: str) { self.write_str(line + "\n"); }
    fn write_char(c: char) { self.write_str(str::from_char(c)); }
    fn write_int(number: int) { self.write_str(int::str(number)); }
    fn write_uint(number: uint) { self.write_str(uint::str(number)); }
    fn write_le_uint(number: uint, size: uint) { target.write(writing::little_endian(number, size)); }
    fn write_le_int(number: int, size: uint) { self.write_le_uint(number as uint, size); }
    fn write_be_uint(number: uint, size: uint) { target.write(vec::reversed(writing::little_endian(number, size))); }
}

fn stdout() -> writer { new_writer(over_stream(streams::stdout())) }
fn stderr() -> writer { new_writer(over_stream(streams::stderr())) }

type str_writer = collecting;

#[private]
obj collecting(buffer: streams::mem_buffer) {
    fn get_writer() -> writer { new_writer(over_stream(streams::mem_buffer_writer(buffer))) }
    fn get_str() -> str { streams::mem_buffer_str(buffer) }
}

fn string_writer() -> str_writer { collecting(writing::empty_buffer()) }

fn file_reader(_name: str) -> result::t<reader, str> { core::files::no_files() }
fn file_writer(_name: str, _flags: [fileflag]) -> result::t<writer, str> { core::files::no_files() }
fn file_buf_writer(_name: str, _flags: [fileflag]) -> result::t<buf_writer, str> { core::files::no_files() }
fn buffered_file_buf_writer(_name: str) -> result::t<buf_writer, str> { core::files::no_files() }
