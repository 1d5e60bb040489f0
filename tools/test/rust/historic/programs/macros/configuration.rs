//// 2011-11 2012-01 2012-07 2014-05: an item that is configured out is not checked
#[cfg(target_os = "win32")]
fn system() -> int { missing() }
#[cfg(target_os = "macos")]
#[cfg(target_os = "linux")]
fn system() -> int { 1 }
fn main() { system(); }

//// 2011-11 2012-01 2012-07: one condition of a list is enough
#[cfg(debugging, target_os = "linux")]
fn present() {}
fn main() { present(); }

//// 2014-05: later all of them must hold
#[cfg(unix, not(debugging))]
fn present() {}
#[cfg(unix, debugging)]
fn absent() {}
fn main() {
    present();
    absent(); //~ ERROR name: `absent`
}

//// 2014-05: fields, variants, methods and arms can be configured
struct Point { x: int, #[cfg(solid)] z: int }
enum Side { Left, #[cfg(solid)] Top }
impl Point { #[cfg(solid)] fn depth(&self) -> int { self.z } }
fn main() {
    match Left { #[cfg(solid)] Top => {} Left => println!("{}", Point { x: 1 }.x) } //> 1
}

//// 2012-01 2012-07 2014-05: tests are left out of an ordinary build
#[test]
fn broken() { missing(); }
fn main() {}

//// 2014-05: an example has only the features that rustdoc gave it
use std::mem::*;
struct Pair<T = int> { first: T } //~ ERROR syntax: `default_type_params`
fn main() {}

//// 2014-05: it can ask for others
#![feature(default_type_params)]
struct Pair<T = int> { first: T }
fn main() {}

//// 2012-07 2014-05: a module's file must be there
mod farm; //~ ERROR name: cannot find the file of the module `farm`
fn main() {}
