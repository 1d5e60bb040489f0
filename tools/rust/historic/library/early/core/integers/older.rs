// Loaded into the module of each integer type up to 2012-01.

#[private] #[path = "../operators.rs"] mod operators;
export operators::*;

fn range(start: T, end: T, visit: fn(T)) {
    let mut number = start;
    while number < end {
        visit(number);
        number += 1;
    }
}
