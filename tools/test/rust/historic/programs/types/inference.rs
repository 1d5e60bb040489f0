//// 2011-11 2012-01 2012-07 2014-05: a variable has the type of its first value
fn main() {
    let flag = true;
    let count: int = flag; //~ ERROR type: expected `int`, found `bool`
}

//// 2011-11 2012-01: a literal without a suffix is an int
fn main() {
    let count: uint = 1; //~ ERROR type: expected `uint`, found `int`
}

//// 2012-07 2014-05: a literal without a suffix takes its type from a later use
fn wrap(byte: u8) -> u8 { byte + 200 }
fn main() {
    let start = 100;
    if wrap(start) != 44 { loop {} }
}

//// 2012-07 2014-05: a literal has only one type
fn narrow(_value: u8) {}
fn wide(_value: u32) {}
fn main() {
    let value = 1;
    narrow(value);
    wide(value); //~ ERROR type: expected `u32`, found `u8`
}

//// 2012-01: int is i64
fn main() {
    let wide: i64 = 7;
    assert wide == 7i64;
}

//// 2011-11 2012-07 2014-05: int is not i64
fn main() {
    let plain: int = 7;
    let wide: i64 = plain; //~ ERROR type: expected `i64`, found `int`
}

//// 2011-11 2012-01 2012-07: a type that nothing decides
fn main() {
    let nothing = []; //~ ERROR type: cannot determine a type for `nothing`
}

//// 2014-05: a type that nothing decides
fn main() {
    let nothing = None; //~ ERROR type: cannot determine a type for `nothing`
}

//// 2014-05: a field is taken from a type that is known by then
struct Point { x: int }
fn main() {
    let get = |point| point.x; //~ ERROR type: must be known
    get(Point { x: 1 });
}

//// 2014-05: looking for an impl settles the literals that it is about
fn main() {
    let letters = ['a', 'b'];
    for position in range(0, 2) {
        letters[position]; //~ ERROR type: expected `uint`, found `int`
    }
}

//// 2014-05: a result type chooses the impl
trait Origin { fn origin() -> Self; }
impl Origin for int { fn origin() -> int { 10 } }
impl Origin for char { fn origin() -> char { 'o' } }
fn main() {
    let number: int = Origin::origin();
    let letter: char = Origin::origin();
    println!("{} {}", number, letter); //> 10 o
}

//// 2014-05: a hole in a written type is inferred
fn main() {
    let mut squares: Vec<_> = range(1u, 4).map(|n| n * n).collect();
    squares.push(16u);
    println!("{}", squares); //> [1, 4, 9, 16]
}

//// 2014-05: an impl is looked up only for a type that has no hole left
fn main() {
    let squares: Vec<_> = range(1u, 4).map(|n| n * n).collect(); //~ ERROR trait: `Vec<_>` is not known
    println!("{}", squares);
}

//// 2014-05: a type cannot contain itself
fn main() {
    let mut nest;
    nest = ~nest; //~ ERROR type: mismatched types
}

//// 2011-11 2012-01 2012-07: what never finishes fits any type
fn pick(first: bool) -> int { if first { 1 } else { fail "second" } }
fn main() { assert pick(true) == 1; }

//// 2011-11 2012-01 2012-07: the else branch is blamed
fn main() {
    let mixed = if true { 1u }
        else { "one" }; //~ ERROR type: expected `uint`, found `str`
}

//// 2014-05: the whole match is blamed
fn main() {
    let mixed = match true { //~ ERROR type: expected `uint`, found `&'static str`
        true => 1u,
        false => "one"
    };
}

//// 2011-11 2012-01 2012-07 2014-05: a function without a result gives no value
fn double(n: int) {
    n * 2 //~ ERROR type: expected `()`, found `int`
}
fn main() {}

//// 2011-11 2012-01 2012-07 2014-05: too many type arguments
fn ignore<T>(_value: T) {}
fn main() {
    ignore::<int, int>(1); //~ ERROR type: takes 1 type argument, but has 2
}

//// 2011-11 2012-01 2012-07 2014-05: too few arguments
fn add(a: int, b: int) -> int { a + b }
fn main() {
    add(1); //~ ERROR type: takes 2 arguments, but is given 1
}

//// 2014-05: what never finishes tells nothing about a type
fn ignore<T>(_value: T) {}
fn main() {
    ignore(fail!()); //~ ERROR type: cannot determine a type
}

//// 2012-01 2012-07: an if that never finishes fits any type
fn never() -> int { let n: int = if true { fail "early" } else { fail "late" }; n } //~ FAILS early
fn main() { never(); }

//// 2012-07: literals widen a type parameter, but a declared variable pins it
fn pair<T>(_first: T, _second: T) {}
fn main() {
    pair(@mut 1, @2);
    let cell: @mut int = @mut 1;
    pair(cell, @2); //~ ERROR type: expected `@mut int`
}

//// 2012-07: a closure at the end of a block learns nothing from the block's place
fn adder() -> fn@(int) -> int {
    |n| n + 1 //~ ERROR type: must be known
}
fn main() {}

//// 2012-01 2012-07: a literal with a suffix has to fit
fn main() {
    let _least = -128i8, _most = 255u8;
    let _more = 256u8; //~ ERROR type: literal out of range for its type `u8`
}

//// 2014-05: the literals of a match agree on having an unsigned suffix
fn main() {
    match 3u { 1 => { } 2..5 => { } _ => { } }
    match 3u {
        1 => { } //~ ERROR type: mismatched types between arms
        3u => { }
        _ => { }
    }
}

//// 2011-11 2012-01: a variable may hold nothing but a value that never comes
fn leave() -> uint {
    let _never = (1u == (ret 7u));
}
fn main() { assert leave() == 7u; }

//// 2012-07: later it needed an annotation
fn main() {
    let never = fail; //~ ERROR type: cannot determine a type for `never`
}

//// 2011-11 2012-01: adding to a `const` vector gives the type of what is added
fn terminated(bytes: [const u8]) -> [u8] { ret bytes + [0u8]; }
fn main() { assert terminated([1u8]) == [1u8, 0u8]; }

//// 2012-01 2012-07: making a variant needs the interfaces that its enum asks for
iface shape {}
enum framed<T: shape> { frame(T) }
fn main() {
    frame(1u); //~ ERROR trait: shape
}

//// 2014-05: an operation that is never reached fits any type
fn ignore(_: int) {}
fn through_call() -> int { ignore(return 1) }
fn through_tuple() -> int { (0, return 2) }
fn through_assignment(mut count: int) -> int { count = return 3 }
fn through_loop() -> int { while (return 4) {} }
fn main() { println!("{}", through_call() + through_tuple() + through_assignment(0) + through_loop()); } //> 10

//// 2014-05: a repeated element that never comes needs no type
fn leave() -> int { [return 7, ..2]; }
fn main() {
    println!("{}", leave()); //> 7
}
