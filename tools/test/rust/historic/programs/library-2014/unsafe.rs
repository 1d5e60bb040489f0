//// 2014-05: a pointer fills the spare capacity of a vector before its length is set
fn main() {
    let mut bytes: Vec<u8> = Vec::with_capacity(4);
    bytes.push(9);
    unsafe {
        let start = bytes.as_mut_ptr();
        *start.offset(1) = 5;
        std::ptr::copy_memory(start.offset(2), [6u8, 7].as_ptr(), 2);
        assert_eq!(bytes.len(), 1);
        bytes.set_len(4);
        *start.offset(3) += 1;
        println!("{}", bytes); //> [9, 5, 6, 8]
        bytes.set_len(0);
        println!("{}", *bytes.as_ptr().offset(2)); //> 6
    }
}

//// 2014-05: a pointer cannot reach past the capacity
fn main() {
    let mut bytes: Vec<u8> = Vec::with_capacity(2);
    unsafe { *bytes.as_mut_ptr().offset(2) = 1; } //~ UNSUPPORTED outside the value
}

//// 2014-05: a slice is a pointer and a length
use std::cast::transmute;
use std::raw::{Repr, Slice};
fn main() {
    let mut numbers = [1, 2, 3, 4];
    unsafe {
        let whole: Slice<int> = transmute(numbers.as_slice());
        let middle: &mut [int] = transmute(Slice { data: whole.data.offset(1), len: whole.len - 2 });
        middle[1] = 30;
        println!("{} {}", numbers.as_slice(), "héllo".repr().len); //> [1, 2, 30, 4] 6
    }
    numbers[0] = 0;
}

//// 2014-05: a vector is rebuilt from its parts
fn main() {
    let mut words = vec!("a".to_owned(), "b".to_owned());
    let (start, length, capacity) = (words.as_mut_ptr(), words.len(), words.capacity());
    unsafe {
        std::cast::forget(words);
        println!("{}", Vec::from_raw_parts(length, capacity, start)); //> [a, b]
    }
}

//// 2014-05: C strings and vectors
use std::c_str::from_c_multistring;
use std::c_vec::CVec;
fn main() {
    let text = "ab".to_c_str();
    println!("{} {}", text.as_bytes(), text.iter().collect::<Vec<i8>>()); //> [97, 98, 0] [97, 98]
    let mut numbers = [1, 2];
    unsafe {
        let mut vector = CVec::new_with_dtor(numbers.as_mut_ptr(), 2, proc() println!("released"));
        *vector.get_mut(1).unwrap() = 5;
        println!("{} {}", vector.as_slice(), vector.get(2)); //> [1, 5] None
    } //> released
    let list = [97i8, 0, 98, 99, 0, 0];
    let count = unsafe { from_c_multistring(list.as_ptr(), None, |item| print!("{} ", item.as_str().unwrap())) };
    println!("{}", count); //> a bc 2
}

//// 2014-05: libc has its modules, and its harmless functions run
extern crate libc;
use libc::funcs::c95::ctype::{isdigit, isspace};
use libc::types::os::arch::c95::c_int;
fn main() {
    unsafe {
        println!("{} {}", isdigit('7' as c_int) != 0, isspace('x' as c_int)); //> true 0
        libc::write(libc::STDOUT_FILENO, "ok\n".as_ptr() as *libc::c_void, 3); //> ok
        "abc".with_c_str(|left| "abd".with_c_str(|right| assert_eq!(libc::strncmp(left, right, 2), 0)));
        "a".with_c_str(|name| libc::fopen(name, name)); //~ UNSUPPORTED `fopen`
    }
}

//// 2014-05: intrinsics on numbers and memory
use std::intrinsics::{atomic_cxchg, atomic_xsub, bswap16, ctlz8, i8_add_with_overflow, rintf64, set_memory};
fn main() {
    let mut counter = 1i32;
    let mut words = [0u16, ..3];
    unsafe {
        println!("{} {} {}", ctlz8(1), bswap16(1), i8_add_with_overflow(127, 1)); //> 7 256 (-128, true)
        println!("{} {}", rintf64(2.5), rintf64(-3.5)); //> 2 -4
        let place = &mut counter as *mut i32;
        println!("{} {} {}", atomic_xsub(place, 3), atomic_cxchg(place, 0, 9), *place); //> 1 -2 -2
        set_memory(words.as_mut_ptr(), 1, 2);
    }
    println!("{}", words.as_slice()); //> [257, 257, 0]
}

//// 2014-05: a start function runs in place of main
extern crate native;
#[start]
fn start(count: int, words: **u8) -> int {
    println!("{}", count); //> 1
    native::start(count, words, main)
}
fn main() {
    let (sender, receiver) = channel();
    native::task::spawn(proc() sender.send(2));
    println!("{}", receiver.recv()); //> 2
}

//// 2014-05: a program without std has its own start
#![no_std]
#[start]
fn start(count: int, _words: **u8) -> int { count - 1 }

//// 2014-05: a program without a Rust main has that of C
#![no_main]
#[no_mangle]
pub extern fn main(_count: int, _words: **u8) -> int {
    println!("started"); //> started
    0
}

//// 2014-05: a start function has one type
#[start]
fn start() {} //~ ERROR type: wrong type

//// 2014-05: a program declares intrinsics for itself
extern "rust-intrinsic" {
    fn transmute<A, B>(value: A) -> B;
    fn offset<T>(start: *T, count: int) -> *T;
    fn ctpop8(bits: u8) -> u8;
}
fn main() {
    let numbers = [1, 2];
    unsafe { println!("{} {}", ctpop8(transmute(-1i8)), *offset(numbers.as_ptr(), 1)); } //> 8 2
}

//// 2014-05: an intrinsic of another type is not taken for ours
extern "rust-intrinsic" { fn ctpop8(bits: u16) -> u16; } //~ UNSUPPORTED the intrinsic `ctpop8`
fn main() {}

//// 2014-05: a declared transmute keeps to the size
extern "rust-intrinsic" { fn transmute<A, B>(value: A) -> B; }
fn main() { let _: u16 = unsafe { transmute(1u8) }; } //~ ERROR type: different sizes

//// 2014-05: memory grows and moves
extern crate libc;
fn main() {
    unsafe {
        let small = libc::realloc(std::ptr::mut_null(), 8) as *mut int;
        *small = 1;
        let large = libc::realloc(small as *mut libc::c_void, 16) as *mut int;
        *large.offset(1) = 2;
        println!("{}", *large + *large.offset(1)); //> 3
        assert!(libc::memcmp("ab".as_ptr() as *libc::c_void, "ac".as_ptr() as *libc::c_void, 2) < 0);
        println!("{}", *small); //~ UNSUPPORTED outside the value
    }
}
