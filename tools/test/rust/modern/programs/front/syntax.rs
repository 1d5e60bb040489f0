//// 2021: literals
fn main() {
    assert_eq!(0xff_u8 as u32 + 0o17 + 0b11 + 1_000, 1273);
    assert_eq!(1e3 + 2.5e-1 + 1_f64, 1001.25);
    assert_eq!(r#"a"b"#, "a\"b");
    assert_eq!("a\
                b\u{1F600}", "ab😀");
    assert_eq!(b"a\x00\n", &[97, 0, 10]);
    assert_eq!(c"é\xff".to_bytes(), [0xc3, 0xa9, 0xff]);
    assert_eq!(['\'', '"', '/', '\u{4_1}'].map(u32::from), [39, 34, 47, 65]);
}

//// 2021: precedence, and tokens that are split
fn main() {
    let nested: Vec<Vec<u8>>= vec![vec![1]];
    let &&one = &&nested[0][0];
    assert_eq!(1 + 2 * 3 << 1 | one & 1, 15);
    assert_eq!(-2i8 as u8 / 2, 127);
    assert_eq!(<<u8 as std::ops::Add>::Output>::MAX, 255);
    assert_eq!(((1, 2), 3).0.1, 2);
    assert_eq!(1..2 + 3, 1..5);
}

//// 2021: a block ends a statement, but not before a dot
fn main() {
    let mut count = 0;
    if count == 0 { count = 1 } else { count = 2 }
    *&mut count += 10;
    match count { n => n }.clone_into(&mut count);
    assert_eq!(count, 11);
}

//// 2015: later keywords are names, and parameters of a trait need none
trait Scale {
    fn scale(u8, &str) -> u8 { 3 }
}
impl Scale for () {}
fn main() {
    let (async, await, dyn, try) = (1, 2, 3, 4);
    let add: Box<Fn(u8) -> u8> = Box::new(|n| n + async + await + dyn + try);
    assert_eq!(add(<()>::scale(0, "")), 13);
}

//// 2024: gen is reserved
fn main() {
    let gen = 1; //~ ERROR
}

//// 2021: contextual keywords are names
fn union(auto: u8, default: u8) -> u8 { auto | default }
fn main() {
    let (raw, safe, macro_rules) = (1, 2, 3);
    assert_eq!(union(*&raw, safe), macro_rules);
}

//// 2021: a missing semicolon is blamed on the line that lacks it
fn main() {
    let a = 1 //~ ERROR
    let _b = a;
}

//// 2021: a missing comma between fields
struct Point {
    x: u8 //~ ERROR
    y: u8,
}
fn main() {}

//// 2021: a delimiter that closes the wrong group
fn main() {
    let _ = (1,
        2;
} //~ ERROR

//// 2021: a string without an end
fn main() {
    let _ = "open; //~ ERROR E0765
}

//// 2021: comparisons do not chain
fn main() {
    let _ = 1 < 2 < true; //~ ERROR
}

//// 2021: a doc comment needs something after it
fn main() {
    /// about nothing //~ ERROR E0585
}

//// 2021: let chains are of edition 2024
fn main() {
    if let Some(n) = Some(1) && n > 0 {} //~ ERROR
}

//// 2024: let chains
fn main() {
    let mut stack = vec![Some(1), None, Some(2)];
    while let Some(top) = stack.pop() && let Some(n) = top && n > 0 {}
    assert_eq!(stack, [Some(1)]);
}

//// 2021: features are not on the stable channel
#![feature(never_type)] //~ ERROR E0554
fn main() {}

//// 2021: what may not stand in a trait or an impl
trait Shape {
    const fn sides() -> u8; //~ ERROR E0379
    fn area((w, h): (u8, u8)); //~ ERROR E0642
}
struct Square;
unsafe impl Square {} //~ ERROR E0197
impl Clone for Square {
    pub fn clone(&self) -> Self { Square } //~ ERROR E0449
}
fn main() {}

//// 2021: cfg removes items, fields, arms, elements and statements
#[cfg(windows)]
missing!();
#[cfg_attr(all(unix, not(test)), derive(Debug))]
struct Flags { #[cfg(feature = "x")] extra: Missing, set: bool }
fn main() {
    #[cfg(any())]
    let missing: Missing;
    let sizes = [#[cfg(target_pointer_width = "32")] 4, #[cfg(target_pointer_width = "64")] 8];
    let name = match sizes { #[cfg(false)] [8] => "never", _ => "always" };
    println!("{:?} {sizes:?} {name} {}", Flags { set: true }, cfg!(debug_assertions));
}
//~ OUT Flags { set: true } [8] always true

//// 2024: attributes that are unknown or misplaced
#[cached] //~ ERROR
fn a() {}
#[derive(Clone)] //~ ERROR E0774
fn b() {}
#[no_mangle] //~ ERROR
fn c() {}
#[repr(u8)] //~ ERROR E0517
struct D;
fn main() {}

//// 2021: assembly is unsupported
fn main() {
    unsafe { std::arch::asm!("nop") } //~ UNSUPPORTED
}
