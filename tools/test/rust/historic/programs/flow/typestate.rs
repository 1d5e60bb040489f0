//// 2011-11 2012-01 2012-07: `check`, `claim` and `if check` each prove a constraint
pure fn nonzero(n: int) -> bool { n != 0 }
fn share(total: int, parts: int) : nonzero(parts) -> int { total / parts }
fn main() {
    let two = 2, three = 3, four = 4;
    check nonzero(two);
    claim (nonzero(three));
    assert share(12, two) + share(12, three) == 10;
    if check nonzero(four) { assert share(12, four) == 3; }
}

//// 2011-11 2012-01 2012-07: `if check` proves nothing in its other branch
pure fn nonzero(n: int) -> bool { n != 0 }
fn share(total: int, parts: int) : nonzero(parts) -> int { total / parts }
fn main() {
    let parts = 2;
    if check nonzero(parts) { } else {
        share(12, parts); //~ ERROR typestate: `nonzero(parts)` is not known to hold
    }
}

//// 2011-11 2012-01 2012-07: a function may rely on its own constraints, also for a copy
pure fn below(a: int, b: int) -> bool { a < b }
fn gap(a: int, b: int) : below(a, b) -> int { b - a }
fn twice(low: int, high: int) : below(low, high) -> int {
    let top = high;
    gap(low, high) + gap(low, top)
}
fn main() {
    check below(1, 4);
    assert twice(1, 4) == 6;
}

//// 2011-11 2012-01: a swap exchanges what is known
pure fn below(a: int, b: int) -> bool { a < b }
fn gap(a: int, b: int) : below(a, b) -> int { b - a }
fn main() {
    let left = 1, right = 4;
    check below(left, right);
    left <-> right;
    gap(right, left);
    gap(left, right); //~ ERROR typestate: `below(left, right)`
}

//// 2011-11 2012-01: an assignment later in a loop undoes a check before it
pure fn nonzero(n: int) -> bool { n != 0 }
fn share(total: int, parts: int) : nonzero(parts) -> int { total / parts }
fn main() {
    let parts = 2;
    check nonzero(parts);
    while true {
        share(12, parts); //~ ERROR typestate: `nonzero(parts)`
        parts -= 1;
    }
}

//// 2011-11 2012-01 2012-07: a predicate is pure
fn nonzero(n: int) -> bool { n != 0 }
fn main() {
    check nonzero(1); //~ ERROR typestate: cannot be a predicate
}

//// 2011-11 2012-01 2012-07: its arguments are variables or literals
pure fn nonzero(n: int) -> bool { n != 0 }
fn main() {
    check nonzero(1 + 1); //~ ERROR typestate: a local variable or a literal
}
