//// 2021: a literal takes its type from a later use
fn main() {
    let small = 200;
    let byte: u8 = small;
    assert_eq!(std::mem::size_of_val(&small), 1);
    assert_eq!(byte, 200);
}

//// 2021: a cast does not decide the type of its operand
fn main() {
    let number = 1;
    let wide = number as u64;
    assert_eq!(std::mem::size_of_val(&number), 4);
    assert_eq!(wide, 1);
}

//// 2021: the expected type reaches through a call to its arguments
fn main() {
    let shown: Option<Box<dyn std::fmt::Debug>> = Some(Box::new(7));
    let pair: (&[u8], &str) = (&[1, 2], &String::from("two"));
    assert_eq!(format!("{shown:?} {pair:?}"), "Some(7) ([1, 2], \"two\")");
}

//// 2021: a closure's parameters come from the other arguments
fn apply<T, R>(function: impl Fn(T) -> R, value: T) -> R {
    function(value)
}
fn main() {
    assert_eq!(apply(|word| word.len(), "four"), 4);
}

//// 2021: an empty collection needs a later use or an annotation
fn main() {
    let things = Vec::new(); //~ ERROR E0282
}

//// 2021: collect needs a target
fn main() {
    let doubled = [1, 2].iter().map(|n| n * 2).collect(); //~ ERROR E0283
}

//// 2021: a trait's function needs its impl
trait Make {
    fn make() -> u8;
}
fn main() {
    Make::make(); //~ ERROR E0790
}

//// 2021: a method needs the receiver's type at once
fn main() {
    let length = |text| text.len(); //~ ERROR E0282
    length("abc");
}

//// 2021: a method of numbers needs to know which number
fn main() {
    let root = 2.0.sqrt(); //~ ERROR E0689
}

//// 2021: a value that never comes falls back to the unit type
fn name_of<T>(_: impl FnOnce() -> T) -> &'static str {
    std::any::type_name::<T>()
}
fn main() {
    assert_eq!(name_of(|| panic!()), "()");
}

//// 2024: a value that never comes falls back to the never type
fn name_of<T>(_: impl FnOnce() -> T) -> &'static str {
    std::any::type_name::<T>()
}
fn main() {
    assert_eq!(name_of(|| panic!()), "!");
}

//// 2021: a function may use its own opaque result
fn countdown(n: u32) -> impl std::fmt::Display {
    if n > 0 {
        return countdown(n - 1);
    }
    "lift-off"
}
fn main() {
    assert_eq!(countdown(3).to_string(), "lift-off");
}

//// 2021: an array's length is inferred as a const argument
fn total<const N: usize>(values: [u32; N]) -> (usize, u32) {
    (N, values.iter().sum())
}
const WIDTH: usize = 1 + 2;
fn main() {
    assert_eq!(total([2; WIDTH]), (3, 6));
    let [first, second] = std::array::from_fn(|index| index * 10);
    assert_eq!(first + second, 10);
}
