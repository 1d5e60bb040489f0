//// 2012-01: both spellings of January separate variants and mark them in patterns
enum old { north; south; }
enum recent { east, west, }
fn main() {
    assert alt south { north. { 1 } south. { 2 } } == 2;
    assert alt east { east { 1 } west { 2 } } == 1;
}

//// 2012-01 2012-07 2014-05: only plain variants can be numbered
enum mixed { plain = 1, loaded(int) } //~ ERROR syntax: only if no variant
fn main() {}

//// 2014-05: a variant without fields has no parentheses
enum Signal { Stop() } //~ ERROR syntax: without `()`
fn main() {}

//// 2014-05: a struct without fields has no braces
struct Marker {} //~ ERROR syntax: `struct Marker;`
fn main() {}

//// 2011-11 2012-01 2012-07: imports come before items
mod tools { fn saw() {} }
import tools::saw; //~ ERROR syntax: before the items
fn main() {}

//// 2014-05: and before statements
fn main() {
    let n = 1;
    use std::mem; //~ ERROR syntax: must come first in their block
}

//// 2014-05: a crate is not declared in a function
fn main() {
    extern crate collections; //~ ERROR syntax: inside a function
}

//// 2012-07: a class needs its `new`
class counter { let count: int; } //~ ERROR syntax: has no `new`
fn main() {}

//// 2011-11: a reference result names its parameter when there are several
fn either(a: int, b: int) -> &int { ret a; } //~ ERROR syntax: which parameter
fn main() {}

//// 2011-11 2012-01 2012-07: a local alias sees the type parameters around it
fn count<T>(values: [T]) -> int {
    type list = [T];
    ret 0;
}
fn main() {}

//// 2014-05: a struct inherits the fields of a virtual one
#![feature(struct_inherit)]
struct Square : Shape { side: int }
virtual struct Shape : Thing { corners: int }
virtual struct Thing { id: int }
fn main() {
    let square = Square { id: 7, corners: 4, side: 2 };
    println!("{}", square.id + square.corners * square.side); //> 15
}

//// 2014-05: an inherited field is private to the module that declares it
#![feature(struct_inherit)]
mod base { pub virtual struct Thing { id: int } }
struct Square : base::Thing { side: int }
fn id_of(square: Square) -> int { square.id } //~ ERROR name: private
fn main() {}

//// 2014-05: only a virtual struct has heirs
#![feature(struct_inherit)]
struct Thing { id: int }
struct Square : Thing { side: int } //~ ERROR type: `virtual struct`
fn main() {}

//// 2011-11 2012-01: an import cannot have an attribute
#[cfg(anywhere)] //~ ERROR syntax: cannot have one
import tools::saw;
mod tools { fn saw() { } }
fn main() { }

//// 2011-11 2012-01 2012-07: `main` may stand in any module
mod start { fn main() { } }

//// 2011-11 2012-01 2012-07: so there is only one
mod start { fn main() { } }
fn main() { } //~ ERROR name: several functions are called `main`

//// 2011-11 2012-01 2012-07: one `let` declares a name once
fn main() {
    let size = 1, size = 2; //~ ERROR name: duplicate variable `size`
}

//// 2014-05: a crate cannot be passed on
pub extern crate collections; //~ ERROR name: cannot be `pub`
fn main() {}

//// 2014-05: a foreign block has no visibility
pub extern { fn abs(n: i32) -> i32; } //~ ERROR name: no effect
fn main() {}

//// 2014-05: nor has a module inside a function
fn main() {
    pub mod inner {} //~ ERROR name: no effect inside a function
}

//// 2014-05: a pattern may take the name of a mutable static
static mut level: int = 1;
fn main() { match 2 { level => println!("{}", level) } } //> 2

//// 2011-11 2012-01: a native module has one of the known calling conventions
#[abi = "pascal"] native mod crypto { fn digest(); } //~ ERROR syntax: unsupported abi
fn main() {}
