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
