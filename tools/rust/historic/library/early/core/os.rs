// A program has no files or processes, and is told that it runs on 64-bit Linux.

#[lacks(close, fclose, fsync_fd, waitpid, fdopen, pipe, last_os_error, as_c_charp, fill_charp_buf)];

import files::{getcwd, list_dir, make_absolute, no_files};
export getcwd, list_dir, make_absolute;
export files::folders::*;

fn env() -> ~[(str, str)] { environment::variables() }
fn getenv(name: str) -> option<str> { environment::variable(name) }
fn setenv(name: str, value: str) { environment::assign(name, value); }
fn set_exit_status(status: int) { intrinsics::set_exit_status(status); }

fn family() -> str { "unix" }
fn sysname() -> str { "linux" }
fn arch() -> str { "x86_64" }
fn exe_suffix() -> str { "" }
fn dll_suffix() -> str { ".so" }
fn dll_filename(name: str) -> str { "lib" + name + dll_suffix() }

fn self_exe_path() -> option<path> { no_files() }
fn list_dir_path(_folder: path) -> ~[str] { no_files() }
fn walk_dir(_folder: path, _visit: fn(path) -> bool) { no_files() }
fn copy_file(_source: path, _target: path) -> bool { no_files() }
fn remove_file(_name: path) -> bool { no_files() }
