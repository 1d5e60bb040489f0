//// 2011-11 2012-01 2012-07 2014-05: each function, statement and argument has its own errors
fn pair(a: int, b: bool) -> int { b } //~ ERROR type: found `bool`
fn main() {
    let a: bool = 'a'; //~ ERROR type: found `char`
    let b: int = a; //~ ERROR type: found `bool`
    pair(
        true, //~ ERROR type
        b //~ ERROR type
    );
}

//// 2014-05: a variable whose type is lost brings no further error
fn count(_: uint) {}
fn label(_: &str) {}
fn main() {
    let lost = 1i.shine(); //~ ERROR type: `shine`
    let (first, second) = lost.split();
    count(lost); label(first); second.go();
    label(2u); //~ ERROR type: found `uint`
}

//// 2014-05: what a wrong statement would have told inference is not missed
fn main() {
    let mut items = Vec::new();
    items.push(1i.shine()); //~ ERROR type: `shine`
    items.get(0).glow();
}

//// 2014-05: nor is a literal taken for an `int` for want of it
fn sum(_: &[uint]) {}
fn main() {
    let sizes = vec!(1u.shine(), 2); //~ ERROR type: `shine`
    sum(sizes.as_slice());
}

//// 2014-05: both branches, and every arm, are checked
fn main() {
    let chosen = if 1i { //~ ERROR type: expected `bool`
        1i.left() //~ ERROR type: `left`
    } else {
        1i.right() //~ ERROR type: `right`
    };
    chosen.go();
    match 'a' {
        true => (), //~ ERROR type
        _ => 'b'.other() //~ ERROR type: `other`
    }
}

//// 2014-05: a literal of another type is no pattern for an enum
enum Tide { Ebb, Flood }
fn main() {
    match Ebb {
        true => (), //~ ERROR type: found `bool`
        'a'..'b' => (), //~ ERROR type: found `char`
        _ => ()
    }
}

//// 2014-05: the body of a loop is checked although its sequence is wrong
fn main() {
    for item in 1i.items() { //~ ERROR type: `items`
        item.go();
        let _: bool = 'a'; //~ ERROR type
    }
}

//// 2014-05: an error inside a closure or loop leaves the checker where it was
fn main() {
    let _ = || { loop { 1i.shine() } }; //~ ERROR type: `shine`
    break; //~ ERROR control: outside of any loop
}

//// 2014-05: a statement that is left out may have been the one that never finishes
fn stop(_: int) -> ! { fail!() }
fn main() {
    let _: int = { 1i.stop(); }; //~ ERROR type: `stop`
}

//// 2014-05: each unmet bound is an error
struct Plain;
fn copy<T: Clone>(_: T) {}
fn send<T: Send>(_: T) {}
fn first() { copy(Plain); copy(|| ()); } //~ ERROR trait: `Plain` //~ ERROR trait: `Clone`
fn main() {
    send(std::rc::Rc::new(1)); //~ ERROR kind
    send(std::rc::Rc::new(2)); //~ ERROR kind
}

//// 2014-05: each wrong field is an error
struct View {
    left: &'a int, //~ ERROR lifetime: `'a`
    right: &'b int //~ ERROR lifetime: `'b`
}
fn main() {}

//// 2014-05: errors in an impl do not hide those in bodies
trait Shape { fn area(&self) -> int; fn sides(&self) -> int; }
impl Shape for int { //~ ERROR trait: missing `sides`
    fn area(&self) -> bool { 'a' } //~ ERROR trait: `area` //~ ERROR type
}
fn main() {}
