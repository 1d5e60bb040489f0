//// 2014-05: unused variables
#![deny(unused_variable)]
fn pick(used: int, idle: int, _quiet: int) -> int { used } //~ ERROR lint: unused variable: `idle`
fn main() {
    let mut total = 0; //~ ERROR lint: assigned to, but never used
    total += 1;
    let (dropped, matched, captured) = (1, 2, 3);
    let _ = dropped;
    match matched { _ => () }
    let _ = |extra: int| captured; //~ ERROR lint: `extra`
    match Some(1) { Some(inner) => (), None => () } //~ ERROR lint: `inner`
    for index in range(0, 1) {} //~ ERROR lint: `index`
    let late = 1; //~ ERROR lint: `late`
    return;
    pick(late, 1, 1);
}

//// 2014-05: values that are never read
#![deny(dead_assignment)]
fn show(_: int) {}
fn main() {
    let mut a = 1; //~ ERROR lint: assigned to `a` is never read
    a = 2;
    show(a);
    a += 1; //~ ERROR lint: never read
    let mut round = 0;
    while round < 2 { round = round + 1; }
    let mut maybe = 0;
    if round > 1 { maybe = 1; }
    show(maybe);
}

//// 2014-05: unused `mut`
#![deny(unused_mut)]
fn bump(mut target: &mut int) { *target += 1; } //~ ERROR lint: `target` does not need to be mutable
fn main() {
    let mut idle = 1; //~ ERROR lint: `idle`
    let (mut lent, mut boxed, mut list, mut captured, mut _quiet) = (1, ~1, vec!(1), 1, 1);
    bump(&mut lent);
    *boxed = idle;
    list.push(2);
    (|| captured += 1)();
}

//// 2014-05: unused imports
#![deny(unused_imports)]
use std::mem::{swap, replace}; //~ ERROR lint: unused import `std::mem::replace`
use std::cell;
use shapes::Area;
use shapes::Sides; //~ ERROR lint: `shapes::Sides`
use tools::*;
use spare::*; //~ ERROR lint: `spare::*`
pub use spare::rope;
mod shapes {
    pub trait Area { fn area(&self) {} }
    pub trait Sides { fn sides(&self) {} }
    impl Area for int {}
}
mod tools { pub fn hammer() {} }
mod spare { pub fn rope() {} }
fn main() {
    swap(&mut 1, &mut 2);
    cell::Cell::new(1i).get().area();
    hammer();
}

//// 2014-05: dead code
#![deny(dead_code)]
static USED: uint = 1;
static IDLE: uint = 2; //~ ERROR lint: code is never used: `IDLE`
struct Built;
struct Never; //~ ERROR lint: `Never`
#[deriving(Clone)] struct Derived;
enum Matched { Only }
impl Built {
    fn new() -> Built { Built }
    fn spare(&self) {} //~ ERROR lint: `spare`
}
fn ping() { pong() } //~ ERROR lint: `ping`
fn pong() { ping() } //~ ERROR lint: `pong`
#[allow(dead_code)] fn kept() { helper() }
fn helper() {}
pub fn exported() {}
mod inner { pub fn hidden() {} pub fn passed_on() {} } //~ ERROR lint: `hidden`
pub mod outer { pub use self::deep::shown; mod deep { pub fn shown() {} } }
fn main() { let _ = [Built::new(), Built::new()]; let _ = [Only, ..USED]; inner::passed_on(); }

//// 2014-05: unused results
#![deny(unused_must_use)]
#[must_use] struct Receipt;
fn pay() -> Receipt { Receipt }
fn count() -> int { 1 }
#[deny(unused_result)]
fn strict() { count(); true; } //~ ERROR lint: unused result
fn main() {
    pay(); //~ ERROR lint: must be used
    Ok::<int, int>(1); //~ ERROR lint: must be used
    let _ = pay();
    count();
}

//// 2014-05: unreachable code is reported once in a block
#![deny(unreachable_code)]
fn value() -> int { fail!(); 1 } //~ ERROR lint: unreachable expression
fn main() {
    if value() > 0 { return; }
    loop {}
    println!("a"); //~ ERROR lint: unreachable statement
    println!("b");
}

//// 2014-05: unneeded `unsafe`
#![deny(unused_unsafe)]
unsafe fn risky() { unsafe { risky() } } //~ ERROR lint: unnecessary `unsafe`
fn main() {
    unsafe { risky() }
    unsafe { 1; } //~ ERROR lint: unnecessary
    unsafe {
        unsafe { risky() } //~ ERROR lint: unnecessary
    }
}
