//// 2012-07 2014-05: every unknown name is an error, in items and in statements
fn area(shape: Shape) -> int { 1 } //~ ERROR name: `Shape`
fn main() {
    let width = hieght; //~ ERROR name: `hieght`
    let both = width + left + right; //~ ERROR name: `left` //~ ERROR name: `right`
    draw(both); //~ ERROR name: `draw`
}

//// 2014-05: the variables of a pattern with an unknown variant are still bound
fn main() {
    match 1 {
        Circle(radius) => radius, //~ ERROR name: `Circle`
        _ => depth //~ ERROR name: `depth`
    };
}

//// 2014-05: the uses of a broken import do not repeat its error
use std::vector::Stack; //~ ERROR name: unresolved import
fn make() -> Stack { Stack::new() }
fn main() { stray(); } //~ ERROR name: `stray`

//// 2014-05: types are not checked while a name is unknown
fn main() {
    let _: bool = 1;
    missing(); //~ ERROR name
}

//// 2014-05: a private item is still known, so checking goes on
mod vault {
    fn open() -> int { 1 }
    pub struct Door { code: int }
}
fn peek(door: vault::Door) -> int { door.code } //~ ERROR name: private
fn main() {
    vault::open(); //~ ERROR name: private
    let _: bool = 1; //~ ERROR type
}

//// 2014-05: each duplicate is an error
fn twice() {}
fn twice() {} //~ ERROR name: duplicate
struct Again;
enum Again { Once } //~ ERROR name: duplicate
fn main() {}

//// 2014-05: each wrong macro call is an error
#[deriving(Shiny)] struct Coin; //~ ERROR macro: `Shiny`
fn main() {
    println!("{} {}", 1); //~ ERROR macro: needs 2
    let _ = format!("{}", 1, 2); //~ ERROR macro: never used
    shout!("a"); //~ ERROR macro: not defined
}

//// 2014-05: a wrong call inside another macro's arguments is one error
fn main() { let _ = concat!(missing!()); } //~ ERROR macro: not defined
