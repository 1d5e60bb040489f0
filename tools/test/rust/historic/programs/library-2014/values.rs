//// 2014-05: options and results combine
fn main() {
    let mut slot = Some(2);
    assert!(slot.mutate(|n| n + 1));
    println!("{} {} {}", slot.map_or(0, |n| n * 2), slot.filtered(|n| *n > 5), slot.and_then(|_| None).or(Some(1))); //> 6 None Some(1)
    println!("{} {} {}", slot.take(), slot.unwrap_or_default(), None < Some(0)); //> Some(3) 0 true
    let failed: Result<int, &str> = Err("no");
    println!("{} {} {}", failed.map_err(|e| e.len()), failed.unwrap_or_handle(|_| 4), failed.or(Ok(1)).ok()); //> Err(2) 4 Some(1)
}

//// 2014-05: unwrapping an error shows it
fn main() {
    Err::<int, &str>("gone").unwrap(); //~ FAILS called `Result::unwrap()` on an `Err` value: gone
}

//// 2014-05: tuples have accessors and compare in order
use std::default::Default;
fn main() {
    let mut triple = (1, "b".to_owned(), 2.5);
    *triple.mut0() += 1;
    println!("{} {}", triple.ref0(), triple.clone().val1()); //> 2 b
    println!("{} {} {}", (1, 2) < (1, 3), (2, 0) >= (1, 9), (1, 0.0 / 0.0) <= (1, 0.0)); //> true true false
    let blank: (int, bool, ~str) = Default::default();
    println!("{} {}", blank, (1, 'a').cmp(&(1, 'a'))); //> (0, false, ) Equal
}

//// 2014-05: the last `Rc` drops the value, whatever weak pointers remain
use std::cell::RefCell;
use std::gc::Gc;
use std::rc::Rc;
struct Noisy(RefCell<int>);
impl Drop for Noisy { fn drop(&mut self) { println!("dropped") } }
fn main() {
    let first = Rc::new(Noisy(RefCell::new(1)));
    let (second, weak) = (first.clone(), first.downgrade());
    drop(first);
    println!("{}", weak.upgrade().is_some()); //> true
    drop(second); //> dropped
    println!("{}", weak.upgrade().is_some()); //> false
    let managed = Gc::new(RefCell::new(1));
    let copy = managed;
    *copy.borrow().borrow_mut() += 1;
    println!("{} {}", *managed.borrow().borrow(), managed.ptr_eq(&copy)); //> 2 true
}

//// 2014-05: a `RefCell` checks its loans as the program runs
use std::cell::RefCell;
fn main() {
    let cell = RefCell::new(1);
    let reader = cell.borrow();
    println!("{} {}", cell.try_borrow().is_some(), cell.try_borrow_mut().is_some()); //> true false
    *cell.borrow_mut() = *reader; //~ FAILS RefCell<T> already borrowed
}

//// 2014-05: `Any` gives a value back only as its own type
use std::any::{Any, AnyMutRefExt, AnyOwnExt, AnyRefExt};
fn main() {
    let mut number = 5i;
    *(&mut number as &mut Any).as_mut::<int>().unwrap() += 1;
    let seen = &number as &Any;
    println!("{} {}", seen.is::<uint>(), seen.as_ref::<int>()); //> false Some(6)
    println!("{}", (box 'c' as ~Any).move::<int>().unwrap_err().move::<char>()); //> Ok(c)
}

//// 2014-05: raw pointers move within a vector
use std::{mem, ptr};
fn main() {
    let mut v = vec!(1, 2, 3, 4);
    unsafe {
        let start = v.as_mut_ptr();
        ptr::copy_memory(start.offset(1), start as *int, 2);
        ptr::swap(start, start.offset(3));
        println!("{} {}", ptr::null::<int>().to_option(), std::slice::from_buf(start as *int, 2)); //> None [4, 1]
    }
    println!("{} {:x}", mem::replace(&mut v, vec!()), mem::to_be16(0x1234)); //> [4, 1, 2, 1] 3412
}

//// 2014-05: SipHash gives its authors' test value
use std::hash::hash;
use std::hash::sip::SipState;
fn main() {
    let mut state = SipState::new_with_keys(0x0706050403020100, 0x0f0e0d0c0b0a0908);
    state.write(Vec::from_fn(15, |n| n as u8).as_slice()).unwrap();
    println!("{:x}", state.result()); //> a129ca6149be45e5
    println!("{} {}", hash(&("a", "b")) == hash(&("ab", "")), hash(&("a")) == hash(&"a".to_owned())); //> false true
}

//// 2014-05: `bitflags!` makes a set of flags
bitflags!(flags Access: u32 { static Read = 1, static Write = 2 })
fn main() {
    let mut access = Read | Write;
    access.remove(Read);
    println!("{} {} {}", access.bits(), access.contains(Read | Write), access.intersects(Write)); //> 2 false true
}

//// 2014-05: an arena keeps its values until it is dropped
extern crate arena;
struct Noisy { n: int }
impl Drop for Noisy { fn drop(&mut self) { println!("dropped {}", self.n) } }
fn main() {
    let (typed, mixed) = (arena::TypedArena::new(), arena::Arena::new());
    println!("{} {}", typed.alloc(Noisy { n: 1 }).n, *mixed.alloc(|| 2.5)); //> 1 2.5
    //> dropped 1
}

//// 2014-05: a module that the library lacks is not the program's error
use std::io::signal::Signum; //~ UNSUPPORTED signal
fn main() {}

//// 2014-05: a method that the library lacks is not the program's error
fn main() {
    "é".nfd_chars(); //~ UNSUPPORTED nfd_chars
}

//// 2014-05: a struct prefers a wider alignment than its fields need
use std::mem::{min_align_of, pref_align_of};
struct Pair(u8, u32);
fn main() {
    println!("{} {} {}", min_align_of::<Pair>(), pref_align_of::<Pair>(), pref_align_of::<u16>()); //> 4 8 2
}

//// 2014-05: a library type has the size of its day, or none
use std::cell::RefCell;
use std::mem::size_of;
use std::rc::Rc;
fn main() {
    println!("{} {} {}", size_of::<Rc<int>>(), size_of::<RefCell<u8>>(), size_of::<Option<Vec<u8>>>()); //> 8 16 32
    size_of::<(int, Path)>(); //~ UNSUPPORTED depends on private fields
}
