//// 2014-05: names
#![deny(non_camel_case_types, non_uppercase_statics, non_uppercase_pattern_statics, uppercase_variables)]
struct point; //~ ERROR lint: the type `point`
enum _Side { Left_Hand, Right } //~ ERROR lint: the variant `Left_Hand`
trait drawable {} //~ ERROR lint: the trait
static limit: int = 1; //~ ERROR lint: uppercase name
static mut counter: int = 0;
fn main() {
    let Total = 1; //~ ERROR lint: the variable `Total`
    match Total { limit => (), _ => () } //~ ERROR lint: in a pattern
}

//// 2014-05: missing documentation
//! The crate.
#![deny(missing_doc)]
/// Described.
pub struct Point {
    pub x: int, //~ ERROR lint: a struct field
    y: int
}
impl Point {
    pub fn new() {} //~ ERROR lint: a method
    fn helper() {}
}
impl Clone for Point { fn clone(&self) -> Point { *self } }
pub enum Side { //~ ERROR lint: an enum
    /** Described. */ Left,
    Right //~ ERROR lint: a variant
}
#[doc(hidden)] pub mod secret { pub fn inside() {} }
mod private { pub fn inside() {} }
fn main() {}

//// 2014-05: the crate needs documentation too
#![deny(missing_doc)] //~ ERROR lint: the crate
fn main() {}

//// 2014-05: parentheses, `while true` and paths as statements
#![deny(unnecessary_parens, while_true, path_statement)]
fn main() {
    let a = (1 + 2); //~ ERROR lint: an assigned value
    let b = (1 + 2) * 3;
    if (a < b) {} //~ ERROR lint: an `if` condition
    assert!((a < b));
    a; //~ ERROR lint: no effect
    while true {} //~ ERROR lint: `loop`
}

//// 2014-05: numbers
#![deny(type_overflow, type_limits, unsigned_negate, unnecessary_typecast)]
fn main() {
    let (_, _): (i8, u8) = (-128, 255);
    let _: i8 = 128; //~ ERROR lint: out of range
    let size = 1u;
    size >= 0; //~ ERROR lint: useless
    0 > size; //~ ERROR lint: useless
    size > 0 && size <= 0;
    -size; //~ ERROR lint: negation
    let _: uint = -1;
    size as uint; //~ ERROR lint: type cast
    size as int;
}

//// 2014-05: the heap
#![deny(unnecessary_allocation)]
fn look(_: &int) {}
#[deny(owned_heap_memory)]
struct Node { next: ~int, shared: @int } //~ ERROR lint: `~int` uses owned pointers
#[deny(heap_memory)]
fn share() { @1; } //~ ERROR lint: managed pointers
#[deny(deprecated_owned_vector)]
fn list() { ~[1]; } //~ ERROR lint: `~[T]`
fn main() {
    look(~1); //~ ERROR lint: unnecessary allocation
    (~1i).abs();
}

//// 2014-05: deprecated and experimental items
#![deny(deprecated, experimental)]
#[deprecated = "use `walk`"] fn crawl() {}
trait Mover { #[experimental] fn fly(&self); }
impl Mover for int { fn fly(&self) {} }
fn main() {
    crawl(); //~ ERROR lint: deprecated item: use `walk`
    1i.fly(); //~ ERROR lint: experimental item
}

//// 2014-05: attributes, foreign types, qualification and private types
#![deny(attribute_usage, raw_pointer_deriving, ctypes, unnecessary_qualification, visible_private_types)]
#[shiny] struct Hidden; //~ ERROR lint: unknown attribute `shiny`
#[no_std] mod misplaced {} //~ ERROR lint: crate-level
#[deriving(Clone)] struct Handle { address: *int } //~ ERROR lint: raw pointer
extern { fn abs(n: *int) -> i32; } //~ ERROR lint: `int`
pub fn reveal() -> Option<Hidden> { None } //~ ERROR lint: private type
fn keep() -> Hidden { Hidden }
fn main() { std::option::Some(1); std::mem::size_of::<int>(); } //~ ERROR lint: qualification
