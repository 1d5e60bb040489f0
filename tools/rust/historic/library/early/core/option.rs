#[impure(until = "2012-01", map)];

// Until 2012-01 the type could only be called `t`.
#[private] mod definition { enum option<T> { none, some(T) } }
import definition::{option, none, some};
export none, some;
#[cfg(since = "2012-07")] export option;

#[cfg(until = "2012-01")] type t<T> = option<T>;

#[private]
pure fn content<T>(held: option<T>) -> T {
    alt held { some(value) { intrinsics::duplicate(&value) } none { fail "option none" } }
}

#[cfg(until = "2011-11")] fn get<T>(held: option<T>) -> T { content(held) }
#[cfg(since = "2012-01")] pure fn get<T: copy>(held: option<T>) -> T { content(held) }

pure fn is_some<T>(held: option<T>) -> bool {
    alt held { some(_) { true } none { false } }
}

pure fn is_none<T>(held: option<T>) -> bool { !is_some(held) }

#[private]
pure fn fold<T, U>(held: option<T>, +absent: U, present: fn(T) -> U) -> U {
    alt held { some(value) { present(value) } none { absent } }
}

#[cfg(since = "2012-01")]
pure fn map<T, U: copy>(held: option<T>, f: fn(T) -> U) -> option<U> { fold(held, none, |value| some(f(value))) }

#[private]
#[cfg(until = "2011-11")]
mod november {
    fn map<T, U>(f: fn(T) -> U, held: option<T>) -> option<U> { fold(held, none, |value| some(f(value))) }
    fn from_maybe<T>(fallback: T, held: option<T>) -> T { fold(held, fallback, |value| value) }
    fn maybe<T, U>(fallback: U, f: fn(T) -> U, held: option<T>) -> U { fold(held, fallback, f) }
    fn may<T>(f: fn(T), held: option<T>) { fold(held, (), f) }
}
#[cfg(until = "2011-11")] export november::*;

#[private]
#[cfg(since = "2012-01", until = "2012-01")]
mod january {
    pure fn from_maybe<T: copy>(fallback: T, held: option<T>) -> T { fold(held, fallback, |value| value) }
    fn maybe<T, U: copy>(fallback: U, held: option<T>, f: fn(T) -> U) -> U { fold(held, fallback, f) }
    fn may<T>(held: option<T>, f: fn(T)) { fold(held, (), f) }
}
#[cfg(since = "2012-01", until = "2012-01")] export january::*;

#[private]
#[cfg(since = "2012-07")]
mod july {
    pure fn expect<T: copy>(held: option<T>, reason: str) -> T {
        alt held { some(value) { value } none { fail reason } }
    }

    pure fn chain<T, U>(held: option<T>, f: fn(T) -> option<U>) -> option<U> { fold(held, none, f) }
    pure fn get_default<T: copy>(held: option<T>, fallback: T) -> T { fold(held, fallback, |value| value) }
    pure fn map_default<T, U: copy>(held: option<T>, fallback: U, f: fn(T) -> U) -> U { fold(held, fallback, f) }
    pure fn iter<T>(held: option<T>, f: fn(T)) { fold(held, (), f) }

    pure fn unwrap<T>(-held: option<T>) -> T {
        let taken = alt held { some(value) { ptr::take(value) } none { fail "option none" } };
        intrinsics::forget(held);
        taken
    }

    impl extensions<T> for option<T> {
        pure fn chain<U>(f: fn(T) -> option<U>) -> option<U> { chain(self, f) }
        pure fn map_default<U: copy>(fallback: U, f: fn(T) -> U) -> U { map_default(self, fallback, f) }
        pure fn iter(f: fn(T)) { iter(self, f) }
        pure fn is_none() -> bool { is_none(self) }
        pure fn is_some() -> bool { is_some(self) }
        pure fn map<U: copy>(f: fn(T) -> U) -> option<U> { map(self, f) }
    }

    impl extensions<T: copy> for option<T> {
        pure fn get() -> T { get(self) }
        pure fn get_default(fallback: T) -> T { get_default(self, fallback) }
        pure fn expect(reason: str) -> T { expect(self, reason) }
    }
}
#[cfg(since = "2012-07")] export july::*;
