//// 2012-07: a missing variant is named
enum light { red, amber, green }
fn main() {
    alt red { //~ ERROR pattern: `amber` not covered
        red | green { }
    }
}

//// 2012-07: `alt check` need not be exhaustive
fn main() { alt check 3 { 3 { } } }

//// 2011-11 2012-01: nor need any `alt` before that
fn main() { alt 3 { 3 { } } }

//// 2014-05: a missing combination is spelled out
fn main() {
    match (Some(true), 1) { //~ ERROR pattern: `(Some(false), _)` not covered
        (Some(true), _) => { }
        (None, _) => { }
    }
}

//// 2014-05: a guard covers nothing
fn main() {
    match true { //~ ERROR pattern: `false` not covered
        true => { }
        false if true => { }
    }
}

//// 2014-05: ranges never cover a number type
fn main() {
    match 1u8 { //~ ERROR pattern: some values of `u8`
        0..255 => { }
    }
}

//// 2014-05: vector patterns cover lengths
fn size(items: &[int]) -> int {
    match items { [] => 0, [_] => 1, [_, .., _] => 2 }
}
fn gap(items: &[int]) -> int {
    match items { [] => 0, [_, _, ..] => 2 } //~ ERROR pattern: `[_]` not covered
}
fn main() { }

//// 2014-05: an enum without variants needs no arm
enum Never { }
fn absurd(value: Never) -> int { match value { } }
fn main() { }

//// 2011-11 2012-01 2012-07: a value within an earlier range is unreachable
fn main() {
    alt 5 {
        1 to 9 { }
        5 { } //~ ERROR pattern: unreachable pattern
        _ { }
    }
}

//// 2011-11 2012-01 2012-07: ranges may overlap
fn main() { alt 5 { 1 to 6 { } 4 to 9 { fail; } _ { fail; } } }

//// 2011-11 2012-01: several arms together hide nothing
fn main() { alt true { true { } false { } _ { } } }

//// 2012-07: several arms together can hide another
fn main() {
    alt true {
        true { }
        false { }
        _ { } //~ ERROR pattern: unreachable pattern
    }
}

//// 2014-05: a misspelt variant is a variable that takes everything
enum Light { Red, Green }
fn main() {
    match Red {
        Gren => { }
        Red => { } //~ ERROR pattern: unreachable pattern
    }
}

//// 2014-05: a parameter's pattern cannot fail
fn inside(Some(n): Option<int>) -> int { n } //~ ERROR pattern: refutable pattern in function argument
fn main() { }

//// 2014-05: a lone variant cannot fail
enum Meters { Meters(int) }
fn main() {
    let Meters(length) = Meters(3);
    assert!(length == 3);
}

//// 2011-11 2012-01 2012-07: a box pattern around a wildcard takes every box
fn main() {
    alt (@1, 2) {
        (@_, 2) { }
        (_, 2) { } //~ ERROR pattern: unreachable pattern
        _ { }
    }
}

//// 2014-05: a pattern of the wrong length for an array is allowed, and never matches
fn main() {
    match [1, 2] { [_] | [_, _, _, ..] => println!("never"), [left, right] => println!("{}", left + right) } //> 3
}

//// 2014-05: a vector pattern with `..` is unreachable only once every length is covered
fn main() {
    match [1, 2].as_slice() {
        [_, ..] => {}
        [_, _, ..] => {}
        [] => {}
        [_, _, _, ..] => {} //~ ERROR pattern: unreachable
    }
}

//// 2012-07: an `alt` needs an arm even for an enum without variants
enum nothing {}
fn absurd(value: nothing) {
    alt value { } //~ ERROR pattern: non-exhaustive
}
fn main() {}
