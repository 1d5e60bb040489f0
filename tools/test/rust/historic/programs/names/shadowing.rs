//// 2014-05: a pattern sees the variants of the modules around it
enum Light { Red, Green }
mod driver {
    pub fn may_go(light: ::Light) -> bool { match light { Red => false, Green => true } }
}
fn main() { println!("{}", driver::may_go(Green)); } //> true

//// 2014-05: a variable cannot take the name of a constant of an outer module
static limit: int = 3;
mod inner {
    fn count() { let limit = 4; } //~ ERROR name: shadows a constant
}
fn main() {}

//// 2014-05: the later of two imports wins, also if it is a glob
use first::pick;
use second::*;
use first::keep;
mod first { pub fn pick() -> int { 1 } pub fn keep() -> int { 1 } }
mod second { pub fn pick() -> int { 2 } pub fn keep() -> int { 2 } }
fn main() { println!("{} {}", pick(), keep()); } //> 2 1

//// 2014-05: a `let` may bind a name twice, and the later one wins
fn main() {
    let (side, side) = (1, 2);
    println!("{}", side); //> 2
}

//// 2014-05: an impl hides the type that it imports
struct Point;
mod methods {
    use Point;
    impl Point { fn origin(&self) {} } //~ ERROR name: beside the definition of `Point`
}
fn main() {}

//// 2014-05: a glob cannot read from a module that is waiting for it
use child::helper; //~ ERROR name: depends on itself
mod child {
    use super::*;
    pub fn helper() {}
}
fn main() {}

//// 2014-05: modules may import from each other by name
mod even { pub use odd::one; pub fn two() {} }
mod odd { pub use even::two; pub fn one() {} }
fn main() { even::one(); odd::two(); }
