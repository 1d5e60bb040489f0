//// 2014-05: integers take signs, prefixes, radices and padding
use std::fmt::radix;
fn main() {
    println!("[{:5}] [{:<5}] [{:05}] [{:+d}] [{:*>6u}]", 42, 42, -42, 42, 42u); //> [   42] [42   ] [-0042] [+42] [****42]
    println!("{:x} {:#X} {:#o} {:#010t} {:x}", 255, 255, 8, 5, -1i8); //> ff 0xFF 0o10 0b00000101 ff
    println!("{} {}", std::i64::MIN, std::u64::MAX); //> -9223372036854775808 18446744073709551615
    println!("{} {}", radix(35, 36), radix(-1i8, 2)); //> z 11111111
}

//// 2014-05: floats show six places at most, and round ties up
fn main() {
    println!("{} {} {} {}", 1.0, 0.1 + 0.2, 1.0 / 3.0, 2.5e10); //> 1 0.3 0.333333 25000000000
    println!("{:.0} {:.0} {:.2f} {:.3} {:8.2}|", 0.5, 2.5, 9.999, 1.0f32, -3.14159); //> 1 3 10.00 1.000    -3.14|
    println!("{:e} {:.1E} {:e}", 1234.5, 0.00025, 0.0); //> 1.2345e3 2.5E-4 0e0
    println!("{} {} {} {}", 1.0 / 0.0, -1.0 / 0.0, 0.0 / 0.0, -0.0); //> inf -inf -NaN 0
    println!("{} {}", std::f64::to_str(0.375), std::f64::to_str_hex(255.5)); //> 0.375 ff.8
}

//// 2014-05: strings are padded and cut, and arguments can be named or give the width
fn main() {
    println!("[{:6s}] [{:>6}] [{:.2}] [{:3c}] [{:b}]", "ab", "ab", "héllo", 'x', true); //> [ab    ] [    ab] [hé] [x  ] [true]
    println!("{1} {0} {name} \\{\\}", 1, 2, name = "n"); //> 2 1 n {}
    println!("[{:1$}] [{2:.3$}]", 7, 4u, 1.0, 2u); //> [   7] [1.00]
    println!("{0, select, a{first} other{#}}", "b"); //> b
    println!("{0, plural, =1{one} other{# of them}}", 3u); //> 3 of them
}

//// 2014-05: containers show their items without the caller's style
use std::cell::Cell;
fn main() {
    println!("{} {:#} {}", vec!(1, 2), vec!(1, 2), &[Some("a"), None]); //> [1, 2] 1, 2 [Some(a), None]
    println!("{} {} {} {}", (1,), (1, 'c', "s"), (), Cell::new(3)); //> (1,) (1, c, s) () Cell { value: 3 }
    println!("{} {}", Ok::<int, ~str>(1), box 5); //> Ok(1) 5
    println!("{:?} {:?}", (1u8, "a"), ~[1.5f64]); //> (1u8, "a") ~[1.5f64]
}

//// 2014-05: an impl of a format trait can write to its buffer or pad
use std::fmt;
struct Point(int, int);
impl fmt::Show for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { let Point(x, y) = *self; write!(f.buf, "<{}, {}>", x, y) }
}
impl fmt::Binary for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad_integral(false, "0b", "11".as_bytes()) }
}
fn main() {
    print!("{}", Point(1, 2).to_str());
    println!(" {:#7t}", Point(0, 0)); //> <1, 2>   -0b11
}

//// 2014-05: a failed comparison shows both sides
fn main() {
    assert_eq!(1 + 1, 3); //~ FAILS (left: `2`, right: `3`)
}

//// 2014-05: a failed assertion shows its condition
fn main() {
    assert!(1 > 2); //~ FAILS assertion failed: 1 > 2
}

//// 2014-05: `{:?}` shows the fields that the real library had
fn main() {
    println!("{:?}", range(1, 3)); //> std::iter::Range<int>{state: 1, stop: 3, one: 1}
    let text = format!("{:?}", vec!('a'));
    println!("{}", text.slice_to(text.find('(').unwrap()).trim()); //> std::vec::Vec<char>{len: 1u, cap: 4u, ptr:
}

//// 2014-05: `{:?}` does not show fields that are only ours
fn main() { println!("{:?}", "text".chars()); } //~ UNSUPPORTED the private fields of `Chars`

//// 2014-05: `{:?}` names type arguments without spaces, and leaves out defaults
#![feature(default_type_params)]
struct Tagged<A, B, C = u8> { tag: int }
fn main() {
    let tagged: Tagged<(int, bool), char> = Tagged { tag: 1 };
    println!("{:?}", tagged); //> Tagged<(int,bool),char>{tag: 1}
}
