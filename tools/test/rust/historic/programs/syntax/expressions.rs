//// 2011-11 2012-01: `as` binds more loosely than arithmetic, and `^` like `|`
fn main() {
    assert 1.5 + 1.5 as int == 3;
    assert 1 | 1 ^ 1 == 0;
}

//// 2012-07: `as` binds between `*` and `+`, and `^` more tightly than `|`
fn main() {
    assert 1 + 1.5 * 2.0 as int == 4;
    assert 1 | 1 ^ 1 == 1;
}

//// 2014-05: `as` binds more tightly than any binary operator
fn main() {
    assert_eq!(3 * 1.5 as int, 3);
    assert!(6 & 3 == 2);
}

//// 2011-11 2012-01: the operator decides whether a shift keeps the sign
fn main() {
    assert -8 >>> 1 == -4;
    assert -8 >> 1 > 0;
}

//// 2011-11 2012-01: the conditional operator groups to the right
fn sign(n: int) -> int { n < 0 ? -1 : n == 0 ? 0 : 1 }
fn main() { assert sign(-5) + sign(0) * 7 == -1; }

//// 2011-11: a branch with a result is an operand even at the start of a statement
fn pick(first: bool) -> int { if first { 1 } else { 2 } * 10 }
fn main() { assert pick(false) == 20; }

//// 2012-01 2012-07 2014-05: later it ends the statement
fn pick(first: bool) -> int {
    if first { 1 } else { 2 } + 10 //~ ERROR syntax: expected an expression, found `+`
}
fn main() {}

//// 2012-01 2012-07 2014-05: unless it is in parentheses
fn pick(first: bool) -> int { (if first { 1 } else { 2 }) + 10 }
fn main() { pick(true); }

//// 2011-11: the parser keeps a result out of a loop
fn main() {
    while false { 1 } //~ ERROR syntax: must not have a result
}

//// 2011-11: and out of an `if` without `else`
fn main() {
    if true { ret } //~ ERROR syntax: cannot produce a result
}

//// 2011-11: a block may follow a call only in a statement, which drops the result
fn once(step: block() -> int) -> int { step() }
fn main() {
    once() {|| 1 }
    let n = once() {|| 1 }; //~ ERROR syntax: is spelled `f(x, {|y| …})` in 2011-11
}

//// 2012-01: a block may follow any call
fn apply(n: int, step: fn(int) -> int) -> int { step(n) }
fn main() { assert 1 + apply(2) {|n| n * 3 } == 7; }

//// 2012-07: `do` adds a closure to a call, a method call or a name
fn run(step: fn() -> int) -> int { step() }
impl doubling for int { fn twice(step: fn(int) -> int) -> int { step(step(self)) } }
fn main() {
    assert do run { 4 } == 4;
    assert do 3.twice |n| { n + 1 } == 5;
}

//// 2012-07: `do` needs something to call
fn main() {
    do 3 |n| { }; //~ ERROR syntax: must be followed by a call
}

//// 2012-07: a storage stands before or after a vector
fn main() {
    let fixed: [int]/2 = [1, 2]/_;
    let owned: [int]/~ = ~[1, 2];
    let managed: @[int] = [1, 2]/@;
    assert fixed[1] + owned[1] + managed[1] == 6;
}

//// 2012-07: a written size must be the true one
fn main() {
    let fixed = [1, 2]/3; //~ ERROR type: has the length 2
}

//// 2011-11 2012-01 2012-07: no comma may trail in a call
fn take(n: int) {}
fn main() {
    take(1,); //~ ERROR syntax: allows no comma before this `)`
}

//// 2014-05: later one may, but not in a method call
fn take(n: int) {}
fn main() {
    take(1,);
    let single: (int,) = (1,);
    "ab".slice_from(1,); //~ ERROR syntax: allows no comma
}

//// 2014-05: braces after a name make a struct only if a field follows
struct Point { x: int, y: int }
fn main() {
    let origin = Point { x: 0, y: 0 };
    let is_far = false;
    if is_far { fail!() }
    match Point { y: 2, ..origin } { Point { x, y: height } => println!("{} {}", x, height) } //> 0 2
}

//// 2014-05: runs of `>`, `&` and `|` are taken apart
fn call(f: |int, |int||) { f(1, |_| ()) }
fn main() {
    let nested: Option<Option<Option<&&int>>> = None;
    let &&n = &&1;
    call(|first, inner| inner(first + n));
}

//// 2014-05: an arm needs a comma unless it is a plain block
fn main() {
    match 1 {
        0 => {}
        1 => unsafe {}
        _ => {} //~ ERROR syntax: expected `,` or `}`
    }
}

//// 2014-05: labels lead out of nested loops
fn main() {
    'rows: for row in range(0, 3) {
        loop {
            if row == 0 { continue 'rows; }
            println!("{}", row); //> 1
            break 'rows;
        }
    }
}
