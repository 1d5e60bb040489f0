//// 2014-05: a lint that only warns is no error
fn idle(Value: int) { let mut x = (1); }
#[warn(unused_variable)]
fn main() { let y = 1; }

//// 2014-05: a level holds for what an item contains, until another replaces it
#[deny(unused_variable)]
mod strict {
    fn first(a: int) {} //~ ERROR lint: unused variable: `a`
    #[allow(unused_variable)]
    fn second(b: int) {
        fn inner(c: int) {}
        #[deny(unused_variable)]
        fn checked(d: int) {} //~ ERROR lint: `d`
    }
    #[warn(unused_variable)]
    fn third(e: int) {}
}
fn main() { let f = 1; }

//// 2014-05: a level on an item inside a function, on a method and on a field
fn main() {
    struct Point { #[deny(uppercase_variables)] X: int, Y: int } //~ ERROR lint: lowercase
    impl Point {
        #[deny(while_true)]
        fn spin(&self) { while true {} } //~ ERROR lint: `loop`
    }
}

//// 2014-05: `warnings` stands for every lint that warns, and for none that is allowed
#![deny(warnings)]
#![warn(unsafe_block)]
static lower: int = 1;
#[allow(warnings)]
fn lax(a: int) {}
fn main() {
    lax(lower);
    let b = 1; //~ ERROR lint: unused variable
    unsafe { *(&1 as *int); } //~ ERROR lint: usage of an `unsafe` block
}

//// 2014-05: what is forbidden cannot be allowed again
#![forbid(unused_variable)]
#[allow(unused_variable)] //~ ERROR lint: overruled
fn main() { let a = 1; } //~ ERROR lint: unused variable

//// 2014-05: an unknown lint is a lint
#![deny(unused_variables)]
#[deny(unrecognized_lint)]
mod strict {
    #[allow(dead_cod)] fn idle() {} //~ ERROR lint: unknown lint `dead_cod`
}
fn main() { let a = 1; }

//// 2014-05: macros, deriving and loops bring no findings of their own
#![deny(warnings, unsafe_block, unnecessary_qualification, unnecessary_typecast)]
#[deriving(Clone, Eq, TotalEq, Ord, TotalOrd, Show, Hash, Default)]
struct Unit;
#[deriving(Clone, Eq, Ord, Show, FromPrimitive)]
enum Coin { Heads, Tails }
macro_rules! double(($value:expr) => ({ let doubled = $value; doubled * 2 }))
fn main() {
    let items = vec!(1u8, 2);
    for item in items.iter() { assert_eq!(double!(*item + 0), *item * 2); }
    println!("{0:>4} {0} {name}", Heads, name = Tails < Heads); //> Heads Heads false
}

//// 2014-05: a lint that is not built cannot be denied
#[deny(unstable)] //~ UNSUPPORTED the lint `unstable`
fn main() {}

//// 2014-05: but the errors of the others still count
#![deny(unstable, unused_variable)]
fn main() { let a = 1; } //~ ERROR lint: unused variable

//// 2012-07: a prefix makes a warning an error
#[warn(err_while_true, err_path_statement)]
mod strict {
    fn spin() { while true {} } //~ ERROR lint: `loop`
    fn idle(a: int) { a; } //~ ERROR lint: no effect
    #[warn(no_while_true)]
    fn lax() { while true {} }
}
#[warn(err_ctypes)]
extern mod c { fn abs(n: int) -> libc::c_int; } //~ ERROR lint: `int`
fn main() { while true { break; } }

//// 2012-07: which is unsupported for a lint that is not built
#[warn(err_old_vecs)] //~ UNSUPPORTED the lint `old_vecs`
fn main() {}

//// 2012-07: and `deny` means nothing yet
#[deny(while_true)]
fn main() { while true { break; } }
