//// 2021: repetitions nest, and separators may trail
macro_rules! table {
    ($($name:ident: [$($cell:expr),*]);* $(;)?) => { [$((stringify!($name), 0 $(+ $cell)*)),*] };
}
fn main() {
    assert_eq!(table!(a: [1, 2]; b: []; c: [3];), [("a", 3), ("b", 0), ("c", 3)]);
}

//// 2021: a fragment stays one piece
macro_rules! double { ($value:expr) => { $value * 2 } }
macro_rules! exact { (3) => { "tokens" }; ($other:tt) => { "opaque" } }
macro_rules! forward { ($value:expr) => { exact!($value) } }
macro_rules! declare { ($name:ident: $type:ty = $value:expr) => { let $name: $type = $value; } }
fn main() {
    assert_eq!(double!(1 + 2), 6);
    assert_eq!((exact!(3), forward!(3)), ("tokens", "opaque"));
    declare!(rows: Vec<Vec<u8>>=vec![]);
    assert!(rows.is_empty());
}

//// 2021: variables and labels are hygienic
macro_rules! forever { ($body:expr) => { 'outer: loop { $body } } }
macro_rules! plus_ten { ($value:expr) => {{ let n = 10; $value + n }} }
fn main() {
    let n = 1;
    macro_rules! first { () => { n } }
    let n = n + 1;
    assert_eq!((first!(), plus_ten!(n)), (1, 12));
    'outer: loop {
        forever!(break 'outer);
    }
}

//// 2021: a macro cannot see its caller's variable
macro_rules! peek { () => { secret } } //~ ERROR E0425
fn main() {
    let secret = 1;
    peek!();
}

//// 2021: macros in every position
macro_rules! byte { () => { u8 } }
macro_rules! either { ($name:ident) => { Ok($name) | Err($name) } }
macro_rules! getter { ($name:ident) => { fn $name(&self) -> byte!() { 7 } } }
macro_rules! define { ($name:ident) => { macro_rules! $name { ($n:expr) => { $n + 1 } } } }
define!(next);
trait Seven { getter!(seven); }
impl Seven for () {}
fn main() {
    let either!(n) = Ok::<byte!(), byte!()>(().seven());
    assert_eq!(next!(n), 8);
}

//// 2021: macros by path
crate::early!();
mod tools {
    macro_rules! local { () => { $crate::tools::one() } }
    pub(crate) use local;
    pub fn one() -> u8 { 1 }
}
fn unused() {
    #[macro_export]
    macro_rules! early { () => { const TWO: u8 = 2; } }
}
use tools::local as renamed;
fn main() {
    assert_eq!(tools::local!() + renamed!(), TWO);
}

//// 2021: a macro is not in scope before its definition
fn main() {
    later!(); //~ ERROR
}
macro_rules! later { () => {} }

//// 2021: no rule matches
macro_rules! one { ($value:expr) => {} }
fn main() {
    one!(1, //~ ERROR
        2);
}

//// 2021: what may follow a fragment
macro_rules! pair { ($left:expr $right:expr) => {} } //~ ERROR
fn main() {}

//// 2021: repetitions of different lengths
macro_rules! zip { ($($a:literal)*; $($b:literal)*) => { [$(($a, $b)),*] } } //~ ERROR
fn main() {
    zip!(1 2; 3);
}

//// 2021: endless recursion
macro_rules! again { () => { again!() } } //~ ERROR
fn main() {
    again!();
}

//// 2021: output that doubles without end is refused
macro_rules! grow { ($($token:tt)*) => { grow!($($token)* $($token)*) } }
fn main() {
    grow!(a); //~ UNSUPPORTED
}

//// 2021: the expr fragment of edition 2021
macro_rules! kind { ($value:expr) => { "expr" }; ($($other:tt)*) => { "other" } }
fn main() {
    assert_eq!((kind!(_), kind!(const { 1 })), ("other", "other"));
}

//// 2024: the expr fragment of edition 2024
macro_rules! kind { ($value:expr) => { "expr" }; ($($other:tt)*) => { "other" } }
fn main() {
    assert_eq!((kind!(_), kind!(const { 1 })), ("expr", "expr"));
}

//// 2021: text from tokens
macro_rules! show { ($value:expr) => { println!("{}", stringify!($value + f(x,y))) } }
fn main() {
    show!([1,2].swap( 0 , 1 ));
    println!("{}", concat!(1, -2.50, 'c', true, "s", 0x10));
    println!("{}", module_path!().contains("::"));
}
//~ OUT [1,2].swap(0, 1) + f(x, y)
//~ OUT 1-2.50ctrues16
//~ OUT false

//// 2021: a failed assertion shows its condition, formatted
fn main() {
    let failure = std::panic::catch_unwind(|| assert!([1,2].iter().all(|n|*n>1))).unwrap_err();
    assert_eq!(failure.downcast_ref(), Some(&"assertion failed: [1, 2].iter().all(|n| *n > 1)"));
}

//// 2021: format arguments are evaluated once and in order
fn main() {
    let mut count = 0;
    let mut next = || { count += 1; count };
    let width = 4;
    println!("{1} {0} {1} {name:>width$} {2:.*} {{}}", next(), next(), 0.5, name = 'x');
    assert_eq!(format_args!("{} {}", "plain", 1).as_str(), Some("plain 1"));
}
//~ OUT 2 1 2    x 0.5 {}

//// 2021: format strings that do not fit their arguments
fn main() {
    println!("{} {}", 1); //~ ERROR
    println!("{}", 1, 2); //~ ERROR
    println!("{:q}", 1); //~ ERROR
    println!("{", 1); //~ ERROR
}

//// 2018: an old panic takes any value, and formats no lone string
fn main() {
    let number = std::panic::catch_unwind(|| panic!(7u8)).unwrap_err();
    let braces = std::panic::catch_unwind(|| panic!("{}")).unwrap_err();
    assert_eq!(number.downcast_ref(), Some(&7u8));
    assert_eq!(braces.downcast_ref(), Some(&"{}"));
}

//// 2021: derives
#[derive(Debug, Clone, Default, PartialEq, PartialOrd)]
enum Shape { #[default] Dot, Line(f32), Box { r#type: u8 } }
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Rank { High = 9, Low = 1 }
#[derive(Debug, Clone, Default)]
#[repr(packed)]
struct Packed(u8, u32);
#[derive(Debug, Clone)]
struct Window<'a, I: Iterator, const N: usize = 1>(&'a [I::Item; N]);
fn main() {
    assert!(Shape::default() < Shape::Line(0.0) && Rank::Low < Rank::High);
    assert_eq!(Shape::Line(f32::NAN).partial_cmp(&Shape::Line(1.0)), None);
    let window = Window::<std::ops::Range<u8>>(&[5]);
    println!("{:?} {:?} {:?}", Shape::Box { r#type: 1 }.clone(), Packed::default().clone(), window.clone());
}
//~ OUT Box { type: 1 } Packed(0, 0) Window([5])

//// 2021: a derive blames the field that does not qualify
struct Plain;
#[derive(Debug)]
struct Shown {
    inner: Plain, //~ ERROR E0277
}
#[derive(PartialEq, Eq)]
struct Exact {
    ratio: f32, //~ ERROR E0277
}
fn main() {}

//// 2021 test: tests, with their attributes
#[cfg(test)]
mod tests {
    #[test]
    fn passes() -> Result<(), ()> { Ok(()) }
    #[test]
    #[should_panic(expected = "oo")]
    fn panics() { panic!("boom") }
    #[test]
    #[ignore = "slow"]
    fn ignored() { panic!() }
}
