//// 2012-01 2012-07: an impl must be in scope
mod shapes {
    impl sides for int { fn corners() -> int { self } }
}
fn main() {
    let square: int = 4;
    square.corners(); //~ ERROR type: has no field or method `corners`
}

//// 2012-01 2012-07: the innermost impl wins
impl outer for int { fn depth() -> int { 0 } }
fn main() {
    impl inner for int { fn depth() -> int { 1 } }
    let n: int = 5;
    assert n.depth() == 1;
}

//// 2012-01 2012-07: two impls of one scope clash
impl first for bool { fn flip() -> bool { !self } }
impl second for bool { fn flip() -> bool { self } }
fn main() {
    true.flip(); //~ ERROR trait: more than one method `flip`
}

//// 2012-01: a method is not found behind a box
impl halves for int { fn half() -> int { self / 2 } }
fn main() {
    (@8).half(); //~ ERROR type: `@int` has no field or method `half`
}

//// 2012-07: a method is found behind a box
impl halves for int { fn half() -> int { self / 2 } }
fn main() { assert (@8).half() == 4; }

//// 2012-01 2012-07: an interface as a bound and as a type
iface sized { fn size() -> uint; }
impl of sized for bool { fn size() -> uint { 1u } }
impl <T: sized copy> of sized for (T, T) { fn size() -> uint { let (a, b) = self; a.size() + b.size() } }
fn main() {
    let boxed = true as sized;
    assert boxed.size() == 1u;
    3u as sized; //~ ERROR trait: `uint` does not implement `sized`
}

//// 2012-07: a class's private members need self
class account {
    priv { let pin: int; }
    new(pin: int) { self.pin = pin; }
    fn opens(guess: int) -> bool { self.pin == guess }
}
fn main() {
    assert account(12).opens(12);
    account(12).pin; //~ ERROR name: field `pin` of `account` is private
}

//// 2011-11: an object can be extended
obj greeter(name: str) {
    fn name() -> str { name }
    fn greet() -> str { "hello " + self.name() }
}
fn main() {
    let loud = obj() { fn shout() -> str { self.greet() + "!" } with greeter("you") };
    assert loud.shout() == "hello you!";
}

//// 2011-11: an override keeps the method's type
obj one() { fn get() -> int { 1 } }
fn main() {
    let other = obj() {
        fn get() -> bool { true } //~ ERROR type: the method that it overrides
        with one()
    };
}

//// 2014-05: a receiver is borrowed or dereferenced as needed
struct Tally { count: uint }
impl Tally {
    fn bump(&mut self) { self.count += 1; }
    fn read(&self) -> uint { self.count }
    fn finish(~self) -> uint { self.count }
}
fn main() {
    let mut tally = ~Tally { count: 0 };
    tally.bump();
    let view = (&&tally).read();
    println!("{} {}", view, tally.finish()); //> 1 1
}

//// 2014-05: a type's own method wins over a trait's
struct Bell;
trait Loud { fn ring(&self) -> &'static str { "trait" } }
impl Loud for Bell {}
impl Bell { fn ring(&self) -> &'static str { "own" } }
fn through<T: Loud>(value: T) -> &'static str { value.ring() }
fn main() {
    println!("{} {}", Bell.ring(), through(Bell)); //> own trait
}

//// 2014-05: a trait must be in scope
mod sound {
    pub trait Loud { fn ring(&self); }
    impl Loud for bool { fn ring(&self) {} }
}
fn main() {
    true.ring(); //~ ERROR type: `bool` has no method `ring`
}

//// 2014-05: a literal does not choose among impls
trait Width { fn width(&self) -> uint; }
impl Width for u8 { fn width(&self) -> uint { 8 } }
impl Width for u16 { fn width(&self) -> uint { 16 } }
fn main() {
    3.width(); //~ ERROR trait: more than one method `width`
}

//// 2014-05: fields and methods are found through Deref
struct Inner { value: int }
impl Inner { fn raise(&mut self) { self.value += 1; } }
struct Outer { inner: Inner }
impl Deref<Inner> for Outer { fn deref<'a>(&'a self) -> &'a Inner { &self.inner } }
impl DerefMut<Inner> for Outer { fn deref_mut<'a>(&'a mut self) -> &'a mut Inner { &mut self.inner } }
fn main() {
    let mut outer = Outer { inner: Inner { value: 1 } };
    outer.raise();
    outer.value *= 10;
    println!("{}", (*outer).value); //> 20
}

//// 2014-05: an object has the methods of its supertraits
trait Named { fn name(&self) -> &'static str; }
trait Animal: Named { fn legs(&self) -> uint { 4 } }
struct Cat;
impl Named for Cat { fn name(&self) -> &'static str { "cat" } }
impl Animal for Cat {}
fn main() {
    let pet: ~Animal = ~Cat;
    println!("{} {}", pet.name(), pet.legs()); //> cat 4
}

//// 2014-05: an object cannot give Self
trait Twin { fn twin(&self) -> Self; }
fn copy_of(value: &Twin) {
    value.twin(); //~ ERROR trait: its type mentions `Self`
}
fn main() {}

//// 2014-05: methods and fields are private to their module
mod bank {
    pub struct Safe { code: int }
    impl Safe { fn open(&self) {} }
}
fn rob(safe: bank::Safe) {
    safe.open(); //~ ERROR name: the method `open` is private
}
fn main() {}

//// 2014-05: a destructor is not called by hand
struct Guard;
impl Drop for Guard { fn drop(&mut self) {} }
fn main() {
    Guard.drop(); //~ ERROR trait: destructor
}

//// 2014-05: a bound is checked where the function is used
fn show<T: std::fmt::Show>(_value: T) {}
struct Secret;
fn main() {
    show(Secret); //~ ERROR trait: `Secret` does not implement `Show`
}

//// 2014-05: a built-in bound
fn ship<T: Send>(_value: T) {}
fn main() {
    ship(std::rc::Rc::new(1)); //~ ERROR kind: is not `Send`
}

//// 2012-01 2012-07: a kind
fn ship<T: send>(_value: T) {}
fn main() {
    ship(@1); //~ ERROR kind: `@int` is not of kind `send`
}

//// 2012-07: a literal takes the impl for int
impl wide for u8 { fn bits() -> int { 8 } }
impl plain for int { fn bits() -> int { 64 } }
fn main() { assert 3.bits() == 64; }

//// 2014-05: a variable needs a size
fn keep<type T>(value: ~T) {
    let inner = *value; //~ ERROR kind: is not `Sized`
}
fn main() {}

//// 2014-05: a destructor can be called through a bound
struct Bell;
impl Drop for Bell { fn drop(&mut self) { println!("ring") } }
fn ring<T: Drop>(value: &mut T) { value.drop() }
fn main() {
    let mut bell = Bell;
    ring(&mut bell); //> ring
} //> ring

//// 2014-05: an impl without a trait may name its type from the root
struct Lamp;
mod wiring {
    impl ::Lamp { pub fn watts(&self) -> int { 60 } }
}
fn main() {
    println!("{}", Lamp.watts()); //> 60
}

//// 2012-01: a type parameter has only the methods of its bounds
impl anything<T> for T { fn touch() {} }
fn visit<T>(value: T) {
    value.touch(); //~ ERROR type: `touch`
}
fn main() { 1.touch(); }
