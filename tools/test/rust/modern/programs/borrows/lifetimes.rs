//// 2021: signatures that promise too much
use std::{cell::Cell, fmt::Debug};
fn unrelated<'a, 'b>(x: &'a u8, y: &'b u8) -> &'a u8 { y } //~ ERROR
fn elided<'a>(x: &'a u8, y: &u8) -> &'a u8 { y } //~ ERROR E0621
fn stored(list: &mut Vec<&u8>, item: &u8) { list.push(item); } //~ ERROR
fn forever(x: &u8) -> &'static u8 { x } //~ ERROR
fn keep<T: 'static>(_: T) {}
fn escapes(x: &u8) { keep(x); } //~ ERROR E0521
fn invariant<'a: 'b, 'b>(cell: Cell<&'a u8>) -> Cell<&'b u8> { cell } //~ ERROR
fn annotated<'a>(x: &u8) { let y: &'static u8 = x; } //~ ERROR
fn boxed<T: Debug>(value: T) -> Box<dyn Debug> { Box::new(value) } //~ ERROR E0310
fn boxed_for<'a, T: Debug>(value: T) -> Box<dyn Debug + 'a> { Box::new(value) } //~ ERROR E0309
fn boxed_elided<T: Debug>(value: T, _: &u8) -> Box<dyn Debug + '_> { Box::new(value) } //~ ERROR E0311
fn item<I: Iterator>(mut items: I) { keep(items.next()); } //~ ERROR E0310
fn hidden(x: &u8) -> impl Debug { x } //~ ERROR E0700
fn in_closure<T>(value: T) { let run = || keep(value); } //~ ERROR E0310
fn main() {}

//// 2021: bounds that are declared or implied
use std::fmt::Debug;
struct View<'a, T>(&'a T);
fn declared<'a: 'b, 'b>(x: &'a u8) -> &'b u8 { x }
fn implied<'a, 'b>(x: &'b &'a u8) -> &'b u8 { *x }
fn implied_type<'a, T: Debug>(view: View<'a, T>) -> Box<dyn Debug + 'a> { Box::new(view.0) }
fn contravariant<'a>(f: fn(&'a u8)) -> fn(&'static u8) { f }
fn shorter_object<'a>(object: &'a mut (dyn Debug + 'static)) -> &'a mut (dyn Debug + 'a) { object }
fn item<'a, I: Iterator<Item: Debug> + 'a>(mut items: I) -> Box<dyn Debug + 'a> { Box::new(items.next()) }
fn main() {
    assert_eq!(declared(&1), implied(&&1));
    assert_eq!(format!("{:?} {:?}", implied_type(View(&2)), item(0..1)), "2 Some(0)");
}

//// 2024: impl Trait captures every lifetime, unless it lists some
fn all(list: &Vec<u8>) -> impl Copy { list.len() }
fn none(list: &Vec<u8>) -> impl Copy + use<> { list.len() }
fn main() {
    let mut list = Vec::new();
    let free = none(&list);
    list.push(1);
    let bound = all(&list);
    list.push(2); //~ ERROR E0502
    drop((free, bound));
}

//// 2021: closures and higher-ranked bounds
fn for_all(_: impl Fn(&u8) -> &u8) {}
fn visit(_: impl FnMut(&u8)) {}
trait Fits<'a> {}
impl Fits<'static> for u8 {}
fn always<T: for<'a> Fits<'a>>(_: T) {}
fn inferred() { let same = |x: &u8| x; } //~ ERROR
fn escapes() {
    let mut last = None;
    visit(|x| last = Some(x)); //~ ERROR E0521
}
fn lends(mut count: u8) { let mut lend = || &mut count; } //~ ERROR
fn too_specific() { always(1u8); } //~ ERROR
fn pointer(f: fn(&'static u8)) { let g: fn(&u8) = f; } //~ ERROR E0308
fn fine() { for_all(|x| x); }
fn main() {}

//// 2021: lifetimes flow through associated types and async functions
trait Lend { type View<'a> where Self: 'a; fn lend(&mut self) -> Self::View<'_>; fn all(&self) -> impl Sized; }
fn twice<L: Lend>(mut lender: L) {
    let first = lender.lend();
    let second = lender.lend(); //~ ERROR E0499
}
fn returned<L: Lend>(lender: L) {
    let all = lender.all();
    drop(lender); //~ ERROR E0505
}
fn collected() -> Vec<&'static str> {
    let text = String::new();
    text.split(' ').map(|word| word.trim()).collect() //~ ERROR E0515
}
async fn first<'a>(x: &'a u8, y: &u8) -> &'a u8 { y } //~ ERROR E0621
async fn length(text: &String) -> usize { text.len() }
fn pending(text: String) {
    let future = length(&text);
    drop(text); //~ ERROR E0505
}
fn main() {}

//// 2021: lifetimes in declarations
trait Outlives<'a>: 'a {}
trait Project<'a> { type Out; }
trait Fixed { type Out: 'static; }
struct Forever<T> { value: &'static T } //~ ERROR E0310
struct Object<'a, 'b> { value: Box<dyn Outlives<'a> + 'b> } //~ ERROR E0478
impl<'a, 'b> Project<'a> for &'b u8 { type Out = &'a &'b u8; } //~ ERROR E0491
impl<'a, T> Project<'a> for Vec<T> { type Out = &'a T; } //~ ERROR E0309
impl<'a> Fixed for &'a u8 { type Out = &'a u8; } //~ ERROR E0477
trait Ordered<'a, 'b: 'a> {}
impl<'a, 'b> Ordered<'a, 'b> for u8 {} //~ ERROR E0478
fn main() {}

//// 2021: an impl's method may not ask for more than the trait's
trait Pick {
    fn pick<'a>(x: &'a u8, y: &u8) -> &'a u8;
    fn keep<T>(value: T);
    fn show(&self, x: &u8);
    fn get(&self) -> &u8;
}
impl Pick for u8 {
    fn pick<'a>(x: &'a u8, y: &'a u8) -> &'a u8 { y } //~ ERROR
    fn keep<T: 'static>(value: T) {} //~ ERROR E0276
    fn show(&self, x: &'static u8) {} //~ ERROR E0308
    fn get(&self) -> &'static u8 { &0 }
}
fn main() {}

//// 2021: bounds that a declaration must repeat, or may not add
trait Lend { type View<'a>; fn lend<'a>(&'a self) -> Self::View<'a>; } //~ ERROR
trait Declared { type View<'a> where Self: 'a; fn lend(&self) -> Self::View<'_>; }
trait Free { type View<'a>; fn lend(&self) -> Self::View<'_>; fn read(view: Self::View<'_>); }
struct Two<'a, 'b>(&'a u8, &'b u8);
impl<'a, 'b: 'a> Drop for Two<'a, 'b> { fn drop(&mut self) {} } //~ ERROR E0367
fn clause<T>() where &'static T: Copy {} //~ ERROR E0310
fn main() {}

//// 2024: the future of an async closure borrows from its call
async fn again(mut list: Vec<u8>) {
    let mut push = async || list.push(1);
    push().await;
    let first = push();
    let second = push(); //~ ERROR E0499
    first.await;
}
async fn argument(text: String) {
    let length = async |text: &str| text.len();
    length(&String::new()).await;
    let future = length(&text);
    drop(text); //~ ERROR E0505
    future.await;
}
fn main() {}

//// 2021: a closure's signature comes from a bound on a generic associated type
trait Lend { type View<'a> where Self: 'a; fn lend(&mut self) -> Self::View<'_>; }
impl Lend for Vec<u8> { type View<'a> = &'a mut [u8]; fn lend(&mut self) -> &mut [u8] { self } }
fn with<L: Lend>(lender: &mut L, action: impl FnOnce(L::View<'_>)) { action(lender.lend()) }
fn main() {
    let mut bytes = vec![0];
    with(&mut bytes, |view| view[0] = 1);
    assert_eq!(bytes, [1]);
}

//// 2021: a reference is assigned through its own borrower, and an object's default lifetime is blamed
fn reborrowed() {
    let mut shared = &0;
    let alias = &mut shared;
    shared = alias;
}
fn run(_: Box<dyn Fn() -> u8>) {}
fn boxed(count: u8) { run(Box::new(|| count)); } //~ ERROR E0597
enum Nest<T> { End, More(T, Box<Nest<(T, T)>>) }
fn endless<T>() { Nest::<T>::End; } //~ ERROR E0320
fn main() {}

//// 2021: lifetimes that a signature cannot have
trait Stream { type Item; }
impl Stream for &'static str { type Item = u8; }
trait Source { fn item<'a>(_: &'a str) -> <&'a str as Stream>::Item; } //~ ERROR E0308
trait Lend<'a> { type Out; }
impl<'a> Lend<'a> for () { type Out = &'a u8; }
fn nested() -> impl for<'a> Lend<'a, Out = impl Sized + 'a> {} //~ ERROR E0657
fn main() {}

//// 2024: an async closure that lends to its future is no FnMut
fn repeat<F: Future>(_: impl FnMut() -> F) {}
fn shares(count: u8) { repeat(async || count + 1); }
fn changes(mut count: u8) { repeat(async || count += 1); } //~ ERROR
fn owns(text: String) { repeat(async move || text.len()); } //~ ERROR
fn main() {}
