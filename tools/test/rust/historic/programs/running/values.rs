//// 2014-05: a copy shares nothing with its original
struct Inner { n: int }
struct Outer { inner: Inner, row: [int, ..2], choice: Option<(int, int)> }
fn main() {
    let mut a = Outer { inner: Inner { n: 1 }, row: [1, 2], choice: Some((1, 2)) };
    let b = a;
    a.inner.n = 9;
    a.row[0] = 9;
    match a.choice { Some((ref mut first, _)) => *first = 9, None => {} }
    println!("{} {} {}", b.inner.n, b.row[0], b.choice);
    let mut grid = [[0, ..2], ..2];
    grid[0][1] = 5;
    println!("{}", grid[1][1]);
}
//> 1 1 Some((1, 2))
//> 0

//// 2014-05: assigning through a reference reaches every kind of place
struct Point { x: int, y: int }
fn set<T>(place: &mut T, value: T) { *place = value; }
fn main() {
    let (mut n, mut p, mut v, mut o, mut b) = (1, Point { x: 1, y: 2 }, [1, 2], Some(1), ~1);
    set(&mut n, 2);
    set(&mut p, Point { x: 3, y: 4 });
    set(&mut p.y, 5);
    set(&mut v[1], 6);
    set(o.get_mut_ref(), 7);
    set(&mut *b, 8);
    println!("{} {} {} {} {} {}", n, p.x, p.y, v[1], o, b);
    let mut q = Point { x: 0, y: 0 };
    std::mem::swap(&mut p, &mut q);
    let old = std::mem::replace(&mut q, Point { x: 9, y: 9 });
    println!("{} {} {}", p.x, q.x, old.x);
}
//> 2 3 5 6 Some(7) 8
//> 0 9 3

//// 2014-05: options inside options stay apart
fn main() {
    let (none, zero) = (None::<int>, Some(0));
    let all = [None, Some(&none), Some(&zero)];
    println!("{}", all.as_slice());
    println!("{} {}", Some(()).is_some(), Some(~none).is_some());
}
//> [None, Some(None), Some(Some(0))]
//> true true

//// 2014-05: operands are evaluated from left to right
fn main() {
    let mut n = 1;
    let sum = n + { n = 10; n } + n;
    let pair = (n, { n += 1; n });
    println!("{} {}", sum, pair);
}
//> 21 (10, 11)

//// 2014-05: each alternative of an arm gets its own try at the guard
fn main() {
    match (1, 2) { (a, _) | (_, a) if a == 2 => println!("{}", a), _ => println!("none") }
    match &[1, 2, 3, 4] { [first, ..middle, last] => println!("{} {} {}", first, middle, last), _ => {} }
}
//> 2
//> 1 [2, 3] 4

//// 2014-05: statics are set before `main`, in the order that they need
struct Link { value: int, next: Option<&'static Link> }
static HEAD: Link = Link { value: BASE + 1, next: Some(&TAIL) };
static TAIL: Link = Link { value: BASE * 2, next: None };
static BASE: int = 20;
static mut CALLS: uint = 0;
fn main() {
    unsafe { CALLS += 2; println!("{} {} {}", HEAD.value, HEAD.next.unwrap().value, CALLS); }
}
//> 21 40 2

//// 2012-07: an implicit copy is deep through owned boxes and shallow through managed ones
fn main() {
    let a = { owned: ~{ mut n: 1 }, shared: @{ mut n: 1 }, items: ~[mut 1] };
    let b = a;
    a.owned.n = 2;
    a.shared.n = 2;
    a.items[0] = 2;
    io::println(#fmt("%d %d %d", b.owned.n, b.shared.n, b.items[0]));
}
//> 1 2 1

//// 2012-07: argument modes
fn by_reference(&&r: { mut n: int }) { r.n += 1; }
fn by_copy(+r: { mut n: int }) { r.n += 10; }
fn replace(&r: { mut n: int }) { r = { mut n: r.n + 100 }; }
fn main() {
    let mut r = { mut n: 0 };
    by_reference(r);
    by_copy(r);
    replace(r);
    io::println(#fmt("%d", r.n));
}
//> 101

//// 2012-07: a pointer to a field sees an assignment to the whole
fn main() {
    let mut r = { mut n: 1 };
    let field = &mut r.n;
    r = { mut n: 2 };
    *field += 1;
    io::println(#fmt("%d", r.n));
}
//> 3

//// 2012-07: a name in a pattern stands for the place
fn main() {
    let r = { mut n: 1 };
    alt r { { n: seen } { r.n = 2; io::println(#fmt("%d", seen)); } }
}
//> 2

//// 2011-11 2012-01: a name in a pattern is a copy if the place is overwritten
fn main() {
    let r = { mutable n: 1 };
    alt r { { n: seen } { r.n = 2; std::io::println(#fmt("%d", seen)); } }
}
//> 1

//// 2012-07: any two values of a type can be compared
enum shape { dot, line(int), named(str) }
fn main() {
    assert dot < line(0) && line(1) < line(2) && line(9) < named("");
    assert ~[1, 2] < ~[1, 2, 0] && ~[2] > ~[1, 9];
    assert @{ a: "x", b: (1.0, 'c') } == @{ a: "x", b: (1.0, 'c') };
    assert some(~"b") != some(~"a") && none < some(0);
    io::println("ordered");
}
//> ordered

//// 2012-07: appending to a vector leaves its copies alone
fn main() {
    let mut a = ~[~[1]];
    let b = a;
    a += a;
    a += ~[~[2]];
    io::println(#fmt("%? %?", a, b + b));
}
//> ~[~[1], ~[1], ~[2]] ~[~[1], ~[1]]

//// 2014-05: an array repeats a copy of a tuple
fn twice<T: Copy>(value: &T) -> [T, ..2] { [*value, ..2] }
fn main() { println!("{}", twice(&(1i, 2i))[1] == (1, 2)); } //> true

//// 2014-05: a long vector that is cut short by a failure drops the elements that it has
struct Noisy(uint);
impl Drop for Noisy {
    fn drop(&mut self) { let Noisy(n) = *self; println!("{}", n); }
}
fn main() {
    Vec::from_fn(5000, |n| if n < 2 { Noisy(n) } else { fail!("enough") }); //~ FAILS enough
}
//> 0
//> 1

//// 2012-07: a name in a pattern stays a part of a record or tuple that is assigned to as a whole
fn main() {
    let mut record = {a: 1}, nested = {inner: (1, {b: 1})};
    alt record { {a: n} { record = {a: 2}; assert n == 2; } }
    alt nested.inner { (_, {b: n}) { nested = {inner: (3, {b: 4})}; assert n == 4; } }
    alt record.a { n { record = {a: 5}; assert n == 5; } }
}
