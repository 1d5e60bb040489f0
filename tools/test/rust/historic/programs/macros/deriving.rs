//// 2014-05: comparisons go by variant, then field by field
#[deriving(Eq, TotalEq, Ord, TotalOrd)]
enum Size<T> { Empty, Pair(T, T), Named { length: T }, Full }
fn main() {
    assert!(Pair(1, 2) == Pair(1, 2) && Pair(1, 2) != Pair(1, 3) && Empty != Pair(0, 0));
    assert!(Empty < Pair(0, 0) && Pair(1, 9) < Pair(2, 0) && Named { length: 1 } < Full);
    assert!(Pair(1, 2) <= Pair(1, 2) && !(Pair(1, 2) > Pair(1, 2)) && Full::<int> >= Full);
    assert!(Pair(1, 2).cmp(&Pair(1, 1)) == Greater && Empty::<int>.cmp(&Full) == Less);
}

//// 2014-05: `Show` and `Clone` follow the shape
#[deriving(Show, Clone)]
struct Label<'a> { text: &'a str, place: Place }
#[deriving(Show, Clone)]
struct Place(int, Marker);
#[deriving(Show, Clone)]
struct Marker;
fn main() {
    println!("{}", Label { text: "here", place: Place(1, Marker) }.clone()); //> Label { text: here, place: Place(1, Marker) }
}

//// 2014-05: `Default`, `Zero` and `FromPrimitive` make values
use std::default::Default;
use std::num::{FromPrimitive, Zero};
#[deriving(Default, Show)]
struct Settings { retries: uint, name: Option<int> }
#[deriving(Zero)]
struct Metres(int);
impl Add<Metres, Metres> for Metres { fn add(&self, _: &Metres) -> Metres { *self } }
#[deriving(FromPrimitive, Show)]
enum Level { Low = 1, High = 5 }
fn main() {
    let settings: Settings = Default::default();
    let none: Metres = Zero::zero();
    let levels: (Option<Level>, Option<Level>) = (FromPrimitive::from_int(5), FromPrimitive::from_int(2));
    println!("{} {} {}", settings, none.is_zero(), levels); //> Settings { retries: 0, name: None } true (Some(High), None)
}

//// 2014-05: `Hash` tells variants and fields apart
use std::hash::hash;
#[deriving(Hash)]
enum Move { Left(int), Right(int) }
fn main() {
    assert!(hash(&Left(1)) == hash(&Left(1)));
    assert!(hash(&Left(1)) != hash(&Right(1)) && hash(&Left(1)) != hash(&Left(2)));
}

//// 2014-05: a field that lacks the trait is blamed
struct Opaque;
#[deriving(Eq)]
struct Holder {
    count: int,
    inner: Opaque, //~ ERROR type
}
fn main() {}

//// 2014-05: a type parameter must have the trait too
struct Opaque;
#[deriving(Clone)]
struct Holder<T> { inner: T }
fn copy_of<T: Clone>(value: &T) {}
fn main() { copy_of(&Holder { inner: Opaque }); } //~ ERROR trait

//// 2014-05: only some traits can be derived
#[deriving(Debug)] //~ ERROR macro: `Debug` cannot be derived
struct Marker;
fn main() {}

//// 2014-05: `Default` is not for enums
#[deriving(Default)] //~ ERROR macro: only for structs
enum Side { Left }
fn main() {}

//// 2014-05: with default type parameters, Hash is derived for every writer
#![feature(default_type_params)]
use std::hash::Hash;
#[deriving(Hash)]
struct Pair<T> { left: T, right: Result<u8, u8> }
fn main() {
    let mut bytes = std::io::MemWriter::new();
    Pair { left: 7u8, right: Err(9) }.hash(&mut bytes);
    println!("{}", bytes.unwrap()); //> [7, 1, 0, 0, 0, 0, 0, 0, 0, 9]
}
