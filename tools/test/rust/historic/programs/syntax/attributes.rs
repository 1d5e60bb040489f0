//// 2014-05: a misspelled feature is an error
#![feature(glob)] //~ ERROR lint: unknown feature `glob`
fn main() {}

//// 2014-05: an unknown feature can be allowed
#![allow(unknown_features)]
#![feature(glob)]
fn main() {}

//// 2014-05: an unknown type of crate is an error
#![crate_type = "library"] //~ ERROR lint: unknown `crate_type`
fn main() {}

//// 2014-05: a lint level takes a list of names
#[allow = "dead_code"] //~ ERROR syntax: malformed lint attribute
fn main() {}

//// 2014-05: a real error counts although a lint is denied
#![deny(warnings)]
fn main() { let _: int = true; } //~ ERROR type: mismatched types

//// 2014-05: `link` no longer describes a crate
#![link(name = "farm")] //~ ERROR syntax: obsolete
fn main() {}

//// 2014-05: a linked library needs a name
#[link(kind = "static")] //~ ERROR syntax: needs a library
extern {}
fn main() {}

//// 2014-05: a linked library is of a known kind
#[link(name = "m", kind = "shared")] //~ ERROR syntax: unknown kind
extern {}
fn main() {}
