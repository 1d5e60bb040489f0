//// 2012-07: a result may point into an argument
type span = {low: int, high: int};
fn high(range: &a.span) -> &a.int { &range.high }
fn main() {
    let range = {low: 1, high: 4};
    io::println(#fmt["%d", *high(&range)]); //> 4
}

//// 2012-07: a pointer to a local cannot be returned
fn fresh(_seed: &int) -> &int {
    let count = 1;
    ret &count; //~ ERROR lifetime: valid only for the function's body
}
fn main() {}

//// 2012-07: an automatic borrow ends with its call
fn same(value: &int) -> &int { value }
fn main() {
    let boxed = @1;
    let inside = same(boxed); //~ ERROR lifetime: valid only for a call
}

//// 2012-07: `blk` names the block in which it is written
fn main() {
    let level = 1;
    let mut outer: &blk.int = &level;
    if level > 0 {
        let inner: &blk.int = &level;
        outer = inner; //~ ERROR lifetime: valid only for a block
    }
}

//// 2012-07: a loan covers its whole block, also what comes before it
fn main() {
    let mut level = 1;
    level = 2; //~ ERROR borrow: cannot assign to `level`, because it is borrowed as immutable
    let gauge = &level;
}

//// 2012-07: mutable pointers may alias, and a const one allows changes
fn main() {
    let mut level = 1;
    let first = &mut level, second = &mut level, gauge = &const level;
    *first += 1;
    *second += 1;
    io::println(#fmt["%d", *gauge]); //> 3
}

//// 2012-07: a box cannot be lent as immutable while a mutable pointer could replace it
fn show(_value: &int) {}
fn main() {
    let mut boxed = ~1;
    let dial = &mut boxed;
    show(boxed); //~ ERROR borrow: cannot borrow `boxed` as immutable, because it is borrowed as mutable
}

//// 2012-07: a binding keeps the variant that it points into
fn main() {
    let mut slot = some(1);
    alt slot {
      some(held) { slot = none; } //~ ERROR borrow: cannot assign to `slot`
      none { slot = some(0); }
    }
}

//// 2012-07: a lent value cannot be moved
fn main() {
    let boxed = ~1;
    let gauge = &boxed;
    let taken <- boxed; //~ ERROR borrow: cannot move out of `boxed`
}

//// 2012-07: pure code may borrow from a mutable box
pure fn read(value: &int) -> int { *value }
fn main() {
    let shared = @mut ~7;
    let seen = read(*shared);
    io::println(#fmt["%d", seen]); //> 7
}

//// 2012-07: impure code may not
fn read(value: &int) -> int { *value }
fn main() {
    let shared = @mut ~7;
    read(*shared); //~ ERROR borrow: can be borrowed only by pure code
}

//// 2012-07: a managed box is kept alive for a borrow of its contents
fn hold(value: &int, change: fn()) -> int { change(); *value }
fn main() {
    let holder = @{mut boxed: @7};
    let seen = do hold(holder.boxed) || { holder.boxed = @8; };
    io::println(#fmt["%d", seen]); //> 7
}

//// 2012-07: a region that only a function type names is chosen at each of its calls
fn twice(choose: fn(value: &item.int) -> &item.int) -> int {
    let first = 1, second = 2;
    *choose(&first) + *choose(&second)
}
fn main() { io::println(#fmt["%d", twice(|value| value)]); } //> 3

//// 2012-07: a type's region argument cannot be shortened
enum cursor/& { at(&int) }
fn narrow(wide: cursor/&static, _limit: &brief.int) -> cursor/&brief {
    ret wide; //~ ERROR lifetime
}
fn main() {}

//// 2012-07: a closure whose parameter is inferred to be a slice takes any slice
fn starts_with(bytes: &[u8], first: u8) -> bool { bytes[0] == first }
fn probe(test: fn@(bytes: &[u8]) -> bool) -> bool { test(~[7u8]) }
fn main() {
    let is_seven = |bytes| starts_with(bytes, 7u8);
    assert probe(is_seven);
}

//// 2012-07: a closure that initializes a variable must name its regions as the variable's type does
fn main() {
    let same: fn@(x: &r.int) = fn@(x: &r.int) {};
    let other: fn@(x: &int) = fn@(x: &r.int) {}; //~ ERROR lifetime: `&r` where `&` is expected
}

//// 2012-07: a parameter of function type is passed on only under the same names of regions
fn inner(visit: fn(x: &int)) {}
fn outer(visit: fn(x: &a.int)) {
    inner(|x| visit(x));
    inner(visit); //~ ERROR lifetime: `&a` where `&` is expected
}
fn main() {}
