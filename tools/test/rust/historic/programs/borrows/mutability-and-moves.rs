//// 2014-05: a field is as mutable as its owner
struct Lamp { lit: bool }
fn main() {
    let lamp = ~Lamp { lit: false };
    lamp.lit = true; //~ ERROR mutability: cannot assign to `lamp.lit`, because `lamp` is immutable
}

//// 2014-05: a method with `&self` cannot change a field
struct Lamp { lit: bool }
impl Lamp {
    fn light(&self) { self.lit = true; } //~ ERROR mutability: behind a `&` reference
}
fn main() {}

//// 2014-05: a method with `&mut self` needs a mutable receiver
fn main() {
    let items = Vec::new();
    items.push(1); //~ ERROR mutability: cannot borrow `items` as mutable, because `items` is immutable
}

//// 2014-05: an `&mut` in an immutable variable still writes
struct Handle<'a> { target: &'a mut int }
fn main() {
    let mut level = 1;
    {
        let handle = Handle { target: &mut level };
        *handle.target = 2;
    }
    println!("{}", level); //> 2
}

//// 2014-05: an `&mut` behind an `&` does not
fn set(shared: & &mut int) {
    **shared = 2; //~ ERROR mutability: behind a `&` reference
}
fn main() {}

//// 2014-05: a managed box is immutable
fn main() {
    let mut shared = @1;
    *shared = 2; //~ ERROR mutability: in a managed box
}

//// 2014-05: a static is immutable
static LIMIT: int = 1;
fn main() {
    LIMIT = 2; //~ ERROR mutability: an immutable static
}

//// 2014-05: nothing moves out from behind a reference
fn name(found: &Option<~str>) -> ~str {
    match *found { //~ ERROR move: it is only borrowed
        Some(text) => text,
        None => fail!(),
    }
}
fn main() {}

//// 2014-05: nothing moves out of a value with a destructor
struct Ticket { code: ~int }
impl Drop for Ticket { fn drop(&mut self) {} }
fn main() {
    let ticket = Ticket { code: ~1 };
    let code = ticket.code; //~ ERROR move: the destructor of `Ticket` needs all its fields
}

//// 2014-05: a counted pointer only shares its contents
use std::rc::Rc;
fn main() {
    let shared = Rc::new(vec!(1));
    shared.push(2); //~ ERROR mutability: cannot borrow `*shared` as mutable
}

//// 2014-05: a pattern that takes a field from a value with a destructor is blamed as a whole
struct Ticket { code: ~int }
impl Drop for Ticket { fn drop(&mut self) {} }
fn main() {
    let Ticket { //~ ERROR move: the destructor of `Ticket` needs all its fields
        code: taken
    } = Ticket { code: ~1 };
}

//// 2014-05: an `&mut` moves into the object that is made of it
trait Counter { fn bump(&mut self); }
impl Counter for int { fn bump(&mut self) { *self += 1; } }
fn bump(counter: &mut Counter) { counter.bump() }
fn main() {
    let mut count = 0i;
    let pointer = &mut count;
    bump(&mut *pointer);
    bump(pointer);
    bump(pointer); //~ ERROR move: moved value `pointer`
}
