iface base_iter<T> {
    fn each(visit: fn(T) -> bool);
    fn size_hint() -> option<uint>;
}

fn repeat(times: uint, body: fn() -> bool) { uint::range(0u, times, |_done| body()); }

fn eachi<T, I: base_iter<T>>(items: I, visit: fn(uint, T) -> bool) {
    let mut seen = 0u;
    do items.each |item| {
        seen += 1u;
        visit(seen - 1u, item)
    }
}

fn position<T, I: base_iter<T>>(items: I, is_wanted: fn(T) -> bool) -> option<uint> {
    let mut found = none;
    do eachi(items) |index, item| {
        if is_wanted(item) { found = some(index); }
        option::is_none(found)
    }
    found
}

fn any<T, I: base_iter<T>>(items: I, holds: fn(T) -> bool) -> bool { option::is_some(position(items, holds)) }
fn all<T, I: base_iter<T>>(items: I, holds: fn(T) -> bool) -> bool { !any(items, |item| !holds(item)) }
fn contains<T, I: base_iter<T>>(items: I, wanted: T) -> bool { any(items, |item| item == wanted) }

fn foldl<T, U, I: base_iter<T>>(items: I, +start: U, step: fn(U, T) -> U) -> U {
    let mut total <- start;
    for items.each |item| { total = step(total, item); }
    total
}

fn count<T, I: base_iter<T>>(items: I, wanted: T) -> uint {
    foldl(items, 0u, |total, item| if item == wanted { total + 1u } else { total })
}

fn map_to_vec<T: copy, U, I: base_iter<T>>(items: I, f: fn(T) -> U) -> ~[U] {
    let mut result = ~[];
    for items.each |item| { vec_push(&mut result, f(item)); }
    result
}

fn to_vec<T: copy, I: base_iter<T>>(items: I) -> ~[T] { map_to_vec(items, fn&(item: T) -> T { item }) }
fn filter_to_vec<T: copy, I: base_iter<T>>(items: I, keeps: fn(T) -> bool) -> ~[T] { vec::kept(to_vec(items), keeps) }

fn flat_map_to_vec<T: copy, U: copy, I: base_iter<T>, J: base_iter<U>>(items: I, f: fn(T) -> J) -> ~[U] {
    vec::flattened(to_vec::<T, I>(items), |item| to_vec(f(item)))
}

fn min<T: copy, I: base_iter<T>>(items: I) -> T { best(items, "min", |held, rival| held < rival) }
fn max<T: copy, I: base_iter<T>>(items: I) -> T { best(items, "max", |held, rival| held > rival) }

#[private]
fn best<T: copy, I: base_iter<T>>(items: I, caller: str, beats: fn(T, T) -> bool) -> T {
    let candidates = to_vec::<T, I>(items);
    if vec::is_empty(candidates) { fail caller + " called on empty iterator"; }
    vec::folded(candidates[0], candidates, |held, rival| if beats(held, rival) { held } else { rival })
}
