//// 2021: references coerce through Deref, to slices and to objects
use std::rc::Rc;
fn length(text: &str) -> usize {
    text.len()
}
fn clear(bytes: &mut [u8]) {
    bytes.fill(0);
}
fn main() {
    assert_eq!(length(&Rc::new(Box::new(String::from("abc")))), 3);
    let mut vectors = vec![vec![1, 2]];
    clear(&mut vectors[0]);
    assert_eq!(vectors, [[0, 0]]);
    let shared: Rc<[u8]> = Rc::new([1, 2, 3]);
    let shown: Rc<dyn ToString> = Rc::new(shared.len());
    assert_eq!(shown.to_string(), "3");
}

//// 2021: different functions and closures meet in a function pointer
fn double(n: i32) -> i32 {
    n * 2
}
fn main() {
    let steps = [double, i32::abs, |n| n + 1];
    assert_eq!(steps.iter().fold(-4, |n, step| step(n)), 9);
}

//// 2021: a capturing closure is no function pointer
fn main() {
    let offset = 1;
    let step: fn(i32) -> i32 = |n| n + offset; //~ ERROR E0308
}

//// 2021: branches must agree
fn main() {
    let kind = if true {
        1
    } else {
        "one" //~ ERROR E0308
    };
    let size = match 3 {
        0 => 0.5,
        _ => 'x', //~ ERROR E0308
    };
    let lone: u8 = if true { 1 }; //~ ERROR E0317
}

//// 2021: a semicolon discards the result
fn next(n: u8) -> u8 { //~ ERROR E0308
    n + 1;
}
fn early() -> u8 {
    return; //~ ERROR E0069
}
fn main() {}

//// 2021: casts that are refused
fn main() {
    let _ = 5u32 as char; //~ ERROR E0604
    let _ = 1 as bool; //~ ERROR E0054
    let _ = vec![1] as u32; //~ ERROR E0605
    let _ = &1u8 as u32; //~ ERROR E0606
    let _ = 0 as *const u8 as *const [u8]; //~ ERROR E0607
}

//// 2021: an object needs the trait, and a trait that allows objects
trait Shape {}
trait Factory {
    fn make() -> Self;
}
fn build(_: &dyn Factory) {} //~ ERROR E0038
fn main() {
    let _: &dyn Shape = &1u8; //~ ERROR E0277
}

//// 2021: a lifetime that is written in a promoted constant is still checked
struct Sink<'a>(Option<fn(&'a u8)>);
impl<'a> Sink<'a> {
    fn feed(&self, _: &'a u8) {}
}
fn main() {
    let byte = 1;
    Sink::<'static>(None).feed(&byte); //~ ERROR E0597
}

//// 2021: a promoted constant that names a lifetime still lives for ever
struct Name<'a>(&'a str);
impl<'a> Name<'a> {
    fn nobody() -> &'a Self {
        &Self("nobody")
    }
}
fn main() {
    assert_eq!(Name::nobody().0, "nobody");
}
