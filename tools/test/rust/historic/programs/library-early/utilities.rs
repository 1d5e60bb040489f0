//// 2011-11: SHA-1 gives the digests of its standard
fn main() {
    let hasher = std::sha1::mk_sha1();
    hasher.input_str("abc");
    std::io::println(hasher.result_str()); //> a9993e364706816aba3e25717850c26c9cd0d89d
}

//// 2012-07: SHA-1 pads a message that leaves no room for its length
fn main() {
    let hasher = std::sha1::sha1();
    io::println(hasher.result_str()); //> da39a3ee5e6b4b0d3255bfef95601890afd80709
    hasher.reset();
    hasher.input_str("abcdbcdecdefdefgefghfghighijhijk");
    hasher.input_str("ijkljklmklmnlmnomnopnopq");
    io::println(hasher.result_str()); //> 84983e441c3bd26ebaae4aa1f95129e5e54670f1
}

//// 2012-01 2012-07: getopts sorts words into options and the rest
import std::getopts::*;
fn main() {
    let known = [optflag("v"), optopt("o"), optmulti("lib"), optflagopt("color")];
    let found = result::get(getopts(["in", "-vo", "out", "--lib=a", "--lib", "b", "--color", "--", "-x"], known));
    assert opt_present(found, "v") && opt_str(found, "o") == "out";
    assert opt_strs(found, "lib") == ["a", "b"];
    assert opt_maybe_str(found, "color") == none && opt_default(found, "color", "auto") == some("auto");
    assert found.free == ["in", "-x"];
    assert fail_str(result::get_err(getopts(["-o"], known))) == "Argument to option 'o' missing.";
    assert fail_str(result::get_err(getopts(["-vv"], known))) == "Option 'v' given more than once.";
    assert fail_str(result::get_err(getopts(["--v"], known))) == "Unrecognized option: 'v'.";
    assert fail_str(result::get_err(getopts([], [reqopt("in")]))) == "Required option 'in' missing.";
}

//// 2011-11: getopts has a result type of its own
import std::getopts::*;
fn main() {
    alt getopts(["-v"], [optflag("v")]) { success(found) { assert opt_present(found, "v"); } failure(_) { fail; } }
}

//// 2012-07: all tasks see a variable that one of them sets
fn main() {
    assert os::getenv("MODE") == none;
    os::setenv("MODE", "slow");
    task::try(|| os::setenv("MODE", "fast"));
    assert os::env() == ~[("MODE", "fast")];
}

//// 2012-07: task-local data belongs to one task and one key, and ends with the task
class noisy {
    let name: str;
    new(name: str) { self.name = name; }
    drop { io::println(self.name); }
}
fn width(+_value: @int) {}
fn height(+_value: @int) {}
fn guard(+_value: @noisy) {}
fn main() unsafe {
    task::local_data_set(width, @3);
    task::local_data_set(height, @4);
    task::local_data_modify(width, |old| some(@(*old.get() * 10)));
    let inherited = do task::try {
        task::local_data_set(guard, @noisy("task ended")); //> task ended
        task::local_data_get(width).is_some()
    };
    io::println("joined"); //> joined
    assert inherited == result::ok(false);
    assert task::local_data_pop(width) == some(@30);
    assert task::local_data_get(width) == none && task::local_data_get(height) == some(@4);
}

//// 2012-07: a small map serves as a map
import std::smallintmap::{mk, as_map, map};
fn main() {
    let small = mk();
    assert small.insert(4u, "four") && small.insert(1u, "one") && !small.insert(4u, "vier");
    for as_map(small).each |key, name| { io::println(#fmt("%u %s", key, name)); }
    //> 1 one
    //> 4 vier
    assert small.remove(1u) == some("one") && small.size() == 1u && small[4u] == "vier";
}

//// 2012-07: UTF-16 uses pairs beyond the first plane
fn main() {
    let units = ~[0x61u16, 0xd83du16, 0xde00u16, 0xe9u16];
    assert str::to_utf16("a\U0001f600\u00e9") == units && str::from_utf16(units) == "a\U0001f600\u00e9";
    assert str::is_utf16(units) && !str::is_utf16(~[0xd83du16]) && !str::is_utf16(~[0xde00u16, 0x61u16]);
}

//// 2012-07: integers are written in either byte order
import io::writer_util;
fn main() {
    let bytes = do io::with_buf_writer |out| { out.write_be_u16(0x0102u16); out.write_le_i32(-2i32); };
    assert bytes == ~[1u8, 2u8, 254u8, 255u8, 255u8, 255u8];
    assert std::par::map(bytes, fn~(&&byte: u8) -> bool { byte > 2u8 })[2];
}

//// 2012-01: `uint::loop` tells whether it reached the end
fn main() {
    assert uint::loop(0u, 3u, {|n| n < 3u }) && !uint::loop(0u, 4u, {|n| n < 3u });
}

//// 2012-01: a cast between sizes fails when it is reached
fn main() unsafe {
    let _byte: u8 = unsafe::reinterpret_cast(1u); //~ FAILS differing sizes
}

//// 2012-01: most string functions were not yet pure
pure fn is_comment(line: str) -> bool { str::starts_with(line, "#") } //~ ERROR effect: `starts_with`
fn main() {}

//// 2012-07: later they were
pure fn is_comment(line: str) -> bool { str::starts_with(line, "#") }
fn main() { assert is_comment("# note"); }

//// 2011-11: taking a value out of an option needed no bound
fn forced<T>(held: std::option::t<T>) { log std::option::get(held); }
fn main() { forced(std::option::some(1)); }

//// 2011-11 2012-01: paths are text, and the files behind them are out of reach
use std;
import std::{fs, io};
fn main() {
    io::println(fs::connect("a/", "b") + " " + fs::dirname("a/b/c") + " " + fs::basename("a/b/")); //> a/b a/b a/b/
    io::file_writer("notes.txt", [io::create, io::truncate]); //~ UNSUPPORTED files
}

//// 2012-07: paths are joined and normalised, and programs are out of reach
fn main() {
    io::println(path::connect("/", "a") + " " + path::normalize("/a/./b/../c/") + " " + path::normalize("a/.."));
    //> //a /a/c/ .
    run::program_output("ls", ~[]); //~ UNSUPPORTED processes
}

//// 2012-07: a float comes apart
fn main() {
    let mut exponent = 0i32, whole = 0f64;
    let fraction = f64::frexp(12f64, exponent), rest = f64::modf(-2.5f64, whole);
    io::println(#fmt("%f %d %f %f", fraction as float, exponent as int, rest as float, whole as float)); //> 0.75 4 -0.5 -2
    assert f64::ldexp(fraction, exponent) == 12f64;
}
