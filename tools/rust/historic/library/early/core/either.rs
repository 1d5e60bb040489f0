// Until 2012-01 the type could only be called `t`.
#[private] mod definition { enum either<T, U> { left(T), right(U) } }
import definition::{either, left, right};
export left, right;
#[cfg(since = "2012-07")] export either;

#[cfg(until = "2012-01")] type t<T, U> = either<T, U>;

fn either<T, U, V>(on_left: fn(T) -> V, on_right: fn(U) -> V, value: either<T, U>) -> V {
    alt value { left(inner) { on_left(inner) } right(inner) { on_right(inner) } }
}

fn lefts<T: copy, U>(values: ~[either<T, U>]) -> ~[T] {
    vec::chosen(values, |value| alt value { left(inner) { some(inner) } right(_) { none } })
}

fn rights<T, U: copy>(values: ~[either<T, U>]) -> ~[U] {
    vec::chosen(values, |value| alt value { left(_) { none } right(inner) { some(inner) } })
}

fn partition<T: copy, U: copy>(values: ~[either<T, U>]) -> {lefts: ~[T], rights: ~[U]} {
    {lefts: lefts(values), rights: rights(values)}
}

#[cfg(since = "2012-01")]
pure fn flip<T: copy, U: copy>(value: either<T, U>) -> either<U, T> {
    alt value { left(inner) { right(inner) } right(inner) { left(inner) } }
}

#[cfg(since = "2012-01")]
pure fn to_result<T: copy, U: copy>(value: either<T, U>) -> result::result<U, T> {
    alt value { left(inner) { result::err(inner) } right(inner) { result::ok(inner) } }
}

#[cfg(since = "2012-01")]
pure fn is_left<T, U>(value: either<T, U>) -> bool {
    alt value { left(_) { true } right(_) { false } }
}

#[cfg(since = "2012-01")]
pure fn is_right<T, U>(value: either<T, U>) -> bool { !is_left(value) }
