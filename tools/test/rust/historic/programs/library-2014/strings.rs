//// 2014-05: strings split, from either end
fn show<'a, I: Iterator<&'a str>>(mut items: I) { println!("{}", items.collect::<Vec<&str>>().connect("|")) }
fn main() {
    show("a,é,,".split(',')); //> a|é||
    show("a,é,,".split_terminator(',').rev()); //> |é|a
    show("a b c".splitn(' ', 1).chain("a b c".rsplitn(' ', 1))); //> a|b c|c|a b
    show("a1b22c".split(|c: char| c.is_digit())); //> a|b||c
    show("a::b::".split_str("::")); //> a|b|
    show(" one\ttwo\n".words().chain("x\r\n\ny\n".lines_any())); //> one|two|x||y
}

//// 2014-05: positions count bytes
fn main() {
    let text = "naïve €";
    println!("{} {} {} {}", text.len(), text.char_len(), text.find('v'), text.rfind(&['a', 'n'])); //> 10 7 Some(4) Some(1)
    println!("{} {} {}", text.slice(2, 5), text.slice_chars(4, 7), text.char_at_reverse(10)); //> ïv e € €
    println!("{} {}", text.chars().rev().collect::<~str>(), text.char_indices().last()); //> € evïan Some((7, €))
    println!("{} {}", text.slice_shift_char(), "aaa".match_indices("aa").collect::<Vec<(uint, uint)>>()); //> (Some(n), aïve €) [(0, 2)]
    println!("[{}] [{}] {}", " \tx y\n".trim(), "..x.".trim_chars('.'), "banana".replace("an", "AN")); //> [x y] [x] bANANa
    println!("{} {}", "a\n\"é€".escape_default(), "kitten".lev_distance("sitting")); //> a\n\"\xe9\u20ac 3
}

//// 2014-05: a slice cannot start inside a character
fn main() {
    "é".slice_from(1); //~ FAILS is_char_boundary
}

//// 2014-05: strings are built and compared
use std::str::{Owned, Slice};
fn main() {
    let mut buffer = StrBuf::from_str("ab");
    buffer.push_char('ç');
    buffer.grow(2, '!');
    buffer.extend("xyz".chars().rev());
    buffer.truncate(7);
    println!("{} {}", buffer, buffer.clone().append("?").into_owned() + "." ); //> abç!!z abç!!z?.
    println!("{} {} {}", "a" < "b", "b".cmp(&("ab")), Slice("a") == Owned("a".to_owned())); //> true Greater true
    println!("{} {}", "ab".repeat(2), ["a", "b"].concat().equiv(&("ab"))); //> abab true
}

//// 2014-05: bytes and UTF-16 units convert, or are replaced
use std::str;
fn main() {
    println!("{} {} {}", "é".as_bytes(), str::from_utf8([0xc3, 0xa9]), str::from_utf8([0xc3])); //> [195, 169] Some(é) None
    println!("{}", str::from_utf8_lossy([0x61, 0xe2, 0x82, 0x62, 0xff]).as_slice().escape_default()); //> a\ufffdb\ufffd
    let units = "a\U0001f600".to_utf16();
    println!("{} {}", units, str::from_utf16(units.slice_to(2))); //> [97, 55357, 56832] None
    assert_eq!(str::from_utf16_lossy(units), "a\U0001f600".to_owned());
}

//// 2014-05: characters and ASCII have classes and cases
use std::ascii::StrAsciiExt;
use std::char;
fn main() {
    println!("{} {} {} {}", 'é'.to_uppercase(), 'é'.is_alphabetic(), 'f'.to_digit(16), char::from_digit(11, 12)); //> É true Some(15) Some(b)
    println!("{} {}", char::from_u32(0xd800), "éa".to_ascii_upper()); //> None éA
    println!("{} {}", "Ab".to_ascii().to_lower().into_str(), '!'.to_ascii().is_punctuation()); //> ab true
    println!("{} {}", "é".to_ascii_opt().is_none(), "Ab".eq_ignore_ascii_case("aB")); //> true true
}

//// 2014-05: paths are normalised and taken apart
fn main() {
    let mut path = Path::new("/a/./b//../c/d.tar.gz");
    println!("{} {} {} {}", path.display(), path.dirname_str(), path.filestem_str(), path.extension_str()); //> /a/c/d.tar.gz Some(/a/c) Some(d.tar) Some(gz)
    path.set_extension("xz");
    println!("{}", path.path_relative_from(&Path::new("/a/b")).unwrap().display()); //> ../c/d.tar.xz
    assert!(path.pop() && Path::new("/a").is_ancestor_of(&path) && path.ends_with_path(&Path::new("c")));
    println!("{} {}", path.join("../../..").display(), Path::new("a/../..").display()); //> / ..
    println!("{}", path.str_components().collect::<Vec<Option<&str>>>()); //> [Some(a), Some(c)]
}

//// 2014-05: a C string can be passed to a harmless C function
extern crate libc;
fn main() {
    println!("{} {}", "héllo".with_c_str(|text| unsafe { libc::strlen(text) }), "ab".to_c_str().as_str()); //> 6 Some(ab)
}
