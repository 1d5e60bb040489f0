//// 2011-11 2012-01 2012-07: a variable that both branches assign can be read
fn main() {
    let size;
    if 1 < 2 { size = 10; } else { size = 20; }
    assert size == 10;
}

//// 2011-11 2012-01 2012-07 2014-05: one branch is not enough
fn pick(wide: bool) -> int {
    let size: int;
    if wide { size = 10; }
    size //~ ERROR initialisation: possibly uninitialized variable `size`
}
fn main() { pick(true); }

//// 2011-11 2012-01 2012-07: a branch that fails need not assign
fn main() {
    let size;
    if 1 < 2 { size = 10; } else { fail; }
    assert size == 10;
}

//// 2011-11 2012-01 2012-07 2014-05: the right side of `&&` may not run
fn read(go: bool) -> bool {
    let seen: bool;
    let both = go && { seen = true; true };
    both == seen //~ ERROR initialisation: `seen`
}
fn main() { read(true); }

//// 2011-11 2012-01: `while true` is a loop that may not run
fn main() {
    let n: int;
    while true { n = 1; break; }
    assert n == 1; //~ ERROR initialisation: `n`
}

//// 2011-11 2012-01: the body of `do` runs at least once
fn main() {
    let n: int;
    do { n = 1; } while false;
    assert n == 1;
}

//// 2014-05: `loop` is left only by `break`
fn main() {
    let n: int;
    'outer: loop { loop { n = 4; break 'outer; } }
    assert!(n == 4);
}

//// 2014-05: a variable declared in a loop starts each round empty
fn main() {
    let mut round = 0;
    while round < 2 {
        let mut kept: int;
        if round == 0 { kept = 1; }
        round += kept; //~ ERROR initialisation: `kept`
    }
}

//// 2014-05: a struct cannot be filled in field by field
struct Size { width: int }
fn main() {
    let mut size: Size;
    size.width = 3; //~ ERROR initialisation: `size`
}

//// 2012-07: an empty capture is reported where the closure uses it
fn run(act: fn()) { act(); }
fn main() {
    let total: int;
    do run {
        assert total == 0; //~ ERROR initialisation: capture of possibly uninitialized
    }
}

//// 2014-05: an empty capture is reported where the closure starts
fn main() {
    let total: int;
    let show = || { //~ ERROR initialisation: capture of possibly uninitialized
        total + 1
    };
    show();
}

//// 2012-07: a constructor can read the fields that it has set
class span {
    let low: int;
    let high: int;
    new(low: int) { self.low = low; self.high = self.low + 5; }
}
fn main() { assert span(2).high == 7; }

//// 2012-07: a constructor sets every field
class span {
    let low: int;
    let high: int;
    new(low: int) { self.low = low; } //~ ERROR initialisation: `self.high` is not initialized
}
fn main() { }

//// 2012-07: a method needs the whole object
class span {
    let low: int;
    fn start() -> int { self.low }
    new() {
        self.low = self.start(); //~ ERROR initialisation: uninitialized field `self.low`
    }
}
fn main() { }

//// 2012-07 2014-05: an immutable variable is assigned once on each path
fn main() {
    let side: int;
    if 1 < 2 { side = 1; } else { side = 2; }
    side = 3; //~ ERROR mutability: re-assignment of the immutable variable `side`
}

//// 2012-07 2014-05: a loop assigns more than once
fn main() {
    let side: int;
    loop {
        side = 1; //~ ERROR mutability: re-assignment
    }
}

//// 2014-05: a parameter is immutable too
fn halve(n: int) -> int {
    n /= 2; //~ ERROR mutability: `n`
    n
}
fn main() { halve(2); }
