//// 2011-11 2012-01: a resource cannot be copied
resource lock(_id: int) { }
fn main() {
    let held <- lock(1);
    let again = held; //~ ERROR kind: copying a noncopyable value
    assert *held == *again;
}

//// 2011-11 2012-01: its last use moves it, and it is released once
resource lock(releases: @mutable int) { *releases += 1; }
fn pass_on(releases: @mutable int) {
    let held <- lock(releases);
    let _again = held;
}
fn main() {
    let releases = @mutable 0;
    pass_on(releases);
    assert *releases == 1;
}

//// 2011-11 2012-01: a use in a loop is not the last
resource lock(_id: int) { }
fn main() {
    let held <- lock(1);
    while true {
        let _again = held; //~ ERROR kind: copying a noncopyable value
    }
}

//// 2011-11 2012-01: a variable that a binding refers into is still needed
fn length(+text: (str, int)) -> int { let (_, n) = text; n }
fn main() {
    let entry = ("apple", 5);
    alt entry {
        (word, _) {
            assert length(entry) == 5;
            assert word == "apple";
        }
    }
}

//// 2011-11 2012-01 2012-07: so is one that an earlier argument refers to
fn same(&&left: str, +right: str) -> bool { left == right }
fn main() {
    let word = "pear";
    assert same(word, word);
}

//// 2012-01 2012-07: a type parameter needs the kind `copy` to be copied
fn itself<T>(value: T) -> T {
    value //~ ERROR kind: copying a noncopyable value
}
fn main() { }

//// 2011-11: a function's tail is not checked
fn itself<T>(value: T) -> T { value }
fn main() { assert itself(4) == 4; }

//// 2011-11 2012-01: a record update copies the other fields
resource lock(_id: int) { }
fn main() {
    let door = {latch: lock(1), width: 2};
    let _wider = {width: 3 with door}; //~ ERROR kind: copying a noncopyable value
}

//// 2012-01 2012-07: a unique closure holds only what can be sent
fn main() {
    let shared = @1;
    let _job = fn~() -> int { *shared }; //~ ERROR kind: not a sendable value
}

//// 2012-07: a boxed closure takes a mutable variable only by a clause
fn main() {
    let mut count = 1;
    let asked = fn@(copy count) -> int { count };
    let _unasked = fn@() -> int { count }; //~ ERROR kind: cannot be captured implicitly
    asked();
}

//// 2012-07: a closure takes a noncopyable value at its last use
class lock {
    let id: int;
    new(id: int) { self.id = id; }
    drop { }
}
fn main() {
    let held = lock(3);
    let peek = fn@() -> int { held.id };
    assert peek() == 3;
}

//// 2012-01 2012-07: a stack closure cannot be stored
fn keep(act: fn()) {
    let _kept = act; //~ ERROR kind: a stack closure can only be called
}
fn main() { }

//// 2011-11 2012-01: a generic function is no value
fn ignore<T>(_value: T) { }
fn main() {
    let _bound = bind ignore::<int>(_);
    let _plain = ignore::<int>; //~ ERROR type: can only be called or bound
}

//// 2014-05: a repeated element has to be copyable
fn main() {
    let _one = [~1, ..1];
    let _two = [~1, ..2]; //~ ERROR kind: noncopyable
}

//// 2014-05: a closure's bounds apply to what it holds
fn later(_job: proc():Send) { }
fn pass<T>(value: T) {
    later(proc() { drop(value); }); //~ ERROR kind: must satisfy `Send`
}
fn main() { }
