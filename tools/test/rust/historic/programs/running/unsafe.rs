//// 2014-05: raw pointers see every write, however they were made
struct Point { x: int, y: int }
fn address<T>(value: &T) -> *T { value as *T }
fn main() {
    let mut point = Point { x: 1, y: 2 };
    let (field, whole) = (address(&point.y), &mut point as *mut Point);
    point = Point { x: 3, y: 4 };
    unsafe { (*whole).x += *field; }
    let (a, b) = (1, 1);
    println!("{} {} {}", point.x, address(&a) == address(&a), address(&a) == address(&b));
}
//> 7 true false

//// 2014-05: a box keeps its address when it moves
fn main() {
    let mut first = ~1;
    let pointer = &mut *first as *mut int;
    let second = first;
    unsafe { *pointer = 2; }
    println!("{}", second);
}
//> 2

//// 2014-05: pointers move within a vector, and survive being integers
fn main() {
    let numbers = [10i32, 20, 30];
    unsafe {
        let second = numbers.as_ptr().offset(1);
        println!("{} {}", *((second as uint) as *i32), second as uint - numbers.as_ptr() as uint);
    }
}
//> 20 4

//// 2014-05: reading beyond a vector
fn main() { unsafe { println!("{}", *[1].as_ptr().offset(1)); } } //~ UNSUPPORTED outside

//// 2014-05: a null pointer
fn main() { unsafe { println!("{}", *std::ptr::null::<int>()); } } //~ UNSUPPORTED null

//// 2014-05: reading memory as another type
fn main() { let n = 1u32; unsafe { println!("{}", *(&n as *u32 as *u8)); } } //~ UNSUPPORTED another type

//// 2014-05: transmuting numbers and enums
use std::cast::transmute;
#[deriving(Show)] enum Level { Low, High }
fn main() {
    unsafe { println!("{:x} {} {}", transmute::<f32, u32>(1.0), transmute::<u8, i8>(255), transmute::<u8, Level>(1)); }
}
//> 3f800000 -1 High

//// 2014-05: sizes are those of the real compiler
use std::mem::size_of;
struct Padded { a: u8, b: u32, c: u8 }
fn main() {
    println!("{} {} {}", size_of::<Padded>(), size_of::<Option<~int>>(), size_of::<Option<i32>>());
    println!("{} {} {}", size_of::<&str>(), size_of::<()>(), size_of::<[u16, ..3]>());
}
//> 12 8 8
//> 16 0 6

//// 2014-05: a few harmless C functions can be called
extern { fn abs(n: i32) -> i32; fn cos(x: f64) -> f64; fn strlen(text: *u8) -> uint; }
fn main() { unsafe { println!("{} {} {}", abs(-3), cos(0.0), strlen("four\0".as_ptr())); } }
//> 3 1 4

//// 2014-05: all others cannot
extern { fn system(command: *u8) -> i32; }
fn main() { unsafe { system("true\0".as_ptr()); } } //~ UNSUPPORTED the foreign function `system`

//// 2014-05: memory from `malloc` takes the type that it is used as, until it is freed
extern crate libc;
struct Point { x: int, y: int }
fn main() {
    unsafe {
        let block = libc::malloc(2 * std::mem::size_of::<Point>() as libc::size_t);
        let second = (block as *mut Point).offset(1);
        std::mem::move_val_init(&mut *second, Point { x: 1, y: 2 });
        println!("{}", (*(block as *Point).offset(1)).y);
        libc::free(block);
        println!("{}", (*second).x); //~ UNSUPPORTED outside
    }
}
//> 2

//// 2014-05: aggregates of numbers are little-endian
use std::cast::transmute;
fn main() {
    unsafe {
        let bytes: [u8, ..4] = transmute(0x0102_03ffu32);
        let halves: (i16, [i8, ..2]) = transmute(bytes);
        println!("{} {} {}", bytes.as_slice(), halves.val0(), transmute::<[u32, ..2], f64>([0, 0x4000_0000]));
    }
}
//> [255, 3, 2, 1] 1023 2

//// 2014-05: padding has no value
fn main() { let _: u32 = unsafe { std::cast::transmute((1u8, 2u16)) }; } //~ UNSUPPORTED reading

//// 2014-05: an uninitialised value can be set through a reference, and is not dropped before that
use std::mem;
struct Noisy { id: int }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.id); } }
fn main() {
    unsafe {
        let _never_set: Noisy = mem::init();
        let mut later: Noisy = mem::uninit();
        mem::move_val_init(&mut later, Noisy { id: 1 });
    }
}
//> drop 1

//// 2012-01 2012-07: an argument that is passed by reference is at the address of the caller's place
fn address<T>(value: T) -> *T { ptr::addr_of(value) }
fn relay(&&number: int) -> *int { address(number) }
fn by_value(number: int, place: *int) -> bool { ptr::addr_of(number) == place }
fn bump(&&number: int) unsafe { *ptr::mut_addr_of(number) += 1; }
fn main(args: [str]) {
    let number = 1, text = "text", pair = {first: 2, second: 3}, numbers = [4, 5];
    assert relay(number) == ptr::addr_of(number);
    assert address(text) == ptr::addr_of(text);
    assert address(pair.second) == ptr::addr_of(pair.second);
    assert address(numbers[1]) == ptr::addr_of(numbers[1]);
    assert address(numbers[0]) != address(numbers[1]);
    assert !by_value(number, ptr::addr_of(number));
    let through_value = relay;
    assert through_value(number) == ptr::addr_of(number);
    bump(number);
    assert number == 2;
    assert vec::len(args) == 1u;
}

//// 2011-11: an argument that is passed by reference is at the address of the caller's place
use std;
fn address<T>(value: T) -> *T { std::ptr::addr_of(value) }
resource guard(count: @mutable int) { *count += 1; }
obj holder() { fn find(&&number: int) -> *int { address(number) } }
fn main() {
    let number = 1, count = @mutable 0;
    assert holder().find(number) == std::ptr::addr_of(number);
    { let _held <- guard(count); }
    assert *count == 1;
}

//// 2012-07: a method and a borrow see the place of an argument that is passed by reference
iface located { fn is_at(place: *int) -> bool; }
impl of located for int { fn is_at(place: *int) -> bool { ptr::addr_of(*&self) == place } }
fn borrowed(&&number: int, place: *int) -> bool { let inner = &number; ptr::addr_of(*inner) == place }
fn main() {
    let number = 1;
    assert borrowed(number, ptr::addr_of(number));
    let as_value = ptr::addr_of::<int>;
    assert as_value(number) == ptr::addr_of(number);
    assert !(number as located).is_at(ptr::addr_of(number));
}
