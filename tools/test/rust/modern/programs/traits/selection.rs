//// 2021: where-clauses, lone impls and integer literals guide inference
trait Wide { fn bits(self) -> u32; }
impl Wide for u64 { fn bits(self) -> u32 { 64 } }
impl Wide for String { fn bits(self) -> u32 { 0 } }
fn preferred<T: Into<u64>>(value: T) -> u32 { value.into().leading_zeros() }
fn total<I: IntoIterator>(items: I) -> I::Item where I::Item: std::iter::Sum { items.into_iter().sum() }
fn main() {
    assert_eq!(Wide::bits(1), 64);
    assert_eq!(preferred(1u8), 63);
    assert_eq!(total([1.5, 2.0]), 3.5);
}

//// 2021: generic associated types, and impl Trait in traits
trait Family { type Of<T>: IntoIterator<Item = T>; fn one<T>(value: T) -> Self::Of<T>; }
impl Family for () { type Of<T> = Option<T>; fn one<T>(value: T) -> Option<T> { Some(value) } }
trait Digits {
    fn digits(&self) -> impl Iterator<Item = impl ToString>;
    fn count(&self) -> impl Into<usize> { self.digits().count() }
}
impl Digits for str { fn digits(&self) -> impl Iterator<Item = impl ToString> { self.chars() } }
fn joined<D: Digits + ?Sized>(source: &D) -> String { source.digits().map(|digit| digit.to_string() + ",").collect() }
fn main() {
    assert_eq!(<()>::one(3).into_iter().next(), Some(3));
    assert_eq!(joined("12"), "1,2,");
    assert_eq!(Digits::count("123").into(), 3);
}

//// 2021: objects implement their supertraits, and can be upcast to them
trait Named { fn name(&self) -> u8; }
trait Counter: Named + Iterator<Item = u8> + Send {}
impl Named for std::ops::Range<u8> { fn name(&self) -> u8 { self.start } }
impl Counter for std::ops::Range<u8> {}
struct Tail<T: ?Sized>(u8, T);
fn send<T: Send + ?Sized>(_: &T) {}
fn main() {
    let mut counter: Box<dyn Counter> = Box::new(1..4);
    send(&*counter);
    assert_eq!(counter.next(), Some(1));
    let named: Box<dyn Named> = counter;
    let tail: &Tail<[u8]> = &Tail(0, [1, 2]);
    assert_eq!((named.name(), tail.1.len()), (2, 2));
}

//// 2021: bounds that do not hold
use std::{fmt::Debug, rc::Rc};
struct Plain;
struct List(Option<Box<List>>, u8);
fn show(_: impl Debug) {}
fn send(_: impl Send) {}
fn bytes(_: impl Iterator<Item = u8>) {}
fn call(_: impl Fn(u8) -> u8) {}
fn counted() -> impl Sized { Rc::new(1) }
fn nested() { show(vec![Plain]); } //~ ERROR E0277
fn recursive(list: List) { send(list); }
fn leaked() { send(counted()); } //~ ERROR E0277
fn item() { bytes("".chars()); } //~ ERROR E0271
fn count() { call(|| 1); } //~ ERROR E0593
fn argument() { call(|x: char| 1); } //~ ERROR E0631
fn kind(text: String) {
    let once = |x| { drop(text); x }; //~ ERROR E0525
    call(once);
}
fn main() {}

//// 2021: a future is Send unless it holds something else across an await
fn send(_: impl Send) {}
async fn pause() {}
async fn holds() { let count = std::rc::Rc::new(1); pause().await; }
async fn lets_go() { { let count = std::rc::Rc::new(1); } pause().await; }
fn main() {
    send(lets_go());
    send(holds()); //~ ERROR
}
fn block() {
    send(async { let count = std::rc::Rc::new(1); pause().await; }); //~ ERROR
}

//// 2021: a proof that never ends
trait Endless {}
struct Wrap<T>(T);
impl<T> Endless for T where Wrap<T>: Endless {} //~ ERROR E0275
fn main() {}

//// 2021: impls overlap unless no crate could make both apply
trait Mine {}
struct Local;
trait Disjoint {}
impl<T: Copy> Disjoint for T {}
impl Disjoint for Local {}
impl Disjoint for Box<Local> {}
trait Upstream {}
impl<T: Iterator> Upstream for T {}
impl Upstream for Vec<u8> {} //~ ERROR E0119
trait Downstream {}
impl<T: Mine> Downstream for T {}
impl<T> Downstream for Vec<T> {}
impl<T> Downstream for &T {} //~ ERROR E0119
fn main() {}

//// 2021: the orphan rule
struct Local;
impl From<Local> for Vec<u8> { fn from(_: Local) -> Self { Vec::new() } }
impl Default for &Local { fn default() -> Self { &Local } }
impl std::ops::Neg for Vec<Local> { type Output = (); fn neg(self) {} } //~ ERROR E0117
impl<T> std::ops::Add<Local> for T { type Output = (); fn add(self, _: Local) {} } //~ ERROR E0210
fn main() {}

//// 2021: which open question of inference is reported
fn any<T>() -> T { loop {} }
fn incomplete() { let list = Vec::new(); println!("{list:?}"); } //~ ERROR E0282
fn by_trait() { let total = (0..3).sum(); } //~ ERROR E0283
fn by_result() { let number = "1".parse().unwrap(); } //~ ERROR E0284
fn by_operator(wide: u64) { let _: u64 = wide + 1u8.into(); } //~ ERROR E0284
fn no_self() { Default::default(); } //~ ERROR E0790
fn self_in_argument() { let _: u8 = Into::into(any()); } //~ ERROR E0283
fn main() {}
