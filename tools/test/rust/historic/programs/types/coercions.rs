//// 2012-07: boxes, strings and vectors are lent to parameters
fn read(value: &int) -> int { *value }
fn first(values: &[int]) -> int { values[0] }
fn main() {
    assert read(@1) + read(~2) + first(~[3]) + first(@[4]) == 10;
}

//// 2012-07: but not to variables
fn main() {
    let value: &int = @1; //~ ERROR type: expected `&int`, found `@
}

//// 2014-05: arguments, variables and fields are coerced
struct View<'a> { values: &'a [int] }
fn length(text: &str) -> uint { text.len() }
fn main() {
    let fixed = [1, 2, 3];
    let view = View { values: fixed };
    let owned = ~7;
    let lent: &int = owned;
    println!("{} {} {}", view.values.len(), *lent, length("ab".to_owned())); //> 3 7 2
}

//// 2014-05: a mutable reference is lent, and not moved
fn bump(value: &mut int) { *value += 1; }
fn main() {
    let value = &mut 0;
    bump(value);
    bump(value);
    println!("{}", *value); //> 2
}

//// 2014-05: a result is not coerced
trait Shape {}
impl Shape for int {}
fn make() -> ~Shape {
    ~1i //~ ERROR type: expected `~Shape`, found `~int`
}
fn main() {}

//// 2014-05: nor is an argument whose type is a type parameter
trait Shape {}
impl Shape for int {}
fn main() {
    let mut shapes: Vec<~Shape> = Vec::new();
    shapes.push(~1i as ~Shape);
    shapes.push(~2i); //~ ERROR type: expected `~Shape`, found `~int`
}

//// 2014-05: an object is made from a pointer of its own kind
trait Shape {}
impl Shape for int {}
fn main() {
    &1i as ~Shape; //~ ERROR type: `&int` cannot be cast to `~Shape`
}

//// 2011-11 2012-01: a const vector takes both kinds
fn first(values: [const int]) -> int { values[0] }
fn change(values: [mutable int]) { values[0] = 0; }
fn main() {
    assert first([1]) + first([mutable 2]) == 3;
    change([1]); //~ ERROR type: expected `[mutable int]`, found `[int]`
}

//// 2014-05: an object loses its bounds when it is lent mutably
trait Counter { fn bump(&mut self) -> int; }
impl Counter for int { fn bump(&mut self) -> int { *self += 1; *self } }
fn bump(counter: &mut Counter) -> int { counter.bump() }
fn main() {
    let mut counter = box 1 as ~Counter:Send;
    println!("{}", bump(counter)); //> 2
}

//// 2014-05: an object gains no bounds when it is lent mutably
trait Counter {}
fn send(_: &mut Counter:Send) {}
fn forward(counter: &mut Counter) { send(counter) } //~ ERROR type: mismatched types
fn main() {}
