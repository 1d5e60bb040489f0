// Paths as text. Code that reaches for the files behind them can be checked, but running it is unsupported.

#[lacks(normalize, rustrt, splitext)];

import core::files;
import files::{list_dir, make_absolute};
export list_dir, make_absolute;
#[cfg(since = "2012-01")] export files::folders::*;

type path = str;

#[private] const slash: u8 = 0x2fu8;

fn path_sep() -> str { "/" }
fn path_is_absolute(whole: path) -> bool { whole[0] == slash }
fn split(whole: path) -> ~[path] { str::split(whole, slash) }

fn dirname(whole: path) -> path {
    let cut = str::rindex(whole, slash);
    if cut < 0 { "." } else { str::slice(whole, 0u, cut as uint) }
}

// A path that ends in a slash was its own last part.
fn basename(whole: path) -> path {
    let last = str::slice(whole, (str::rindex(whole, slash) + 1) as uint, str::byte_len(whole));
    if str::is_empty(last) { whole } else { last }
}

#[cfg(since = "2012-01")] fn connect(folder: path, rest: path) -> path { files::joined(folder, rest) }

#[cfg(until = "2011-11")]
fn connect(folder: path, rest: path) -> path { folder + (if str::ends_with(folder, "/") { "" } else { "/" }) + rest }

fn connect_many(parts: ~[path]) : vec::is_not_empty(parts) -> path {
    vec::folded(parts[0], vec::slice(parts, 1u, vec::len(parts)), |folder, rest| connect(folder, rest))
}

#[cfg(until = "2011-11")] fn file_is_dir(_name: path) -> bool { files::no_files() }
