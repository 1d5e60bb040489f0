//// 2012-01: popping copied the element, and so asked for `copy`
fn take_last<T>(&v: [T]) -> T { vec::pop(v) } //~ ERROR kind: copy
fn main() {}

//// 2012-07: popping moves the element
fn take_last<T>(&v: ~[T]) -> T { vec::pop(v) }
fn main() {
    let mut v = ~[1, 2];
    io::println(int::str(take_last(v))); //> 2
}

//// 2012-01: strings are only joined from an immutable vector
fn main() { str::concat([mutable "a"]); } //~ ERROR type: mismatched

//// 2012-07: a fold wants a vector that cannot change
fn total(v: &[const int]) -> int { vec::foldl(0, v, |sum, n| sum + n) } //~ ERROR type: mismatched
fn main() {}

//// 2012-01: the type of an option is called `t` in its module
fn main() {
    let _old: option::t<int> = option::some(1);
    let _new: option::option<int> = none; //~ ERROR name: `option::option`
}

//// 2012-01: a module that came later is an error, and not something that we lack
use std;
import std::timer; //~ ERROR name: timer
fn main() {}

//// 2012-07: a module that had gone is an error too
use std;
import std::tri; //~ ERROR name: tri
fn main() {}

//// 2011-11 2012-01: the foreign modules of the library could be named
use std;
import std::time::rustrt; //~ UNSUPPORTED rustrt
fn main() {}

//// 2011-11: the content of an option is lent, and not copied
use std;
import std::{io, option};
resource guard(name: str) { io::println("released " + name); }
fn main() {
    let held = option::some(@guard("a"));
    let &content = option::get(held);
    io::println(**content); //> a
} //> released a
