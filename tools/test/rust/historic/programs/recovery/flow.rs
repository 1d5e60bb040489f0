//// 2014-05: moves, loans, mutability and patterns in one function
fn take(_: ~int) {}
fn main() {
    let boxed = ~1;
    take(boxed);
    take(boxed); //~ ERROR move
    take(boxed); //~ ERROR move
    let fixed = 1;
    fixed = 2; //~ ERROR mutability
    let mut lent = 1;
    let loan = &lent;
    lent = 2; //~ ERROR borrow
    lent = 3; //~ ERROR borrow
    match *loan { 1 => () } //~ ERROR pattern: non-exhaustive
}

//// 2012-07 2014-05: a variable without a value is one error, however often it is used
fn main() {
    let empty: int;
    let a = empty; //~ ERROR initialisation
    let b = empty;
    let other: int;
    let c = other; //~ ERROR initialisation
}

//// 2014-05: each reference that lives too long is an error
fn main() {
    let (first, second): (&int, &int);
    {
        let (a, b) = (1, 2);
        first = &a; //~ ERROR lifetime: `a`
        second = &b; //~ ERROR lifetime: `b`
    }
    *first + *second;
}

//// 2014-05: a type error hides the flow errors of its own function only
fn wrong() { let _: bool = 'a'; let x = 1; x = 2; } //~ ERROR type
fn main() { let x = 1; x = 2; } //~ ERROR mutability

//// 2014-05: something unsupported after an error leaves the program rejected
fn main() {
    missing(); //~ ERROR name
    let _: f128 = 1.0;
}
