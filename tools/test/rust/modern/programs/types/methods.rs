//// 2021: by value comes before by reference, and inherent before a trait's
struct Probe;
trait ByValue: Sized {
    fn first(self) -> &'static str { "trait" }
}
trait ByReference {
    fn second(&self) -> &'static str { "trait" }
}
impl ByValue for Probe {}
impl ByReference for Probe {}
impl Probe {
    fn first(&self) -> &'static str { "inherent" }
    fn second(&self) -> &'static str { "inherent" }
}
fn main() {
    assert_eq!(Probe.first(), "trait");
    assert_eq!(Probe.second(), "inherent");
}

//// 2018: into_iter on an array gives references
fn main() {
    let first: Option<&u8> = [1u8].into_iter().next();
    assert_eq!(first, Some(&1));
}

//// 2021: into_iter on an array gives values
fn main() {
    let first: Option<u8> = [1u8].into_iter().next();
    assert_eq!(first, Some(1));
}

//// 2021: a place behind Index and Deref becomes mutable when its use demands it
use std::cell::RefCell;
fn main() {
    let grid = RefCell::new(vec![(0, String::new())]);
    grid.borrow_mut()[0].0 += 2;
    grid.borrow_mut()[0].1.push('x');
    assert_eq!(grid.borrow()[0], (2, "x".to_string()));
}

//// 2021: lookups that fail
mod vault {
    pub struct Safe { code: u8 }
    impl Safe {
        pub fn new() -> Safe { Safe { code: 1 } }
        fn open(&self) {}
    }
}
trait Left { fn side(&self) {} }
trait Right { fn side(&self) {} }
impl Left for u8 {}
impl Right for u8 {}
fn main() {
    let safe = vault::Safe::new();
    safe.open(); //~ ERROR E0624
    safe.code; //~ ERROR E0616
    safe.colour; //~ ERROR E0609
    safe.paint(); //~ ERROR E0599
    1u8.side(); //~ ERROR E0034
    "abc".len; //~ ERROR E0615
    "abc".len(1); //~ ERROR E0061
}

//// 2021: operators that a type lacks
struct Metres(f64);
fn main() {
    let _ = Metres(1.0) + Metres(2.0); //~ ERROR E0369
    let _ = 1 + 1.5; //~ ERROR E0277
    let _ = !"yes"; //~ ERROR E0600
    let _ = *5u8; //~ ERROR E0614
    let _ = (1, 2)[0]; //~ ERROR E0608
    let _ = "abc"[0]; //~ ERROR E0277
}

//// 2021: an unmet bound is blamed on the argument
fn show(_: u8, _: impl std::fmt::Display) {}
fn main() {
    show(
        1,
        vec![2], //~ ERROR E0277
    );
}
