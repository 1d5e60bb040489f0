#[impure(until = "2011-11", head, tail, append)];

enum list<T> { cons(T, @list<T>), nil }

// The functions took a list itself until 2012-01, and a box with one after that.
#[private] #[cfg(until = "2012-01")] type handle<T> = list<T>;
#[private] #[cfg(until = "2012-01")] pure fn handle<T: copy>(boxed: @list<T>) -> handle<T> { *boxed }
#[private] #[cfg(until = "2012-01")] pure fn boxed<T>(given: handle<T>) -> @list<T> { @intrinsics::duplicate(&given) }
#[private] #[cfg(since = "2012-07")] type handle<T> = @list<T>;
#[private] #[cfg(since = "2012-07")] pure fn handle<T: copy>(boxed: @list<T>) -> handle<T> { boxed }
#[private] #[cfg(since = "2012-07")] pure fn boxed<T>(given: handle<T>) -> @list<T> { given }

#[private]
pure fn walk<T>(items: handle<T>, visit: fn(T) -> bool) {
    let mut rest = boxed(items);
    loop {
        rest = alt *rest { cons(item, next) if visit(item) { next } _ { ret; } };
    }
}

#[private]
pure fn to_vec<T: copy>(items: handle<T>) -> ~[T] {
    let mut result = ~[];
    visit_all(items, |item| intrinsics::vec_push(&mut result, item));
    result
}

#[private]
pure fn prepended<T: copy>(front: &[const T], back: @list<T>) -> handle<T> {
    handle(vec::folded_backwards(front, back, |item, rest| @cons(item, rest)))
}

fn from_vec<T: copy>(v: core::elements_formerly<T>) -> handle<T> { prepended(v, @nil) }
pure fn append<T: copy>(front: handle<T>, back: handle<T>) -> handle<T> { prepended(to_vec(front), boxed(back)) }
fn has<T: copy>(items: handle<T>, wanted: T) -> bool { vec::occurrences(to_vec(items), wanted) > 0u }
#[cfg(until = "2011-11")] fn iter<T: copy>(items: handle<T>, visit: fn(T)) { visit_all(items, visit); }
#[cfg(since = "2012-01")] fn iter<T>(items: handle<T>, visit: fn(T)) { visit_all(items, visit); }
#[cfg(until = "2011-11")] fn len<T: copy>(items: handle<T>) -> uint { length(items) }
#[cfg(since = "2012-01")] fn len<T>(items: handle<T>) -> uint { length(items) }

#[private] fn visit_all<T>(items: handle<T>, visit: fn(T)) { walk(items, |item| { visit(item); true }); }

#[private]
fn length<T>(items: handle<T>) -> uint {
    let mut count = 0u;
    visit_all(items, |_item| count += 1u);
    count
}

#[cfg(since = "2012-01")]
pure fn is_empty<T: copy>(items: handle<T>) -> bool { alt *boxed(items) { nil { true } _ { false } } }

#[cfg(since = "2012-01")]
pure fn is_not_empty<T: copy>(items: handle<T>) -> bool { !is_empty(items) }

#[private]
pure fn parts<T: copy>(items: handle<T>) -> {first: T, rest: handle<T>} {
    alt *boxed(items) { cons(first, rest) { {first: first, rest: handle(rest)} } nil { fail "list empty" } }
}

#[private]
#[cfg(since = "2012-01", until = "2012-01")]
mod checked {
    pure fn head<T: copy>(items: list<T>) : is_not_empty(items) -> T { parts(items).first }
    pure fn tail<T: copy>(items: list<T>) : is_not_empty(items) -> list<T> { parts(items).rest }
}
#[cfg(since = "2012-01", until = "2012-01")] export checked::*;

// Every edition but 2012-01 checked for the empty list at run time.
#[cfg(until = "2011-11")] pure fn head<T: copy>(items: list<T>) -> T { parts(items).first }
#[cfg(until = "2011-11")] pure fn tail<T: copy>(items: list<T>) -> list<T> { parts(items).rest }
#[cfg(since = "2012-07")] pure fn head<T: copy>(items: @list<T>) -> T { parts(items).first }
#[cfg(since = "2012-07")] pure fn tail<T: copy>(items: @list<T>) -> @list<T> { parts(items).rest }

#[private]
fn folded<T: copy, U>(start: T, items: handle<U>, step: fn(T, U) -> T) -> T {
    let mut total = start;
    visit_all(items, |item| total = step(total, item));
    total
}

#[private]
fn first_answer<T, U: copy>(items: handle<T>, ask: fn(T) -> option<U>) -> option<U> {
    let mut answer = none;
    do walk(items) |item| {
        answer = ask(item);
        option::is_none(answer)
    }
    answer
}

#[cfg(until = "2011-11")]
fn foldl<T: copy, U: copy>(items: list<U>, start: T, step: fn(T, U) -> T) -> T { folded(start, items, step) }

#[cfg(since = "2012-01", until = "2012-01")]
fn foldl<T: copy, U>(items: list<U>, start: T, step: fn(T, U) -> T) -> T { folded(start, items, step) }

#[cfg(until = "2012-01")]
fn find<T: copy, U: copy>(items: list<T>, ask: fn(T) -> option<U>) -> option<U> { first_answer(items, ask) }

#[cfg(since = "2012-07")]
fn foldl<T: copy, U>(start: T, items: @list<U>, step: fn(T, U) -> T) -> T { folded(start, items, step) }

#[cfg(since = "2012-07")]
fn find<T: copy>(items: @list<T>, is_wanted: fn(T) -> bool) -> option<T> {
    first_answer(items, |item| if is_wanted(item) { some(item) } else { none })
}

#[cfg(since = "2012-07")] fn each<T>(items: @list<T>, visit: fn(T) -> bool) { walk(items, visit); }
#[cfg(since = "2012-07")] fn push<T: copy>(&items: list<T>, item: T) { items = cons(item, @items); }
