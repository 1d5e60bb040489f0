//// 2012-07: `ret`, `break` and `cont` work from inside nested `for` bodies
fn find(target: int) -> str {
    for int::range(1, 10) |a| {
        if a == 2 { cont; }
        for int::range(1, 10) |b| {
            if b > a { break; }
            if a * b == target { ret #fmt("%d*%d", a, b); }
        }
    }
    "none"
}
fn main() { io::println(find(4) + " " + find(12) + " " + find(11)); }
//> 4*1 4*3 none

//// 2012-07: a boxed closure copies what it captures, each time that it is made
fn main() {
    let mut all = ~[];
    let mut n = 0;
    while n < 3 { let seen = n; all += ~[fn@() -> int { seen }]; n += 1; }
    io::println(#fmt("%d %d %d", all[0](), all[1](), all[2]()));
}
//> 0 1 2

//// 2012-07: a copy of a unique closure has its own environment
fn main() {
    let state = { mut n: 0 };
    let first = fn~(move state) -> int { state.n += 1; state.n };
    first();
    let second = copy first;
    first();
    io::println(#fmt("%d %d", first(), second()));
}
//> 3 2

//// 2011-11 2012-01: `bind` evaluates its arguments once, and constructors are functions
fn minus(a: int, b: int) -> int { a - b }
fn next(counter: @mutable int) -> int { *counter += 1; *counter }
fn main() {
    let counter = @mutable 0;
    let less = bind minus(_, next(counter));
    let again = bind less(_);
    std::io::println(#fmt("%d %d %d", less(10), again(20), *counter));
}
//> 9 19 1

//// 2011-11: the methods of an extended object call those that override them
obj plain(mutable calls: int) {
    fn name() -> str { "plain" }
    fn greet() -> str { calls += 1; #fmt("%s %d", self.name(), calls) }
}
fn main() {
    let inner = plain(0);
    let outer = obj () { fn name() -> str { "fancy" } with inner };
    std::io::println(outer.greet());
    std::io::println(inner.greet());
}
//> fancy 1
//> plain 2

//// 2012-01: an interface value has generic methods, and can stand for a bound
iface wrapper { fn wrap<T: copy>(value: T) -> [T]; }
impl of wrapper for int { fn wrap<T: copy>(value: T) -> [T] { vec::init_elt(value, self as uint) } }
fn count<W: wrapper>(w: W) -> uint { vec::len(w.wrap("a")) }
fn main() {
    let object = 2 as wrapper;
    std::io::println(#fmt("%u %u", vec::len(object.wrap(1.5)), count(object)));
}
//> 2 2

//// 2014-05: objects of every pointer, with default, inherited and consuming methods
trait Named { fn name(&self) -> ~str { "unnamed".to_owned() } }
trait Counter: Named { fn bump(&mut self); fn finish(~self) -> int; }
impl Named for int {}
impl Counter for int { fn bump(&mut self) { *self += 1; } fn finish(~self) -> int { *self } }
fn main() {
    let mut n = 1;
    { let object = &mut n as &mut Counter; object.bump(); }
    let mut boxed = ~n as ~Counter;
    boxed.bump();
    println!("{} {} {}", n, (&n as &Named).name(), boxed.finish());
}
//> 2 unnamed 3

//// 2014-05: constructors and generic functions are values
struct Meters(int);
fn twice<T: Clone>(value: T) -> (T, T) { (value.clone(), value) }
fn main() {
    let Meters(length) = Some(3).map(Meters).unwrap();
    println!("{} {}", Some(length).map(Some), Some('x').map(twice));
}
//> Some(Some(3)) Some((x, x))

//// 2011-11: a function may call itself at a larger type, since nothing was compiled per type
fn depth<copy T>(value: T, n: int) -> int { if n == 0 { 0 } else { 1 + depth(@value, n - 1) } }
fn main() { std::io::println(#fmt("%d", depth(1, 5))); }
//> 5

//// 2014-05: a function may call itself through a closure
fn depth(n: int) -> int { if n == 0 { 0 } else { range(0, 1).map(|_| depth(n - 1)).fold(1, |sum, d| sum + d) } }
fn main() { println!("{}", depth(30)); }
//> 30

//// 2014-05: `return` in a closure leaves only that closure, and drops what it owns
struct Noisy { id: int }
impl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.id); } }
fn with(id: int, action: |Noisy| -> int) -> int { let _own = Noisy { id: id + 1 }; action(Noisy { id: id }) + 1 }
fn main() { println!("{}", with(1, |noisy| { if noisy.id == 1 { return 10; } 20 })); }
//> drop 1
//> drop 2
//> 11
