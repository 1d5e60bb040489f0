// The `std` crate up to July 2012.

#[lacks(dbg, ebml, json, net, rope, term, test)];
#[lacks(until = "2012-01", extfmt, four, os_fs, tri, ufind)];
#[lacks(since = "2012-01", c_vec, tempfile)];
#[lacks(since = "2012-01", until = "2012-01", uv)];
#[lacks(since = "2012-07", arena, net_ip, net_tcp, prettyprint, serialization, uv_ll)];

use base;
import base::intrinsics;

mod bitv;
mod fun_treemap;
mod getopts;
mod list;
mod smallintmap;
mod sort;
mod time;
mod treemap;
mod util;
#[cfg(since = "2012-01")] mod deque;
#[cfg(since = "2012-01")] mod map;
#[cfg(since = "2012-01")] mod sha1;
#[cfg(since = "2012-07")] mod cmp;
#[cfg(since = "2012-07")] mod par;
#[cfg(since = "2012-07")] mod timer;
#[cfg(since = "2012-07")] mod uv;
#[cfg(since = "2012-07")] import uv_global_loop = uv::global_loop;
#[cfg(since = "2012-07")] import uv_iotask = uv::iotask;
#[cfg(until = "2012-01")] mod fs;
#[cfg(until = "2012-01")] import run = core::processes;
#[cfg(since = "2012-01", until = "2012-01")] mod rand;
#[cfg(since = "2012-01", until = "2012-01")] import io = core::streams;
#[cfg(since = "2012-07")] import core::rand;

#[cfg(until = "2012-01")]
mod generic_os {
    fn getenv(name: str) -> option<str> { core::environment::variable(name) }
    fn setenv(name: str, value: str) { core::environment::assign(name, value); }
}

#[cfg(until = "2012-01")]
mod os {
    #[lacks(libc, libc_constants, pipe, fd_FILE, close, fclose, waitpid, get_exe_path)];
    #[lacks(since = "2012-01", fsync_fd)];

    import core::files::getcwd;
    export getcwd;

    fn dylib_filename(name: str) -> str { "lib" + name + ".so" }
    fn target_os() -> str { "linux" }
    fn exec_suffix() -> str { "" }
}

// In 2011 there was no `core`, and these modules need the language of that year.
#[cfg(until = "2011-11")] use objects;
#[cfg(until = "2011-11")] import objects::{deque, io, map, option, rand, sha1};
#[cfg(until = "2011-11")] import core::{bool, box, char, comm, ctypes, either, extfmt, float, int, math};
#[cfg(until = "2011-11")] import core::{ptr, result, str, sys, task, u32, u64, u8, uint, unsafe, vec};

export deque, io, map, rand, run, sha1, uv_global_loop, uv_iotask;
export bool, box, char, comm, ctypes, either, extfmt, float, int, math, option;
export ptr, result, str, sys, task, u32, u64, u8, uint, unsafe, vec;
