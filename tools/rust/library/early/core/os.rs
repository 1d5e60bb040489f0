// A program has no files or processes, and is told that it runs on 64-bit Linux.

#[lacks(close, fclose, fsync_fd, waitpid, fdopen, pipe, getcwd, dll_filename, self_exe_path, homedir)];
#[lacks(list_dir, list_dir_path, path_is_dir, path_exists, make_absolute, make_dir, remove_dir, change_dir)];
#[lacks(remove_file, copy_file, last_os_error, walk_dir, as_c_charp, fill_charp_buf)];

fn env() -> ~[(str, str)] { environment::variables() }
fn getenv(name: str) -> option<str> { environment::variable(name) }
fn setenv(name: str, value: str) { environment::assign(name, value); }
fn set_exit_status(status: int) { intrinsics::set_exit_status(status); }

fn family() -> str { "unix" }
fn sysname() -> str { "linux" }
fn arch() -> str { "x86_64" }
fn exe_suffix() -> str { "" }
fn dll_suffix() -> str { ".so" }
