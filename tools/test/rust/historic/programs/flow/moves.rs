//// 2011-11 2012-01 2012-07: `<-` empties its source
fn main() {
    let first = @1;
    let second <- first;
    assert *first == *second; //~ ERROR move: use of moved value `first`
}

//// 2011-11 2012-01: an assignment fills a variable again
fn main() {
    let first = @1;
    let second <- first;
    first = @2;
    assert *first + *second == 3;
}

//// 2011-11 2012-01 2012-07: a move in a loop is seen by the next round
fn swallow(-_box: @int) { }
fn main() {
    let treat = @1;
    while true {
        swallow(treat); //~ ERROR move: use of moved value `treat`
    }
}

//// 2011-11 2012-01 2012-07: a field cannot be moved out with `<-`
fn main() {
    let pair = {left: @1, right: @2};
    let _left <- pair.left; //~ ERROR move: a part of a data structure
}

//// 2011-11 2012-01 2012-07: an argument that is passed by reference stays the caller's
fn take(&&lent: @int) {
    let _mine <- lent; //~ ERROR move: cannot move out of the argument `lent`
}
fn main() { }

//// 2012-07: a mutable reference may be emptied if it is filled again
fn renew(&slot: @int) -> int {
    let old <- slot;
    slot = @(*old + 1);
    *old
}
fn main() {
    let mut counter = @1;
    assert renew(counter) == 1 && *counter == 2;
}

//// 2012-07: a stack closure cannot empty an outer variable
fn run(act: fn()) { act(); }
fn main() {
    let treat = @1;
    do run {
        let _mine <- treat; //~ ERROR move: belongs to an enclosing function
    }
}

//// 2014-05: a move on one path is enough
fn swallow(_treat: ~int) { }
fn main() {
    let treat = ~1;
    if *treat > 5 { swallow(treat); }
    swallow(treat); //~ ERROR move: use of moved value `treat`
}

//// 2014-05: a path that returns takes its move with it
fn swallow(_treat: ~int) { }
fn main() {
    let treat = ~1;
    if *treat > 5 { swallow(treat); return; }
    swallow(treat);
}

//// 2014-05: moving one field makes the whole variable unusable
struct Pair { left: ~int, right: ~int }
fn main() {
    let pair = Pair { left: ~1, right: ~2 };
    let _left = pair.left;
    let _right = pair.right; //~ ERROR move: use of partially moved value `pair`
}

//// 2014-05: one pattern can take several parts
struct Pair { left: ~int, right: ~int }
fn main() {
    let pair = Pair { left: ~1, right: ~2 };
    let Pair { left, right } = pair;
    assert!(*left + *right == 3);
}

//// 2014-05: `_` and `ref` take nothing
fn main() {
    let held = Some(~4);
    let _ = held;
    match held { Some(ref n) => assert!(**n == 4), None => fail!() }
    match held { Some(n) => assert!(*n == 4), None => fail!() }
}

//// 2014-05: an update takes the fields that it does not name
struct Label { text: ~int, size: int }
fn main() {
    let small = Label { text: ~1, size: 1 };
    let _same_size = Label { text: ~2, ..small };
    let _large = Label { size: 9, ..small };
    let _larger = Label { size: 99, ..small }; //~ ERROR move: partially moved value `small`
}

//// 2014-05: a `proc` is used up by its call
fn main() {
    let job = proc() { };
    job();
    job(); //~ ERROR move: use of moved value `job`
}

//// 2014-05: a `proc` takes what it uses
fn main() {
    let treat = ~1;
    let _job = proc() { drop(treat); };
    drop(treat); //~ ERROR move: use of moved value `treat`
}

//// 2014-05: an arm with a guard cannot move
fn main() {
    match Some(~1) {
        Some(n) if *n > 0 => { } //~ ERROR move: has a guard
        _ => { }
    }
}

//// 2014-05: a pattern moves or borrows, not both
fn main() {
    let (_taken, ref _lent) = (~1, ~2); //~ ERROR move: by move and by reference
}
