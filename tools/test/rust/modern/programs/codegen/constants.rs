//// 2021: constants run loops and calls, and statics point to each other
const fn squares<const N: usize>() -> [u64; N] {
    let (mut table, mut index) = ([0; N], 0);
    while index < N { table[index] = (index * index) as u64; index += 1; }
    table
}
const TABLE: [u64; 2 * 8] = squares();
const NAMES: &[(&str, fn(u8) -> u8)] = &[("next", |n| n + 1)];
struct Ring(u8, &'static Ring);
static FIRST: Ring = Ring(1, &SECOND);
static SECOND: Ring = Ring(2, &FIRST);
static mut COUNTS: [u32; 100_000] = [0; 100_000];
fn main() {
    assert_eq!((TABLE[15], NAMES[0].0, NAMES[0].1(1), FIRST.1.1.0), (225, "next", 2, 1));
    unsafe { COUNTS[99_999] += 2; assert!(COUNTS[99_999] == 2); }
}
//// 2021: a failure is an error even if nothing uses the constant
const fn check(n: u8) -> u8 { assert!(n < 3, "too large"); n }
const PANICS: u8 = check(3); //~ ERROR E0080
const OVERFLOWS: u8 = 200 + 100; //~ ERROR E0080
static OUT_OF_BOUNDS: u8 = [1, 2][check(2) as usize]; //~ ERROR E0080
const INVALID: bool = unsafe { std::mem::transmute(2u8) }; //~ ERROR E0080
const NULL: u8 = unsafe { *std::ptr::null() }; //~ ERROR E0080
fn main() {}
//// 2021: a generic constant fails when it is instantiated, even in dead code
fn small<const N: usize>() { const { assert!(N < 2) } } //~ ERROR E0080
fn main() {
    small::<1>();
    if false { small::<2>() }
}
//// 2021: constants that need each other
const A: u8 = B; //~ ERROR E0391
const B: u8 = A;
fn main() {}
//// 2021: a function that nothing calls still has its constants evaluated
struct Limits;
impl Limits { const UNUSED: u8 = panic!(); const NAMED: u8 = panic!(); } //~ ERROR E0080
fn never() -> u8 {
    const { assert!(1 > 2) } //~ ERROR E0080
    Limits::NAMED
}
fn main() {}
//// 2018: a constant may recurse, but not without limit
const fn depth(n: u32) -> u32 { if n == 0 { 0 } else { 1 + depth(n - 1) } }
const SHALLOW: u32 = depth(120);
const DEEP: u32 = depth(130); //~ ERROR E0080
const OLD_PANIC: () = panic!("text"); //~ ERROR E0080
fn main() {}
