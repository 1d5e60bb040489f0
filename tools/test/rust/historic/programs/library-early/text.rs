//// 2011-11 2012-01 2012-07: `#fmt` pads, signs and cuts
use std;
fn main() {
    assert #fmt("[%5d|%-5d|%05d|%+d|% d|%.3d]", 42, 42, -42, 7, 7, 5) == "[   42|42   |-0042|+7| 7|005]";
    assert #fmt("%x %X %o %t", 255u, 255u, 8u, 5u) == "ff FF 10 101";
    assert #fmt("%.2s|%4s|%c|%b", "éclair", "é", 'x', true) == "éc|   é|x|true";
    assert #fmt("%f %.2f %7.1f", 1.5, 0.25, -2.5) == "1.5 0.25    -2.5";
}

//// 2012-07: printing a float rounds
fn main() {
    io::println(float::to_str(2.675, 1u)); //> 2.7
    io::println(float::to_str_exact(9.999, 2u)); //> 10.00
    io::println(float::to_str(float::neg_infinity, 2u)); //> -inf
    assert float::from_str("-1.5e2") == some(-150.0);
    assert float::from_str("one") == none;
}

//// 2011-11 2012-01: printing a float cuts it off
use std;
fn main() {
    std::io::println(#fmt("%.1f", 2.675)); //> 2.6
}

//// 2012-07: integers go to text and back
fn main() {
    io::println(int::to_str(-255, 16u)); //> -ff
    io::println(u64::str(u64::max_value)); //> 18446744073709551615
    io::println(i8::str(i8::min_value)); //> -128
    assert int::from_str("-12") == some(-12);
    assert uint::from_str("-12") == none;
    assert int::from_str("") == none;
    assert int::pow(-3, 5u) == -243;
    assert uint::next_power_of_two(17u) == 32u;
}

//// 2012-07: strings split, search and trim
fn main() {
    assert str::split_char("a,,b", ',') == ~["a", "", "b"];
    assert str::splitn_char("a,b,c", ',', 1u) == ~["a", "b,c"];
    assert str::split_str("1--2", "--") == ~["1", "2"];
    assert str::words("  two\twords ") == ~["two", "words"];
    assert str::lines_any("a\r\nb") == ~["a", "b"];
    assert str::rfind_char("naïve ï", 'ï') == some(7u);
    assert str::find_str("banana", "nan") == some(2u);
    assert " é ".trim() == "é";
    assert "naïve".substr(0u, 3u) == "naï";
    assert str::replace("a.b.c", ".", "::") == "a::b::c";
    assert "tab\té".escape_default() == "tab\\t\\xe9";
}

//// 2012-07: a slice must not cut a character in two
fn main() {
    str::slice("é", 0u, 1u); //~ FAILS is_char_boundary
}

//// 2012-01: the older spellings of string functions
fn main() {
    let s = "añb";
    assert str::byte_len(s) == 4u && str::char_len(s) == 3u;
    assert str::find(s, "z") == -1;
    assert str::split("", ',' as u8) == [];
    assert str::pop_char(s) == 'b' && str::pop_char(s) == 'ñ' && s == "a";
}

//// 2012-07: streams in memory
import io::{reader_util, writer_util};
fn main() {
    let written = do io::with_str_writer |out| {
        out.write_line("first é");
        out.write_int(-2);
    };
    let source = io::str_reader(written);
    io::println(source.read_line()); //> first é
    assert source.read_char() == '-';
    io::stdout().write_line(source.read_line()); //> 2
    assert source.eof() && io::stdin().eof();
}

//// 2011-11: a program's own object can be the target of a writer
use std;
import std::{io, vec};
obj counter(total: @mutable uint) {
    fn write(bytes: [u8]) { *total += vec::len(bytes); }
    fn seek(_offset: int, _style: io::seek_style) {}
    fn tell() -> uint { *total }
}
fn main() {
    let total = @mutable 0u;
    io::new_writer(counter(total)).write_line("four");
    io::stdout().write_line(#fmt("%u", *total)); //> 5
}

//// 2012-07: a file is beyond the sandbox
fn main() {
    io::file_reader("notes.txt"); //~ UNSUPPORTED files
}

//// 2012-07: `to_str` nests
import to_str::to_str;
fn main() {
    io::println((~[1, 2], @true).to_str()); //> ([1, 2], @true)
}

//// 2012-07: a search cannot start inside a character
fn main() {
    str::find_from("é", 1u, |_c| true); //~ FAILS is_char_boundary(s, start)
}
