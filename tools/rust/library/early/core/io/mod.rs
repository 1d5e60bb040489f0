// Standard streams and buffers in memory. Standard input is empty, and there are no files.

#[lacks(FILE_reader, FILE_res, FILE_writer, buffered_file_writer, fd_res, fd_writer, file_reader, file_writer)];
#[lacks(fileflag, append, create, byte_buf, convert_whence, fd_t)];
#[lacks(truncate, no_flag, fsync, mk_file_writer, read_whole_file, read_whole_file_str, seek_in_buf)];

#[private] mod reading;
#[private] mod writing;
export reading::*;
export writing::*;

enum seek_style { seek_set, seek_end, seek_cur }

#[private]
fn sought(offset: int, style: seek_style, position: uint, length: uint) -> uint {
    let origin = alt style { seek_set { 0u } seek_cur { position } seek_end { length } };
    let target = (origin as int) + offset;
    if target < 0 { 0u } else if (target as uint) > length { length } else { target as uint }
}

fn print(message: str) { intrinsics::write_stdout(message); }
fn println(line: str) { print(line + "\n"); }
