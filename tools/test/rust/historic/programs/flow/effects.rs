//// 2011-11 2012-01 2012-07: a pure function calls only pure ones
fn noisy() { }
pure fn quiet() {
    noisy(); //~ ERROR effect: the impure function `noisy`
}
fn main() { }

//// 2011-11 2012-01 2012-07: `unchecked` lifts that
fn noisy() -> int { 1 }
pure fn quiet() -> int { unchecked { noisy() } }
fn main() { assert quiet() == 1; }

//// 2011-11 2012-01: a pure function assigns nothing
pure fn next(n: int) -> int {
    let result = n;
    result += 1; //~ ERROR effect: cannot assign
    result
}
fn main() { }

//// 2012-07: it may change its own variables, and call its arguments
pure fn total(count: int, term: fn(int) -> int) -> int {
    let mut sum = 0, n = 0;
    while n < count { sum += term(n); n += 1; }
    sum
}
fn main() { assert total(3, |n| n * n) == 5; }

//// 2012-07: it may not change what others can see
pure fn clear(cell: @mut int) {
    *cell = 0; //~ ERROR effect: not its own
}
fn main() { }

//// 2012-07: a function that it passes on counts as called
fn noisy() { }
pure fn run(act: fn()) { act(); }
pure fn quiet() {
    run(noisy); //~ ERROR effect: the impure function `noisy`
}
fn main() { }

//// 2011-11 2012-01 2012-07 2014-05: an unsafe function is called from unsafe code
unsafe fn risky() { }
fn careful() { unsafe { risky(); } }
fn main() {
    risky(); //~ ERROR effect: requires an unsafe function or block
}

//// 2011-11 2012-01 2012-07 2014-05: so is an unsafe pointer dereferenced
fn read(address: *int) {
    let _value = *address; //~ ERROR effect: dereferencing an unsafe pointer
}
fn main() { }

//// 2011-11 2012-01: an unsafe function is no value
unsafe fn risky() { }
fn main() {
    unsafe { let _alias = risky; } //~ ERROR effect: can only be called
}

//// 2014-05: an unsafe function's type keeps it unsafe
unsafe fn risky() { }
fn main() {
    let alias = risky;
    alias(); //~ ERROR effect: calling an unsafe function
}

//// 2014-05: a mutable static is unsafe even to read
static mut COUNT: int = 0;
fn main() {
    let _count = COUNT; //~ ERROR effect: the mutable static `COUNT`
}
