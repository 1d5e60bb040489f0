//// 2011-11 2012-01 2012-07: an export list hides the rest
mod shop {
    export price;
    fn price() -> int { cost() + 1 }
    fn cost() -> int { 2 }
}
fn main() {
    assert shop::price() == 3;
    shop::cost(); //~ ERROR name: cost
}

//// 2011-11 2012-01 2012-07: a module sees what is around it, and imports can rename
import double = outer::inner::twice;
const base: int = 4;
mod outer {
    mod inner { fn twice() -> int { base * 2 } }
}
fn main() { assert double() == 8; }

//// 2011-11 2012-01 2012-07: types, values and modules have names of their own
type shape = int;
mod shape { fn shape() -> shape { 1 } }
fn main() {
    let shape: shape = shape::shape();
    assert shape == 1;
}

//// 2011-11 2012-01 2012-07: two globs may not offer the name that is used
import a::*;
import b::*;
mod a { fn f() {} }
mod b { fn f() {} }
fn main() {
    f(); //~ ERROR name: several modules
}

//// 2012-01 2012-07: an impl works only where it is imported
mod extras {
    impl doubling for int { fn double() -> int { self * 2 } }
}
fn with_import() -> int {
    import extras::doubling;
    2.double()
}
fn main() {
    2.double(); //~ ERROR type: double
}

//// 2011-11 2012-01 2012-07 2014-05: a named function cannot reach an outer local
fn main() {
    let x = 1;
    fn inner() -> int { x } //~ ERROR name: `x`
}

//// 2011-11 2012-01 2012-07 2014-05: an item is defined once
fn twice() {}
fn twice() {} //~ ERROR name: duplicate definition
fn main() {}

//// 2011-11 2012-01 2012-07: a function exports the glob-imported type of its name too
import makers::point;
mod shapes { type point = {x: int}; }
mod makers {
    import shapes::*;
    fn point(x: int) -> point { ret {x: x}; }
}
fn main() {
    let origin: point = point(0);
    assert origin.x == 0;
}
