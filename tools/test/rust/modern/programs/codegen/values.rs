//// 2021: enums use the niches of their fields
use std::mem::size_of;
enum Three { A, B(bool), C }
#[repr(u8)] #[derive(Clone, Copy, PartialEq, Debug)] enum Sparse { A = 3, B = 200, C }
#[derive(Clone, Copy)] enum Signed { Low = -2, High = 1 }
fn main() {
    assert_eq!((size_of::<Option<&u8>>(), size_of::<Option<char>>(), size_of::<Option<Three>>()), (8, 4, 1));
    assert_eq!((size_of::<(u8, u32, u8)>(), size_of::<Option<u128>>(), size_of::<Option<String>>()), (8, 32, 24));
    let found = [None, Some(Three::A), Some(Three::B(true)), Some(Three::C)]
        .map(|three| match three { None => 0, Some(Three::A) => 1, Some(Three::B(_)) => 2, Some(Three::C) => 3 });
    assert_eq!(found, [0, 1, 2, 3]);
    assert_eq!([Sparse::A, Sparse::B, Sparse::C].map(|sparse| sparse as i32), [3, 200, 201]);
    assert_eq!([Signed::Low, Signed::High].map(|signed| signed as i64), [-2, 1]);
}
//// 2021: unions and transmutes share bytes
#[repr(C)] union Bits { whole: u32, halves: [u16; 2], float: f32 }
fn main() {
    let mut bits = Bits { float: 1.0 };
    unsafe {
        assert_eq!(bits.whole, 0x3f80_0000);
        bits.halves[0] = 1;
        assert_eq!(bits.whole, 0x3f80_0001);
        assert_eq!(std::mem::transmute::<[u8; 8], u64>([1, 2, 0, 0, 0, 0, 0, 0]), 513);
    }
}
//// 2021: a struct with an unsized tail is aligned by its contents
use std::fmt::Debug;
#[derive(Debug)] #[repr(align(64))] struct Aligned(u8);
struct Tagged<T: ?Sized> { tag: u8, tail: T }
fn main() {
    let sized = Tagged { tag: 1, tail: Aligned(2) };
    let object: &Tagged<dyn Debug> = &sized;
    assert_eq!((size_of_val(object), align_of_val(object)), (128, 64));
    assert_eq!(&sized as *const _ as usize % 64, 0);
    let slice: Box<Tagged<[u16]>> = Box::new(Tagged { tag: 3, tail: [4, 5] });
    println!("{} {:?} {:?} {}", object.tag, &object.tail, &slice.tail, size_of_val(&*slice)); //~ OUT 1 Aligned(2) [4, 5] 6
}
//// 2021: a large argument is the callee's own copy
#[derive(Clone, Copy)] struct Large([u64; 40]);
fn change(mut large: Large) -> Large { large.0[39] += 1; large }
fn main() {
    let first = Large([7; 40]);
    let second = change(change(first));
    assert_eq!((first.0[39], second.0[39], second.0[20]), (7, 9, 7));
}
//// 2021: trait objects upcast, and take every kind of receiver
use std::rc::Rc;
trait Get<T> { fn get(&self) -> T; }
trait Both: Get<u8> + Get<char> { fn boxed(self: Box<Self>) -> u8; fn counted(self: Rc<Self>) -> usize; }
struct Thing(u8);
impl Get<u8> for Thing { fn get(&self) -> u8 { self.0 } }
impl Get<char> for Thing { fn get(&self) -> char { 'c' } }
impl Both for Thing {
    fn boxed(self: Box<Self>) -> u8 { self.0 + 1 }
    fn counted(self: Rc<Self>) -> usize { Rc::strong_count(&self) }
}
fn main() {
    let both: Box<dyn Both> = Box::new(Thing(4));
    let (number, letter): (&dyn Get<u8>, &dyn Get<char>) = (&*both, &*both);
    assert_eq!((number.get(), letter.get()), (4, 'c'));
    assert_eq!(both.boxed(), 5);
    assert_eq!((Rc::new(Thing(0)) as Rc<dyn Both>).counted(), 1);
    let text = String::from("moved");
    let once: Box<dyn FnOnce(u8) -> String> = Box::new(move |_| text);
    assert_eq!(once(0), "moved");
}
//// 2021: constructors, closures and tracked functions become pointers
#[track_caller] fn line() -> u32 { std::panic::Location::caller().line() }
fn main() {
    let wrap: fn(u8) -> Option<u8> = Some;
    let double: fn(u8) -> u8 = |n| n * 2;
    let pointer: fn() -> u32 = line;
    assert_eq!((wrap(double(2)), line() - line!(), line!() - pointer()), (Some(4), 0, 5));
}
//// 2021: types are named by their paths
use std::any::type_name;
fn main() {
    println!("{}", type_name::<Option<&mut [(u8, String); 2]>>()); //~ OUT core::option::Option<&mut [(u8, alloc::string::String); 2]>
    println!("{}", type_name::<Box<dyn Fn(u8) -> u8 + Send>>()); //~ OUT alloc::boxed::Box<dyn core::ops::function::Fn(u8) -> u8 + core::marker::Send>
}
//// 2021: a transmute needs equal sizes
fn same<T>(value: &T) -> Option<&T> { unsafe { std::mem::transmute(value) } }
fn varying<T>(value: T) -> u8 { unsafe { std::mem::transmute(value) } } //~ ERROR E0512
fn main() {
    let _: u16 = unsafe { std::mem::transmute(0u8) }; //~ ERROR E0512
}
//// 2021: the library's types are named as the real ones
fn main() {
    let name = std::any::type_name_of_val(&"".chars().step_by(2));
    println!("{name}"); //~ OUT core::iter::adapters::step_by::StepBy<core::str::iter::Chars<'_>>
}
//// 2021: the size of a future is not rustc's
fn main() { println!("{}", size_of_val(&async {})); } //~ UNSUPPORTED
//// 2021: discriminants beyond isize keep their order
#[derive(PartialEq, PartialOrd)] #[repr(u64)] enum Wide { Last = u64::MAX, First = 1 }
fn main() { assert!(Wide::First < Wide::Last); }
//// 2021: a loop goes on with its registers and its frame each time that it is entered anew
fn main() {
    let (mut window, mut float, mut previous) = ([0u32; 32], 0.5f32, None);
    let start = window.as_ptr();
    for n in 0..5000 {
        window[n % 32] += previous.replace(n as u32 % 3).unwrap_or(7);
        float += 1.0;
    }
    assert_eq!((window.iter().sum::<u32>(), float, start), (5005, 5000.5, window.as_ptr()));
}
//// 2021: a consumed async closure lives as long as its future
use std::future::Future;
struct Noisy;
impl Drop for Noisy { fn drop(&mut self) { print!("dropped ") } }
async fn call(closure: impl AsyncFnOnce()) { let future = closure(); print!("made "); future.await; println!("done") }
fn main() {
    let noisy = Noisy;
    let future = std::pin::pin!(call(async move || { let _borrowed = &noisy; print!("polled ") }));
    let _ = future.poll(&mut std::task::Context::from_waker(std::task::Waker::noop())); //~ OUT made polled dropped done
}
