//// 2021: a type cannot contain itself
struct Node { //~ ERROR E0072
    next: Option<Node>,
}
fn main() {}

//// 2021: an impl must match its trait
trait Animal {
    const LEGS: u8;
    type Food: Copy;
    fn name(&self) -> String;
    fn born() -> Self;
    fn eat<T>(&self, food: T);
    fn sleep(&self);
}
struct Cat;
impl Animal for Cat { //~ ERROR E0046
    const LEGS: u32 = 4; //~ ERROR E0326
    type Food = String; //~ ERROR E0277
    fn name(&self) -> u8 { 0 } //~ ERROR E0053
    fn born(&self) -> Self { Cat } //~ ERROR E0185
    fn eat<T: Clone>(&self, _: T) {} //~ ERROR E0276
}
fn main() {}

//// 2021: impls may not overlap
trait Describe {}
impl<T: std::fmt::Display> Describe for T {}
impl Describe for Vec<u8> {} //~ ERROR E0119
fn main() {}

//// 2021: a foreign trait needs a local type
impl std::fmt::Display for Vec<u8> { //~ ERROR E0117
    fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) }
}
fn main() {}

//// 2021: Copy needs fields that are Copy
#[derive(Clone)]
struct Label(String);
impl Copy for Label {} //~ ERROR E0204
fn main() {}

//// 2021: a supertrait must be implemented
trait Named: std::fmt::Debug {}
struct Anonymous;
impl Named for Anonymous {} //~ ERROR E0277
fn main() {}

//// 2021: parameters must be used, constrained and counted
struct Tagged<T>; //~ ERROR E0392
struct Plain;
impl<T> Plain {} //~ ERROR E0207
fn first(_: Option<u8, u8>) {} //~ ERROR E0107
fn second(_: Box<dyn Iterator>) {} //~ ERROR E0191
fn third<T>(_: T::Item) {} //~ ERROR E0220
fn main() {}

//// 2021: discriminants are distinct and in range
enum Twice { //~ ERROR E0081
    A = 1,
    B = 0,
    C,
}
#[repr(u8)]
enum Full {
    Last = 255,
    Beyond, //~ ERROR E0370
}
fn main() {}

//// 2021: associated types resolve through supertraits and generic arguments
trait Source {
    type Item<'a> where Self: 'a;
    fn take<'a>(&'a self) -> Self::Item<'a>;
}
trait Counted: Iterator<Item = u8> {
    fn total(self) -> Self::Item where Self: Sized {
        self.sum()
    }
}
impl<I: Iterator<Item = u8>> Counted for I {}
impl Source for String {
    type Item<'a> = &'a str;
    fn take(&self) -> &str { &self[..1] }
}
fn main() {
    assert_eq!((1..4).total(), 6);
    assert_eq!(Source::take(&String::from("abc")), "a");
}

//// 2021: an async function cannot hold its own future
async fn ping(n: u8) { //~ ERROR E0733
    if n > 0 {
        ping(n - 1).await
    }
}
async fn boxed(n: u8) {
    if n > 0 {
        Box::pin(boxed(n - 1)).await
    }
}
fn main() {}

//// 2021: a private type cannot leak as a value
mod shop {
    struct Key;
    pub fn key() -> Key { Key }
}
fn main() {
    shop::key(); //~ ERROR
}
