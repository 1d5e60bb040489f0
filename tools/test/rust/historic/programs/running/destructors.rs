//// 2014-05: variables end in reverse order, and fields in the order declared
struct Noisy(&'static str);
impl Drop for Noisy { fn drop(&mut self) { let Noisy(name) = *self; println!("{}", name); } }
struct Pair { left: Noisy, right: Noisy }
impl Drop for Pair { fn drop(&mut self) { println!("pair"); } }
fn main() {
    let _first = Noisy("first");
    let _pair = Pair { right: Noisy("right"), left: Noisy("left") };
    let _boxes = ~[~Noisy("one"), ~Noisy("two")];
}
//> one
//> two
//> pair
//> left
//> right
//> first

//// 2014-05: a temporary ends with its statement unless a `let` points into it
struct Noisy { name: &'static str }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.name); } }
fn noisy(name: &'static str) -> Noisy { Noisy { name: name } }
fn main() {
    let _length = noisy("short").name.len();
    let _kept = &noisy("kept");
    let _ = noisy("unbound");
    let _tail = { let _inner = noisy("inner"); noisy("tail").name };
    println!("end");
}
//> drop short
//> drop unbound
//> drop inner
//> drop tail
//> end
//> drop kept

//// 2014-05: what has been moved away is not dropped again, whichever branch moved it
struct Noisy { id: int }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.id); } }
struct Two { a: Noisy, b: Noisy }
fn take(_: Noisy) { println!("taken"); }
fn main() {
    for round in range(0, 2) {
        let two = Two { a: Noisy { id: round * 10 }, b: Noisy { id: round * 10 + 1 } };
        if round == 0 { take(two.b); }
    }
    let mut slot = Some(Noisy { id: 20 });
    match slot { Some(inner) => take(inner), None => {} }
    slot = Some(Noisy { id: 21 });
    slot = None;
    println!("{}", slot.is_none());
}
//> taken
//> drop 1
//> drop 0
//> drop 10
//> drop 11
//> taken
//> drop 20
//> drop 21
//> true

//// 2014-05: every jump drops what it leaves behind, with the operands evaluated so far
struct Noisy { id: int }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.id); } }
fn both(_: Noisy, _: int) { println!("not reached"); }
fn leave(early: bool) -> int {
    let _outer = Noisy { id: 1 };
    'outer: loop {
        let _middle = Noisy { id: 2 };
        loop { let _inner = Noisy { id: 3 }; break 'outer; }
    }
    both(Noisy { id: 4 }, if early { return 7 } else { 0 });
    0
}
fn main() { println!("{}", leave(true)); }
//> drop 3
//> drop 2
//> drop 4
//> drop 1
//> 7

//// 2014-05: a failure unwinds through closures, objects and half-built values
struct Noisy { id: int }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.id); } }
trait Any {}
impl Any for Noisy {}
fn broken() -> Noisy { fail!("broken") } //~ FAILS broken
fn main() {
    let _object = ~Noisy { id: 1 } as ~Any;
    let captured = Noisy { id: 2 };
    let _never_called = proc() { drop(captured); };
    let _half = (Noisy { id: 3 }, broken());
}
//> drop 3
//> drop 2
//> drop 1

//// 2014-05: a `proc` that is called gives up what it captured
struct Noisy { id: int }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.id); } }
fn main() {
    let (given, kept) = (Noisy { id: 1 }, Noisy { id: 2 });
    let action = proc() { println!("{}", kept.id); given };
    let result = action();
    println!("{}", result.id);
}
//> 2
//> drop 2
//> 1
//> drop 1

//// 2011-11 2012-01: a resource in a box ends with the last reference
resource noisy(id: int) { std::io::println(#fmt("drop %d", id)); }
fn main() {
    let outer = @noisy(1);
    {
        let first = @noisy(2);
        let second = first;
        outer = second;
        std::io::println("inner");
    }
    std::io::println(#fmt("%d", **outer));
}
//> drop 1
//> inner
//> 2
//> drop 2

//// 2012-07: a cycle of boxes is freed when its task ends
class noisy { let id: int; new(id: int) { self.id = id; } drop { io::println("freed"); } }
enum node = { payload: noisy, mut next: option<@node> };
fn main() {
    {
        let ring = @node({ payload: noisy(1), mut next: none });
        ring.next = some(ring);
    }
    io::println("end");
}
//> end
//> freed

//// 2012-07: closures and interface values keep their contents alive
class noisy { let id: int; new(id: int) { self.id = id; } drop { io::println(#fmt("drop %d", self.id)); } }
iface named { fn id() -> int; }
impl of named for @noisy { fn id() -> int { self.id } }
fn counter() -> fn@() -> int { let held = @noisy(1); fn@() -> int { held.id } }
fn main() {
    let first = counter();
    let object = { let held = @noisy(2); held as named };
    let second = copy first;
    io::println(#fmt("%d", first() + second() + object.id()));
}
//> 4
//> drop 2
//> drop 1

//// 2014-05: failing again while unwinding ends the program
struct Bomb;
impl Drop for Bomb { fn drop(&mut self) { fail!("second") } } //~ FAILS failed again
fn main() { let _bomb = Bomb; fail!("first") }

//// 2014-05: a `return` past many variables drops those that exist, in order
struct Noisy(int);
impl Drop for Noisy { fn drop(&mut self) { let Noisy(id) = *self; print!("{} ", id); } }
fn many(early: bool) -> &'static str {
    let (_a, _b, _c, _d, _e) = (Noisy(1), Noisy(2), Noisy(3), Noisy(4), Noisy(5));
    let (_f, _g, _h, _i) = (Noisy(6), Noisy(7), Noisy(8), Noisy(9));
    if early { return "early"; }
    let _j = Noisy(10);
    "late"
}
fn main() { println!("{}", many(true)); println!("{}", many(false)); }
//> 9 8 7 6 5 4 3 2 1 early
//> 10 9 8 7 6 5 4 3 2 1 late

//// 2014-05: `Drop` does nothing for an enum, which is still copied
enum Token { Coin }
impl Drop for Token { fn drop(&mut self) { println!("spent") } }
fn main() {
    let first = Coin;
    let (second, third) = (first, first);
    println!("done"); //> done
}
