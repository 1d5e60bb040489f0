//// 2014-05: a generic function cannot call itself at ever larger types
fn nest<T>(depth: int, value: T) { //~ ERROR type: recursion limit while instantiating `nest`
    if depth > 0 { nest(depth - 1, Some(value)); }
}
fn main() { nest(2, 1); }

//// 2012-07: nor at types that double
fn nest<T: copy>(depth: int, value: T) { //~ ERROR type: recursion limit
    if depth > 0 { nest(depth - 1, (value, value)); }
}
fn main() { nest(2, 1); }

//// 2014-05: nor by way of a trait
trait Nest { fn nest(self, depth: int); }
impl<T> Nest for Option<T> {
    fn nest(self, depth: int) { if depth > 0 { again(Some(self), depth - 1); } } //~ ERROR type: recursion limit
}
fn again<N: Nest>(value: N, depth: int) { value.nest(depth); }
fn main() { Some(1).nest(2); }

//// 2014-05: a function that nothing uses is never instantiated
fn nest<T>(value: T) { nest(Some(value)); }
fn main() { }

//// 2014-05: a few other types are fine
fn flip<A, B>(turns: int, a: A, b: B) -> int { if turns == 0 { 0 } else { 1 + flip(turns - 1, b, a) } }
fn main() { assert!(flip(3, 1, 'x') == 3); }

//// 2012-01: one copy of the code serves all types
fn nest<T: copy>(depth: int, value: T) -> int { if depth == 0 { 0 } else { 1 + nest(depth - 1, (depth, value)) } }
fn main() { assert nest(3, 1) == 3; }
