//// 2014-05: memory from malloc takes the type that it is first used as
extern crate libc;
use std::{mem, ptr};
struct Loud { name: ~str }
impl Drop for Loud { fn drop(&mut self) { println!("dropped {}", self.name); } }
unsafe fn store<T>(value: T) -> *mut T {
    let place = libc::malloc(mem::size_of::<T>() as libc::size_t) as *mut T;
    mem::move_val_init(&mut *place, value);
    place
}
unsafe fn release<T>(place: *mut T) {
    ptr::replace(place, mem::uninit());
    libc::free(place as *mut libc::c_void);
}
fn main() {
    unsafe {
        let (number, loud, pair) = (store(5), store(Loud { name: "it".to_owned() }), store((1u8, ~2.5)));
        *number += 1;
        println!("{} {} {}", *number, (*loud).name, *pair); //> 6 it (1, 2.5)
        release(number);
        release(pair);
        release(loud); //> dropped it
    }
}

//// 2014-05: memory from calloc is an array of zeroes
extern crate libc;
fn main() {
    unsafe {
        let numbers = libc::calloc(3, 4) as *mut i32;
        *numbers.offset(2) = 7;
        std::slice::raw::buf_as_slice(numbers as *i32, 3, |all| println!("{}", all)); //> [0, 0, 7]
    }
}

//// 2014-05: freed memory cannot be used
extern crate libc;
fn main() {
    unsafe {
        let number = libc::malloc(8) as *mut int;
        *number = 1;
        libc::free(number as *mut libc::c_void);
        println!("{}", *number); //~ UNSUPPORTED outside the value
    }
}

//// 2014-05: memory cannot be freed twice
extern crate libc;
fn main() {
    unsafe {
        let memory = libc::malloc(8);
        libc::free(memory);
        libc::free(memory); //~ UNSUPPORTED has not given
    }
}

//// 2014-05: exit ends the program without destructors
extern crate libc;
struct Loud;
impl Drop for Loud { fn drop(&mut self) { println!("dropped"); } }
fn main() {
    let _loud = Loud;
    println!("leaving"); //> leaving
    unsafe { libc::exit(0) }
}

//// 2014-05: transmute needs equal sizes, also where it never runs
unsafe fn widen(byte: u8) -> u64 { std::cast::transmute(byte) } //~ ERROR type: `u8` has 8 bits, and `u64` has 64 bits
fn main() {}
