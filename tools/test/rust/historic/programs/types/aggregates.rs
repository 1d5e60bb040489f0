//// 2011-11 2012-01 2012-07: the order of a record's fields matters
fn main() {
    let point: {x: int, y: int} = {y: 1, x: 2}; //~ ERROR type: mismatched types
}

//// 2011-11 2012-01 2012-07: an update names only the record's fields
fn main() {
    let point = {x: 1, y: 2};
    assert {y: 5 with point}.x == 1;
    let deep = {z: 3 with point}; //~ ERROR type: has no field `z`
}

//// 2011-11 2012-01 2012-07: a record pattern names all fields
fn main() {
    let {x, _} = {x: 1, y: 2};
    let {y} = {x: 1, y: 2}; //~ ERROR type: does not mention the field `x`
}

//// 2014-05: a struct literal gives every field
struct Point { x: int, y: int, z: int }
fn main() {
    Point { y: 1 }; //~ ERROR type: missing the fields `x`, `z`
}

//// 2014-05: and each only once
struct Point { x: int }
fn main() {
    Point { x: 1, x: 2 }; //~ ERROR type: more than once
}

//// 2014-05: a variant pattern has all the variant's fields
enum Shape { Line(int, int) }
fn main() {
    let Line(start) = Line(1, 2); //~ ERROR type: has 1 field, but `Line` has 2 fields
}

//// 2014-05: a pattern does not look through a reference
fn main() {
    match &Some(1) {
        Some(_) => {} //~ ERROR type: found a pattern for `Option`
        _ => {}
    }
}

//// 2014-05: the rest of a vector is a slice
fn sum(values: &[int]) -> int { match values { [] => 0, [first, ..rest] => first + sum(rest) } }
fn main() {
    println!("{}", sum([1, 2, 3])); //> 6
}

//// 2014-05: alternatives bind the same types
enum Value { Number(int), Letter(char) }
fn main() {
    match Number(1) { Number(v) | Letter(v) => {} } //~ ERROR type: expected `int`, found `char`
}

//// 2011-11 2012-01 2012-07: a range runs upwards
fn main() {
    alt 3 { 5 to 1 { } _ { } } //~ ERROR pattern: lower bound
}

//// 2014-05: the rest of a vector can be taken by reference
fn main() {
    match &[1, 2, 3] {
        [_, ..ref rest] => { let slice: &[int] = *rest; println!("{}", slice) } //> [2, 3]
        [] => {}
    }
}

//// 2012-07: only a type that is declared with a region can be given one
enum cursor/& { at(&int) }
enum mood { calm }
fn peek(_place: cursor/&) { }
fn sense(_state: mood/&) { } //~ ERROR lifetime: takes no lifetime
fn main() { }
