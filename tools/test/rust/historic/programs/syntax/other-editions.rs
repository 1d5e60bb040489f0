//// 2012-01 2012-07 2014-05: `tag`
tag light { red; green; } //~ ERROR syntax: `tag` is spelled `enum` from 2012-01 on
fn main() {}

//// 2011-11: `enum`
fn main() {
    enum light { red, green } //~ ERROR syntax: `enum` is spelled `tag` in 2011-11
}

//// 2014-05: `alt`
fn main() {
    alt 1 { _ { } } //~ ERROR syntax: `alt` is spelled `match` from 2014-05 on
}

//// 2011-11 2012-01 2012-07: `match`
fn main() {
    let n = match 1 { _ => 2 }; //~ ERROR syntax: `match` is spelled `alt` up to 2012-07
}

//// 2014-05: `ret`
fn one() -> int { ret 1; } //~ ERROR syntax: `ret` is spelled `return` from 2014-05 on
fn main() {}

//// 2012-01 2012-07: `when`
fn main() {
    alt 1 { n when n > 0 { } } //~ ERROR syntax: `when` is spelled `if` from 2012-01 on
}

//// 2012-01 2012-07: `lambda`
fn main() {
    let double = lambda(n: int) -> int { n * 2 }; //~ ERROR syntax: `lambda` is spelled `fn@` from 2012-01 to 2012-07
}

//// 2011-11 2012-01: `let mut`
fn main() {
    let mut n = 1; //~ ERROR syntax: `let mut` is spelled `let` up to 2012-01
}

//// 2012-07: `mutable`
type cell = {mutable value: int}; //~ ERROR syntax: `mutable` is spelled `mut` from 2012-07 on
fn main() {}

//// 2012-07: `for` with `in`
fn main() {
    for n in ~[1] { } //~ ERROR syntax: is spelled `for v.each |x|` in 2012-07
}

//// 2011-11 2012-01: `loop`
fn main() {
    loop { break; } //~ ERROR syntax: `loop` is spelled `while true` up to 2012-01
}

//// 2012-07 2014-05: the conditional operator
fn main() {
    let n = true ? 1 : 2; //~ ERROR syntax: `a ? b : c` is spelled `if a { b } else { c }` from 2012-07 on
}

//// 2011-11 2012-01 2012-07: a macro with `!`
fn main() {
    println!("hello"); //~ ERROR syntax: `name!(…)` is spelled `#name(…)` up to 2012-07
}

//// 2014-05: a macro with `#`
fn main() {
    let text = #fmt("%d", 1); //~ ERROR syntax: `#name(…)` is spelled `name!(…)` from 2014-05 on
}

//// 2014-05: a macro with `#` that opens a statement
fn main() {
    #debug("here"); //~ ERROR syntax: `#name(…)` is spelled `name!(…)` from 2014-05 on
}

//// 2014-05: `import`
import std::mem; //~ ERROR syntax: `import` is spelled `use` from 2014-05 on
fn main() {}

//// 2011-11 2012-01 2012-07: `use` with a path
use std::io; //~ ERROR syntax: `use` is spelled `import` up to 2012-07
fn main() {}

//// 2012-07: `struct`
struct point { x: int } //~ ERROR syntax: `struct` is spelled `class` in 2012-07
fn main() {}

//// 2012-01 2012-07 2014-05: `obj`
obj counter() { } //~ ERROR syntax: `obj` exists only in 2011-11
fn main() {}

//// 2012-07: a dot after a variant
fn main() {
    alt some(1) { none. { } some(_) { } } //~ ERROR syntax: `none.` is spelled `none` from 2012-01 on
}

//// 2012-01 2012-07: `log` without a level
fn main() {
    log "here"; //~ ERROR syntax: `log x` is spelled `log(level, x)`
}

//// 2012-07: a lifetime with an apostrophe
fn first(pair: &'a int) { } //~ ERROR syntax: `&'r T` is spelled `&r.T` in 2012-07
fn main() {}

//// 2014-05: an ordinary slip is not blamed on an edition
fn main() {
    let tag = 1
    let n = tag; //~ ERROR syntax: expected `;`, found `let`
}
