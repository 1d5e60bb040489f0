//// 2014-05: the first rule that fits is taken, and an expression stays whole
macro_rules! double(
    (nothing) => (0);
    ($value:expr) => ($value * 2);
)
fn main() { println!("{} {}", double!(nothing), double!(1 + 2)); } //> 0 6

//// 2014-05: repetitions nest, and have separators
macro_rules! sums(($($name:ident : $($term:expr),*);+) => ({ $(println!("{} {}", stringify!($name), 0 $(+ $term)*);)+ }))
fn main() {
    sums!(small: 1, 2; large: 10, 20, 30);
    //> small 3
    //> large 60
}

//// 2014-05: every kind of argument
macro_rules! declare(($name:ident, $t:ty, $start:stmt, $p:pat, $maker:path, $body:block, $m:meta, $extra:item) => (
    #[$m] fn $name() -> $t { $start; match $maker(2) { $p => $body, _ => 0 } }
    $extra
))
declare!(six, int, let base = 4, Some(n), std::option::Some, { base + n }, inline, static ONE: int = 1;)
fn main() { println!("{}", six() + ONE); } //> 7

//// 2014-05: token trees can be passed on to another macro
macro_rules! count(() => (0); ($first:tt $($rest:tt)*) => (1 + count!($($rest)*)))
fn main() { println!("{}", count!(a (b c) [d] 4)); } //> 4

//// 2014-05: but cannot be used as code
macro_rules! same(($tree:tt) => ($tree))
fn main() { same!(1); } //~ ERROR syntax: token tree

//// 2014-05: a macro's variables are not the caller's
macro_rules! with_ten(($value:expr) => ({ let n = 10; n + $value }))
fn main() {
    let n = 1;
    println!("{}", with_ten!(n)); //> 11
}

//// 2014-05: a macro sees the variables of its definition, not of its call
fn main() {
    let n = 1;
    macro_rules! current(() => (n))
    let n = 2;
    println!("{} {}", current!(), n); //> 1 2
}

//// 2014-05: a variable that a macro declares is the caller's only if the caller names it
macro_rules! named(($name:ident) => (let $name = 1))
macro_rules! secret(() => (let hidden = 1))
fn main() {
    named!(shown);
    secret!();
    shown + hidden; //~ ERROR name: `hidden`
}

//// 2014-05: labels are hygienic too
macro_rules! forever(($body:expr) => ('outer: loop { $body }))
fn main() {
    'outer: loop { forever!(break 'outer); fail!(); }
}

//// 2014-05: a macro is known from its definition to the end of its module
mod private { macro_rules! one(() => (1)) }
#[macro_escape]
mod shared { macro_rules! two(() => (2)) }
fn main() {
    two!();
    one!(); //~ ERROR macro: `one!` is not defined
}

//// 2014-05: the library's macros work whatever the program hides
mod inner {
    mod std {}
    pub fn greet() { println!("hello"); }
}
fn main() { inner::greet(); } //> hello

//// 2014-05: the token that no rule expects is blamed
macro_rules! pair(($a:expr, $b:expr) => (($a, $b)))
fn main() {
    pair!(1
          ; 2); //~ ERROR macro: no rule of `pair!` expects `;`
}

//// 2014-05: a rule may not leave a choice between a variable and a token
macro_rules! list(($($name:ident)* end) => (()))
fn main() { list!(a end); } //~ ERROR macro: ambiguous

//// 2014-05: a call in a function gives one statement
macro_rules! twice(($step:expr) => ($step; $step))
fn main() { twice!(1); } //~ ERROR macro: goes on with

//// 2014-05: variables in one repetition go in step
macro_rules! zip(($($a:expr),* ; $($b:expr),*) => ([$(($a, $b)),*])) //~ ERROR macro: in step
fn main() { zip!(1, 2; 3); }

//// 2014-05: a repeated variable needs a repetition
macro_rules! first(($($a:expr),*) => ($a)) //~ ERROR macro: still repeating
fn main() { first!(1); }

//// 2014-05: endless recursion meets a limit
macro_rules! again(() => (again!()))
fn main() { again!(); } //~ UNSUPPORTED calls deep

//// 2014-05: so does endless doubling
macro_rules! grow(($e:expr) => (grow!($e + $e)))
fn main() { grow!(1); } //~ UNSUPPORTED tokens

//// 2014-05: and a repetition of nothing
macro_rules! spin(($($(a)*)*) => (())) //~ UNSUPPORTED never end
fn main() { spin!(a); }

//// 2014-05: logging macros come with their crate
fn main() { debug!("here"); } //~ ERROR macro: `debug!` is not defined
