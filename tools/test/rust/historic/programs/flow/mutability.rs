//// 2011-11 2012-01: a field is mutable only if it says so
fn main() {
    let point = {mutable x: 1, y: 2};
    point.x = 5;
    point.y = 5; //~ ERROR mutability: the immutable field `y`
}

//// 2012-07: the fields of a mutable variable are mutable
fn main() {
    let mut line = {from: {x: 1}};
    line.from.x = 5;
    assert line.from.x == 5;
}

//// 2012-07: mutability stops at a box
fn main() {
    let mut line = {from: @{x: 1}};
    line.from.x = 5; //~ ERROR mutability: the immutable field `x`
}

//// 2011-11 2012-01 2012-07: an immutable box stays as it is
fn main() {
    let shared = @1;
    *shared = 2; //~ ERROR mutability: an immutable box
}

//// 2011-11 2012-01: a vector is mutable only if it says so
fn main() {
    let open = [mutable 1];
    let closed = [1];
    open[0] = 2;
    closed[0] = 2; //~ ERROR mutability: an immutable vector
}

//// 2011-11 2012-01 2012-07: an argument is written only through `&`
fn reset(&kept: int, dropped: int) {
    kept = 0;
    dropped = 0; //~ ERROR mutability: the argument `dropped`
}
fn main() { }

//// 2011-11 2012-01: an argument that is a copy is the function's own
fn next(+n: int) -> int { n += 1; n }
fn main() { assert next(1) == 2; }

//// 2012-07: not even a copy can be assigned to
fn next(+n: int) -> int {
    n += 1; //~ ERROR mutability: the argument `n`
    n
}
fn main() { }

//// 2012-07: passing by mutable reference needs a mutable variable
fn reset(&n: int) { n = 0; }
fn main() {
    let fixed = 1;
    reset(fixed); //~ ERROR mutability: mutable reference to the immutable variable `fixed`
}

//// 2011-11 2012-01 2012-07: a binding of something immutable cannot be assigned to
fn main() {
    alt (1, 2) {
        (first, _) { first = 3; } //~ ERROR mutability: the binding `first`
    }
}

//// 2011-11 2012-01 2012-07: a constant stays as it is
const limit: int = 3;
fn main() {
    limit = 4; //~ ERROR mutability: the constant `limit`
}

//// 2012-01: a stack closure cannot write to the copy that a closure around it has
fn run(act: fn()) { act(); }
fn main() {
    let count = 0;
    let outer = fn@() {
        run({|| count = 1; }); //~ ERROR mutability: only a copy
    };
    outer();
}

//// 2011-11: an object's field is mutable only if it says so
obj tally(mutable count: int, step: int) {
    fn bump() { count += step; }
    fn hurry() { step += 1; } //~ ERROR mutability: the immutable object field `step`
}
fn main() { }

//// 2011-11: a variant without fields can be passed by mutable reference
tag mood { calm; cross; }
fn annoy(&state: mood) { state = cross; }
fn main() { annoy(calm); assert calm != cross; }
