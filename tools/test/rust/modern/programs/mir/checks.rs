//// 2021: unsafe operations need an unsafe block
union Bits { float: f32, int: u32 }
static mut COUNT: u8 = 0;
unsafe fn danger() {}
fn main() {
    let mut bits = Bits { int: 0 };
    bits.float = 1.0;
    let pointer = &raw const COUNT;
    danger(); //~ ERROR E0133
    let _ = || *pointer; //~ ERROR E0133
    COUNT = 1; //~ ERROR E0133
    let _int = bits.int; //~ ERROR E0133
    let Bits { int: _also } = bits; //~ ERROR E0133
    unsafe { (|| danger())() }
}

//// 2021: no reference to an unaligned field
#[repr(packed)]
struct Packed { byte: u8, word: u32 }
fn main() {
    let packed = Packed { byte: 1, word: 2 };
    let _fine = (&packed.byte, &raw const packed.word, &{ packed.word });
    let _word = &packed.word; //~ ERROR E0793
}

//// 2021: constants call only constant functions
fn plain() -> u8 { 1 }
const CALL: u8 = plain(); //~ ERROR E0015
const CLOSURE: u8 = (|| 1)(); //~ ERROR E0015
const FUTURE: () = { let _ = async {}; }; //~ ERROR E0658
const ADDRESS: usize = &1 as *const i32 as usize; //~ ERROR
fn main() {}

//// 2021: constants neither drop nor share what can change
use std::cell::Cell;
struct Noisy;
impl Drop for Noisy { fn drop(&mut self) {} }
const fn forgets<T>(_value: T) {} //~ ERROR E0493
const fn keeps<T>(value: T) -> Option<T> { let _none: Option<Noisy> = None; Some(value) }
const SHARED: &Cell<u8> = &Cell::new(1); //~ ERROR E0492
const EMPTY: &Option<Cell<u8>> = &None;
const EXCLUSIVE: &mut u8 = &mut 1; //~ ERROR E0764
fn main() {}

//// 2021: an array length is checked before it is evaluated
fn plain() -> usize { 1 }
fn main() {
    let _ = [0; plain()]; //~ ERROR E0015
}

//// 2021: a guard cannot change what was matched
fn main() {
    let mut value = Some(1);
    match value {
        None => {}
        Some(_) if { value = None; false } => {} //~ ERROR E0510
        Some(_) => {}
    }
}

//// 2021: the constant value of a block is promoted, and its statements still run
fn main() {
    let mut runs = 0;
    let value: &'static i32 = &{
        runs += 1;
        1 + 2
    };
    assert_eq!((*value, runs), (3, 1));
}

//// 2021: an impl whose bound leads back to itself
trait Nested {}
struct Layer<T>(T);
impl<T> Nested for T where Layer<T>: Nested {} //~ ERROR E0275
fn main() {}

//// 2021: the system's allocator may be named as the global one
#[global_allocator]
static ALLOCATOR: std::alloc::System = std::alloc::System;
fn main() {
    assert_eq!(vec![1, 2].len(), 2);
}

//// 2021: a global allocator must be one
#[global_allocator]
static ALLOCATOR: u8 = 0; //~ ERROR E0277
fn main() {}

//// 2021: a field of a constant packed struct may not be borrowed either
#[repr(packed)]
struct Packed(u8, u32);
fn main() {
    let _ = &Packed(1, 2).1; //~ ERROR E0793
}

//// 2021: a raised recursion limit lets a longer proof through
#![recursion_limit = "512"]
trait Count {}
impl Count for () {}
impl<T: Count> Count for (T,) {}
type Five<T> = (((((T,),),),),);
type TwentyFive<T> = Five<Five<Five<Five<Five<T>>>>>;
type Long = TwentyFive<TwentyFive<TwentyFive<TwentyFive<TwentyFive<TwentyFive<()>>>>>>;
fn counted<T: Count>() {}
fn main() {
    counted::<Long>();
}

//// 2021: promoted constants with written types still outlive the function
fn empty<'a>() -> &'a Option<&'a str> {
    &None::<&str>
}
fn nested() -> &'static [Option<&'static [u8]>] {
    &[Some::<&[u8]>(&[1 + 1]), Option::<&[u8]>::None]
}
fn main() {
    assert_eq!((empty(), nested()[0]), (&None, Some(&[2][..])));
}
