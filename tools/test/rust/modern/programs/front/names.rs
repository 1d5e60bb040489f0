//// 2021: globs may form cycles, and yield to items
mod a {
    pub use crate::b::*;
    pub const NEAR: u8 = 1;
}
mod b {
    pub use crate::a::*;
    pub const FAR: u8 = 2;
    pub const NEAR: u8 = 3;
}
use a::*;
use std::fmt::Write as _;
fn main() {
    let mut text = String::new();
    write!(text, "{NEAR}{FAR}{}", b::NEAR).unwrap();
    assert_eq!(text, "123");
}

//// 2021: two globs are ambiguous only when the name is used
mod a { pub fn both() {} pub fn unused() {} }
mod b { pub fn both() {} pub fn unused() {} }
use a::*;
use b::*;
fn main() {
    both(); //~ ERROR E0659
}

//// 2015: paths start at the crate's root
mod a { pub fn one() -> u8 { 1 } }
mod b {
    use a::one;
    pub fn two() -> u8 { one() + ::a::one() + std::cmp::min(0, 1) }
}
fn main() {
    assert_eq!(b::two(), 2);
}

//// 2021: imports that find nothing
use std::collections::HashList; //~ ERROR E0432
use nowhere::Thing; //~ ERROR E0432
fn main() {}

//// 2021: a name that is taken
struct Twice;
enum Twice {} //~ ERROR E0428
use std::fmt::Result;
use std::io::Result; //~ ERROR E0252
fn main() {}

//// 2021: privacy
mod outer {
    mod hidden { pub fn f() {} }
    pub struct Token(u8);
    pub mod inner { pub(super) fn g() {} }
}
fn main() {
    outer::hidden::f(); //~ ERROR E0603
    outer::Token(1); //~ ERROR E0603
    outer::inner::g(); //~ ERROR E0603
}

//// 2021: a private item cannot be re-exported
mod a { pub(crate) fn f() {} }
pub use a::f; //~ ERROR E0364
fn main() {}

//// 2021: a module does not hide the primitive type of its name
use std::{f64, str};
fn main() {
    let half: f64 = f64::consts::PI / f64::from(2u8);
    assert_eq!((half > 1.5, str::from_utf8(b"a").map(str::len)), (true, Ok(1)));
}

//// 2018: the prelude depends on the edition
fn main() {
    let _: Option<&dyn FromIterator<u8>>; //~ ERROR E0405
}

//// 2021: names that are missing or of the wrong kind
struct Point { x: u8 }
fn f(_: Missing) {} //~ ERROR E0425
fn g<T: Point>() {} //~ ERROR E0404
fn main() {
    let _ = missing; //~ ERROR E0425
    let _ = Point; //~ ERROR E0423
    let _ = Missing::new(); //~ ERROR E0433
    let _ = self; //~ ERROR E0424
}

//// 2021: an inner item sees neither variables nor generic parameters
fn outer<T>(size: usize) {
    fn inner(_: T) {} //~ ERROR E0401
    fn read() -> usize { size } //~ ERROR E0434
    let _ = [0; size]; //~ ERROR E0435
}
fn main() {}

//// 2021: the bindings of patterns
static LIMIT: u8 = 1;
fn shadow(LIMIT: u8) {} //~ ERROR E0530
fn twice(a: u8, a: u8) {} //~ ERROR E0415
fn main() {
    let (b, b) = (1, 2); //~ ERROR E0416
}

//// 2021: every alternative binds the same variables
fn main() {
    match Some(1) {
        Some(n) | None => {} //~ ERROR E0408
    }
}

//// 2021: lifetimes that can be elided
struct Text<'a>(&'a str);
impl Text<'_> {
    fn own(&self, _: &str) -> &str { self.0 }
    fn pinned(self: std::pin::Pin<&Self>, _: &str) -> &str { self.0 }
}
fn apply(text: &str, f: impl Fn(&str) -> &str, _: fn(&u8)) -> Text { Text(f(text)) }
fn main() {
    assert_eq!(apply(" a", str::trim, |_| {}).own(""), "a");
}

//// 2021: lifetimes that cannot
struct Text<'a>(&'a str);
struct Holder(Text); //~ ERROR E0106
impl Text {} //~ ERROR E0726
fn longer(a: &str, b: &str) -> &str { loop {} } //~ ERROR E0106
fn bounded<T: Into<&u8>>() {} //~ ERROR E0637
fn undeclared(_: &'a u8) {} //~ ERROR E0261
fn main() {}

//// 2021: jumps without a target
fn main() {
    'outer: loop {
        let _ = || break 'outer; //~ ERROR E0267 //~ ERROR E0767
        continue 'inner; //~ ERROR E0426
    }
}

//// 2021: jumps outside of loops
fn main() {
    loop {
        let _ = || continue; //~ ERROR E0267
        'block: { break; } //~ ERROR E0695
    }
    break; //~ ERROR E0268
}

//// 2021: a trait is not a type
fn show(_: &std::fmt::Debug) {} //~ ERROR E0782
fn main() {}

//// 2021: destructuring assignment
struct Point { x: u8, y: u8 }
fn main() {
    let (mut a, mut b);
    (a, b) = (1, 2);
    [b, a, ..] = [a, b, 9];
    Point { x: a, .. } = Point { x: a * 10, y: 0 };
    assert_eq!((a, b), (20, 1));
}

//// 2021: unused imports and macros
#![deny(unused_imports, unused_macros)]
use std::collections::HashSet; //~ ERROR unused_imports
use std::fmt::Write;
macro_rules! idle { () => {} } //~ ERROR unused_macros
fn main() {
    String::new().write_char('a').unwrap();
}

//// 2021: what only the real library has is unsupported
use std::os::linux::fs::MetadataExt; //~ UNSUPPORTED
fn main() {}
