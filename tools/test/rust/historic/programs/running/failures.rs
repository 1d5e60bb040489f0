//// 2014-05: a failure in the library points at the call
fn main() {
    let missing: Option<int> = None;
    missing.unwrap(); //~ FAILS `None`
}

//// 2014-05: that holds after the library has called back into the program
fn main() {
    let numbers = Vec::from_fn(2, |n| {
        n.to_str().len()
    });
    let index = numbers.iter().fold(0, |sum, n| sum + *n);
    numbers.get(index); //~ FAILS the len is 2 but the index is 2
}

//// 2014-05: division by zero
fn main() { let zero = 0; 1 % zero; } //~ FAILS attempted remainder with a divisor of zero

//// 2012-07: division by zero
fn main() { let zero = 0; log(error, 1 / zero); } //~ FAILS divide by zero

//// 2011-11 2012-01: a negative index is out of bounds
fn main() { let v = [1]; assert v[-1] == 1; } //~ FAILS bounds check

//// 2011-11 2012-01 2012-07: an assertion shows its text
fn main() { assert 1 + 1 == 3; } //~ FAILS Assertion 1 + 1 == 3 failed

//// 2011-11 2012-01: no arm matches
fn main() { alt 2 { 1 {} } } //~ FAILS non-exhaustive match failure

//// 2012-01: `check` runs its predicate and `claim` does not
pure fn positive(n: int) -> bool { n > 0 }
fn main() {
    let n = 0;
    claim positive(n);
    check positive(n); //~ FAILS Predicate positive(n) failed
}
