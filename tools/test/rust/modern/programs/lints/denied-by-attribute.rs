//// 2021: variables
#![deny(unused_variables, unused_mut, unused_assignments)]
fn main() {
    let unread = 1; //~ ERROR unused_variables
    let _marked = 1;
    let mut constant = 1; //~ ERROR unused_mut
    let mut changed = vec![constant];
    (|| changed.push(2))();
    let mut early = 1; //~ ERROR unused_assignments
    early = 2;
    #[allow(unused_variables)]
    let allowed = early;
}

//// 2021: statements
#![deny(unused_must_use, unreachable_code, unreachable_patterns)]
#[must_use]
fn answer() -> u8 { 42 }
fn main() {
    answer(); //~ ERROR unused_must_use
    "1".parse::<u8>(); //~ ERROR unused_must_use
    match answer() {
        0..=9 => {}
        5 => {} //~ ERROR unreachable_patterns
        _ => {}
    }
    return;
    let _late = 1; //~ ERROR unreachable_code
}

//// 2021: dead code
#![deny(dead_code)]
#[derive(Debug)]
struct Used {
    read: u8,
    unread: u8, //~ ERROR dead_code
}
enum Choice {
    Made,
    Unmade, //~ ERROR dead_code
}
fn unused() {} //~ ERROR dead_code
fn _marked() {}
fn main() {
    if let Choice::Unmade = Choice::Made {
        println!("{}", Used { read: 1, unread: 2 }.read);
    }
}

//// 2021: names
#![deny(nonstandard_style)]
struct lower; //~ ERROR non_camel_case_types
const small: u8 = 1; //~ ERROR non_upper_case_globals
fn Upper() {} //~ ERROR non_snake_case
fn main() {}

//// 2021: unsafe and deprecated code
#![deny(unsafe_code, deprecated)]
#[deprecated]
fn old() {}
fn main() {
    old(); //~ ERROR deprecated
    unsafe {} //~ ERROR unsafe_code
}

//// 2021: missing documentation
//! A crate.
#![deny(missing_docs)]
/// Documented.
#[inline]
pub fn documented() {}
pub fn bare() {} //~ ERROR missing_docs
fn main() {}

//// 2021: an unsafe function may be made to say where it is unsafe
#[deny(unsafe_op_in_unsafe_fn)]
unsafe fn read(pointer: *const u8) -> u8 {
    *pointer //~ ERROR E0133
}
fn main() {}

//// 2021: what is forbidden cannot be allowed
#![forbid(unsafe_code)]
#[allow(unsafe_code)] //~ ERROR E0453
fn main() {}

//// 2021: a denied lint that we lack is not guessed at
#![deny(variant_size_differences)]
fn main() {}
//~ UNSUPPORTED

//// 2021: a clean program passes with all warnings denied
#![deny(warnings, unused, rust_2018_idioms, missing_debug_implementations)]
use std::fmt;

/// A place on a grid.
#[derive(Debug, Clone, Copy)]
pub struct Point(i32, i32);

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.0, self.1)
    }
}

fn main() {
    let points: Vec<_> = (0..2).map(|x| Point(x, (x + 1) * 2)).collect();
    assert_eq!(points[1].to_string(), "(1, 4)");
}

//// 2021: mistakes that only warn by default
#![deny(warnings, missing_debug_implementations)]
pub struct Level { //~ ERROR missing_debug_implementations
    height: u8,
}
impl Default for Level {
    fn default() -> Self { //~ ERROR unconditional_recursion
        Level { ..Default::default() }
    }
}
fn main() {
    let Level { height: height } = Level::default(); //~ ERROR non_shorthand_field_patterns
    drop(height); //~ ERROR dropping_copy_types
    std::mem::forget(&height); //~ ERROR forgetting_references
    for _ in Some(1) {} //~ ERROR for_loops_over_fallibles
    while true { //~ ERROR while_true
        assert!(height >= 0); //~ ERROR unused_comparisons
    }
}

//// 2021: a later value of a variable that is never read
#![deny(unused_assignments)]
fn main() {
    let mut count = 0;
    count = 1; //~ ERROR unused_assignments
}

//// 2021: a denied lint that we lack is refused where it may fire
#![deny(warnings)]
fn main() {
    let _sum = (1 + 2);
}
//~ UNSUPPORTED

//// 2021: results that the library says must be used
#![deny(unused_must_use)]
fn main() {
    let mut items = vec![1, 2];
    items.split_off(1); //~ ERROR unused_must_use
    std::mem::replace(&mut items[0], 3); //~ ERROR unused_must_use
    format!("{items:?}"); //~ ERROR unused_must_use
    std::cell::Cell::new(1).replace(2);
}

//// 2021: an unused variable before `@`
#![deny(unused_variables)]
fn main() {
    if let digit @ 0..=9 = 3 {} //~ ERROR unused_variables
}
