// Standard streams and buffers in memory. Standard input is empty, and there are no files.

#[lacks(FILE_reader, FILE_res, FILE_writer, fd_res, fd_writer, byte_buf, convert_whence, fsync, seek_in_buf, rustrt)];
#[lacks(since = "2012-07", fd_t)];

#[private] mod reading;
#[private] mod writing;
export reading::*;
export writing::*;

enum seek_style { seek_set, seek_end, seek_cur }

#[cfg(until = "2012-01")] enum fileflag { append, create, truncate, none }
#[cfg(since = "2012-07")] enum fileflag { append, create, truncate, no_flag }

#[private] type attempt<T> = result::result<T, str>;

fn file_reader(_name: str) -> attempt<reader> { files::no_files() }
fn file_writer(_name: str, _flags: ~[fileflag]) -> attempt<writer> { files::no_files() }
fn mk_file_writer(_name: str, _flags: ~[fileflag]) -> attempt<writer> { files::no_files() }
fn buffered_file_writer(_name: str) -> attempt<writer> { files::no_files() }
fn read_whole_file(_name: str) -> attempt<~[u8]> { files::no_files() }
fn read_whole_file_str(_name: str) -> attempt<str> { files::no_files() }

#[private]
fn sought(offset: int, style: seek_style, position: uint, length: uint) -> uint {
    let origin = alt style { seek_set { 0u } seek_cur { position } seek_end { length } };
    let target = (origin as int) + offset;
    if target < 0 { 0u } else if (target as uint) > length { length } else { target as uint }
}

fn print(message: str) { intrinsics::write_stdout(message); }
fn println(line: str) { print(line + "\n"); }
