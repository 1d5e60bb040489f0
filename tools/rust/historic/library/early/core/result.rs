#[impure(until = "2011-11", success, failure)];
#[impure(until = "2012-01", get, get_err)];

// Until 2012-01 the type could only be called `t`.
#[private] mod definition { enum result<T, E> { ok(T), err(E) } }
import definition::{result, ok, err};
export ok, err;
#[cfg(since = "2012-07")] export result;

#[cfg(until = "2012-01")] type t<T, E> = result<T, E>;

#[private]
pure fn fold<T, E, U>(outcome: result<T, E>, on_ok: fn(T) -> U, on_err: fn(E) -> U) -> U {
    alt outcome { ok(value) { on_ok(value) } err(fault) { on_err(fault) } }
}

#[cfg(until = "2011-11")] fn get<T, E>(outcome: result<T, E>) -> T { value_of(outcome) }
#[cfg(until = "2011-11")] fn get_err<T, E>(outcome: result<T, E>) -> E { fault_of(outcome) }
#[cfg(since = "2012-01")] pure fn get<T: copy, E>(outcome: result<T, E>) -> T { value_of(outcome) }
#[cfg(since = "2012-01")] pure fn get_err<T, E: copy>(outcome: result<T, E>) -> E { fault_of(outcome) }

#[private]
pure fn value_of<T, E>(outcome: result<T, E>) -> T {
    alt outcome {
        ok(value) { intrinsics::duplicate(&value) }
        err(fault) { fail "get called on error result" + detail_of(fault) }
    }
}

#[private] #[cfg(until = "2012-01")] pure fn detail_of<E>(_fault: E) -> str { "" }
#[private] #[cfg(since = "2012-07")] pure fn detail_of<E>(fault: E) -> str { ": " + intrinsics::repr(&fault) }

#[private]
pure fn fault_of<T, E>(outcome: result<T, E>) -> E {
    alt outcome { ok(_) { fail "get_error called on ok result" } err(fault) { intrinsics::duplicate(&fault) } }
}

fn chain<T, U: copy, E: copy>(outcome: result<T, E>, next: fn(T) -> result<U, E>) -> result<U, E> {
    fold(outcome, next, |fault| err(fault))
}

#[cfg(since = "2012-01")]
pure fn to_either<E: copy, T: copy>(outcome: result<T, E>) -> either::either<E, T> {
    fold(outcome, |value| either::right(value), |fault| either::left(fault))
}

#[cfg(until = "2012-01")]
pure fn success<T, E>(outcome: result<T, E>) -> bool { fold(outcome, |_value| true, |_fault| false) }

#[cfg(until = "2012-01")]
pure fn failure<T, E>(outcome: result<T, E>) -> bool { !success(outcome) }

#[private]
#[cfg(since = "2012-07")]
mod july {
    pure fn is_ok<T, E>(outcome: result<T, E>) -> bool { fold(outcome, |_value| true, |_fault| false) }
    pure fn is_err<T, E>(outcome: result<T, E>) -> bool { !is_ok(outcome) }
    fn iter<T, E>(outcome: result<T, E>, f: fn(T)) { fold(outcome, f, |_fault| ()) }
    fn iter_err<T, E>(outcome: result<T, E>, f: fn(E)) { fold(outcome, |_value| (), f) }

    fn chain_err<T: copy, F: copy, E: copy>(outcome: result<T, E>, next: fn(E) -> result<T, F>) -> result<T, F> {
        fold(outcome, |value| ok(value), next)
    }

    fn map<T, E: copy, U: copy>(outcome: result<T, E>, f: fn(T) -> U) -> result<U, E> {
        fold(outcome, |value| ok(f(value)), |fault| err(fault))
    }

    fn map_err<T: copy, E, F: copy>(outcome: result<T, E>, f: fn(E) -> F) -> result<T, F> {
        fold(outcome, |value| ok(value), |fault| err(f(fault)))
    }

    #[private]
    fn gather<T: copy, E: copy>(count: uint, attempt: fn(uint) -> result<T, E>) -> result<~[T], E> {
        let mut values = ~[];
        for uint::range(0u, count) |index| {
            alt attempt(index) { ok(value) { vec_push(&mut values, value); } err(fault) { ret err(fault); } }
        }
        ok(values)
    }

    fn map_vec<T, E: copy, U: copy>(inputs: ~[T], f: fn(T) -> result<U, E>) -> result<~[U], E> {
        gather(vec::len(inputs), |index| f(inputs[index]))
    }

    fn map_opt<T, E: copy, U: copy>(input: option<T>, f: fn(T) -> result<U, E>) -> result<option<U>, E> {
        option::fold(input, ok(none), |held| map(f(held), |value| some(value)))
    }

    fn map_vec2<S, T, E: copy, U: copy>(lefts: ~[S], rights: ~[T], f: fn(S, T) -> result<U, E>)
        : vec::same_length(lefts, rights) -> result<~[U], E> {
        gather(vec::len(lefts), |index| f(lefts[index], rights[index]))
    }

    fn iter_vec2<S, T, E: copy>(lefts: ~[S], rights: ~[T], f: fn(S, T) -> result<(), E>)
        : vec::same_length(lefts, rights) -> result<(), E> {
        map(map_vec2(lefts, rights, f), |_units| ())
    }

    fn unwrap<T, E>(-outcome: result<T, E>) -> T {
        let taken = alt outcome { ok(value) { ptr::take(value) } err(_) { fail "error result" } };
        intrinsics::forget(outcome);
        taken
    }

    impl extensions<T, E> for result<T, E> {
        fn is_ok() -> bool { is_ok(self) }
        fn is_err() -> bool { is_err(self) }
        fn iter(f: fn(T)) { iter(self, f) }
        fn iter_err(f: fn(E)) { iter_err(self, f) }
    }

    impl extensions<T: copy, E> for result<T, E> {
        fn get() -> T { get(self) }
        fn map_err<F: copy>(f: fn(E) -> F) -> result<T, F> { map_err(self, f) }
    }

    impl extensions<T, E: copy> for result<T, E> {
        fn get_err() -> E { get_err(self) }
        fn map<U: copy>(f: fn(T) -> U) -> result<U, E> { map(self, f) }
    }

    impl extensions<T: copy, E: copy> for result<T, E> {
        fn chain<U: copy>(next: fn(T) -> result<U, E>) -> result<U, E> { chain(self, next) }
        fn chain_err<F: copy>(next: fn(E) -> result<T, F>) -> result<T, F> { chain_err(self, next) }
    }
}
#[cfg(since = "2012-07")] export july::*;
