//// 2014-05: closures that only read can share a variable
fn main() {
    let mut total = 1;
    {
        let twice = || total * 2;
        let thrice = || total * 3;
        println!("{}", twice() + thrice()); //> 5
    }
    total = 0;
}

//// 2014-05: a closure that writes has the variable to itself
fn main() {
    let mut total = 0;
    let add = |amount: int| total += amount;
    let read = || total; //~ ERROR borrow: already borrowed as mutable by a closure
}

//// 2014-05: so does one whose inner closure writes
fn main() {
    let mut total = 0;
    let outer = || { let inner = || total = 1; inner() };
    let gauge = &total; //~ ERROR borrow: already borrowed as mutable by a closure
}

//// 2014-05: a closure cannot change an immutable variable
fn main() {
    let total = 0;
    let reset = || { //~ ERROR mutability: cannot change `total` in this closure
        total = 1;
    };
}

//// 2014-05: a closure writes through an `&mut` in an immutable variable
fn bump(counter: &mut int) {
    let step = || *counter += 1;
    step();
    step();
}
fn main() {
    let mut count = 0;
    bump(&mut count);
    println!("{}", count); //> 2
}

//// 2014-05: but only one closure at a time
fn bump(counter: &mut int) {
    let up = || *counter += 1;
    let down = || *counter -= 1; //~ ERROR borrow: sole access to `counter`
}
fn main() {}

//// 2014-05: a closure behind an `&` cannot be called
fn run(action: &||) {
    (*action)(); //~ ERROR mutability: cannot call `*action`
}
fn main() {}

//// 2014-05: a stack closure cannot be returned
fn adder<'a>(amount: &'a int) -> |int|: 'a -> int {
    |value| value + *amount //~ ERROR lifetime: this closure is needed for `'a`
}
fn main() {}

//// 2014-05: one that captures nothing can
fn doubler() -> |int|: 'static -> int { |value| value * 2 }
fn main() { println!("{}", doubler()(4)); } //> 8

//// 2014-05: a closure's argument cannot be kept beyond the call
fn lend(visit: |&int|) { visit(&1) }
fn main() {
    let mut kept = None; //~ ERROR lifetime: valid only for one call of the closure
    lend(|value| kept = Some(value));
}

//// 2014-05: a closure with a typed parameter takes any lifetime
fn main() {
    let read = |value: &int| *value;
    let mut total = 0;
    for round in range(1, 3) { total += read(&round); }
    println!("{}", total); //> 3
}

//// 2014-05: a function for one lifetime does not serve for all
fn only_static(_: &'static int) {}
fn main() {
    let any: fn(&int) = only_static; //~ ERROR lifetime: must work for any lifetime
}

//// 2014-05: a stack closure cannot give away what it captures
fn main() {
    let boxed = ~1;
    let take = || drop(boxed); //~ ERROR move: the closure only borrows `boxed`
}

//// 2014-05: what a proc captures is immutable
fn main() {
    let mut count = 0;
    let job = proc() count += 1; //~ ERROR mutability: captured by value
}

//// 2014-05: a task cannot capture a reference
fn main() {
    let local = 1;
    let pointer = &local;
    spawn(proc() {
        println!("{}", *pointer); //~ ERROR lifetime: needs a value that is `Send`
    });
}

//// 2014-05: what fills a hole in a closure's parameter type may be any one lifetime
fn main() {
    let text = "kept".to_owned();
    let mut kept = "";
    Some(text.as_slice()).map(|word: _| kept = word);
    Some(Some(kept)).map(|word: Option<_>| kept = word.unwrap());
    println!("{}", kept); //> kept
}
