//// 2014-05: items are private to their module and its children
mod shop {
    fn cost() -> int { 2 }
    pub mod till { pub fn price() -> int { super::cost() + 1 } }
}
fn main() {
    assert!(shop::till::price() == 3);
    shop::cost(); //~ ERROR name: private
}

//// 2014-05: a module does not see its parent's names
fn helper() {}
mod inner {
    pub fn call() { helper() } //~ ERROR name: helper
}
fn main() {}

//// 2014-05: `pub use` passes on what a private module holds
mod front {
    pub use self::back::serve;
    mod back { pub fn serve() -> int { 1 } }
}
fn main() { assert!(front::serve() == 1); }

//// 2014-05: imports that only lead to each other are unresolved
mod a { pub use b::thing; } //~ ERROR name
mod b { pub use a::thing; } //~ ERROR name
fn main() {}

//// 2014-05: a crate that came with the original compiler and is not bundled is no error of the program
extern crate rustuv; //~ UNSUPPORTED rustuv
fn main() {}

//// 2014-05: a crate that never existed is
extern crate teapot; //~ ERROR name: teapot
fn main() {}

//// 2014-05: an extern block has no visibility of its own
pub extern { fn abs(value: i32) -> i32; } //~ ERROR name: on an `extern` block
fn main() {}
