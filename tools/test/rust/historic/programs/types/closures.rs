//// 2011-11 2012-01 2012-07: a function's modes are part of its type
fn apply<T>(value: T, action: fn@(T)) { action(value); }
fn by_value(_n: int) {}
fn main() {
    apply(1, by_value); //~ ERROR type: mismatched types
}

//// 2012-01: a block takes its modes and its kind from the parameter
fn keep<T: copy>(value: T, make: fn@(T) -> T) -> T { make(value) }
fn main() {
    let step = 2;
    assert keep(1, {|n| n + step }) == 3;
}

//// 2011-11: a block is no lambda
fn keep(_action: fn@()) {}
fn main() {
    keep({|| }); //~ ERROR type: expected `fn@()`, found `block()`
}

//// 2011-11 2012-01: bind leaves the open parameters
fn between(low: int, value: int, high: int) -> bool { low <= value && value <= high }
fn main() {
    let is_digit = bind between(0, _, 9);
    assert is_digit(4);
    is_digit(4, 5); //~ ERROR type: takes 1 argument, but is given 2
}

//// 2012-07: a closure that nothing expects is boxed
fn counter(start: int) -> fn@() -> int {
    let next = || start + 1;
    next
}
fn main() { assert counter(4)() == 5; }

//// 2012-07: for needs a function that can be stopped
fn twice(action: fn(int)) { action(0); action(1); }
fn main() {
    for twice |_round| { } //~ ERROR type: the body of a `for` gives `bool`
}

//// 2012-07: ret passes through nested for bodies
fn find(grid: ~[~[int]], wanted: int) -> bool {
    for grid.each |row| {
        for row.each |cell| { if cell == wanted { ret true; } }
    }
    false
}
fn main() {
    assert find(~[~[1], ~[2, 3]], 3);
    assert !find(~[~[1]], 3);
}

//// 2012-07: ret cannot leave the body of a do
fn run(action: fn()) { action(); }
fn main() {
    do run { ret; } //~ ERROR control: cannot be left with `ret`
}

//// 2014-05: return leaves only the closure
fn main() {
    let clamp = |n: int| -> int { if n > 9 { return 9; } n };
    println!("{}", clamp(12)); //> 9
}

//// 2014-05: break cannot leave a closure
fn main() {
    loop {
        let stop = || { break; }; //~ ERROR control: cannot leave a closure
    }
}

//// 2011-11 2012-01 2012-07 2014-05: break needs a loop
fn main() {
    break; //~ ERROR control: outside of any loop
}

//// 2014-05: a function stands for a closure or a proc
fn three() -> int { 3 }
fn call(action: || -> int) -> int { action() }
fn call_once(action: proc() -> int) -> int { action() }
fn main() {
    println!("{}", call(three) + call_once(three)); //> 6
}

//// 2014-05: a closure is no proc
fn call_once(action: proc()) { action() }
fn main() {
    call_once(|| ()); //~ ERROR type: expected `proc()`, found `||`
}

//// 2014-05: a closure's parameters are counted first
fn call(action: |int|) { action(1) }
fn main() {
    call(|a, b| a + b); //~ ERROR type: a closure with 2 parameters
}

//// 2012-07: a variable is captured once
fn main() {
    let n = 1;
    let get = fn@(copy n, copy n) -> int { n }; //~ ERROR type: captured more than once
}

//// 2014-05: a function in a variable is no closure
fn three() -> int { 3 }
fn main() {
    let pointer = three;
    let closure: || -> int = pointer; //~ ERROR type: named directly
}

//// 2011-11 2012-01: a native function stands for a closure only through `bind`
#[nolink] native mod libc { fn labs(number: int) -> int; }
fn apply(f: fn@(int) -> int) -> int { ret f(-2); }
fn main() {
    apply(bind libc::labs(_));
    apply(libc::labs); //~ ERROR type: mismatched types
}

//// 2014-05: the arm of a match does not tell a closure its parameters
fn by_if() -> proc(int) -> int { if true { proc(n) n + 1 } else { proc(n) n } }
fn by_match() -> proc(int) -> int {
    match () { () => proc(n) n + 1 } //~ ERROR type: must be known
}
fn main() {}

//// 2012-01: bars make a boxed closure as an argument or after `ret`, and nowhere else
fn keep(step: fn@(int) -> int) -> fn@() { ret {|| step(1); }; }
fn main() {
    keep({|n| n});
    let step: fn@(int) -> int = {|n| n}; //~ ERROR type: mismatched types
}
