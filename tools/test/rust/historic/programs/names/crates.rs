//// 2011-11 2012-01: a crate can be asked for by name and version
use library (name = "std", vers = "0.1");
fn main() { library::io::println("found"); } //> found

//// 2012-07: the version must be that of the day
use std (vers = "0.1"); //~ ERROR name: with this `vers`
fn main() {}

//// 2011-11 2012-01 2012-07: a key that the crate does not have matches nothing
use std (author = "nobody"); //~ ERROR name: with this `author`
fn main() {}

//// 2011-11 2012-01 2012-07: a requirement cannot repeat a key
use std (name = "std", name = "std"); //~ ERROR name: duplicate meta item `name`
fn main() {}

//// 2011-11 2012-01 2012-07: nor can the attributes that describe a crate
#[link(name = "farm", vers = "1.0")];
#[link(vers = "2.0")]; //~ ERROR name: duplicate meta item `vers`
fn main() {}
