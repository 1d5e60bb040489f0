//// 2011-11 2012-01 2012-07: every path needs a value
fn sign(n: int) -> int { //~ ERROR control: not all control paths return a value
    if n < 0 { ret -1; }
    if n >= 0 { ret 1; };
}
fn main() { }

//// 2014-05: a semicolon throws the value away
fn double(n: int) -> int { //~ ERROR control: not all control paths return a value
    n * 2;
}
fn main() { }

//// 2011-11 2012-01 2012-07: a call that never returns ends a path
fn give_up() -> ! { fail; }
fn positive(n: int) -> int {
    if n > 0 { ret n; }
    give_up();
}
fn main() { assert positive(3) == 3; }

//// 2011-11 2012-01 2012-07: `!` allows no way out
fn give_up(really: bool) -> ! { //~ ERROR control: some control paths may return
    if really { fail; };
}
fn main() { }

//// 2014-05: a loop without `break` has no end
fn first_power_over(floor: int) -> int {
    let mut power = 1;
    loop {
        if power > floor { return power; }
        power *= 2;
    };
}
fn main() { assert!(first_power_over(20) == 32); }
