// From 2012-01 on, a closure is the last argument, so that it can trail the call.

#[impure(until = "2012-01", map, map2, filter, foldl, foldr, any, any2, all, all2, find, iteri, riteri)];

pure fn map<T, U>(v: frozen<T>, f: fn(T) -> U) -> ~[U] { mapped(v, f) }

pure fn map2<T: copy, U: copy, V>(left: frozen<T>, right: frozen<U>, f: fn(T, U) -> V) -> ~[V] {
    paired(left, right, f)
}

pure fn filter<T: copy>(v: frozen<T>, keeps: fn(T) -> bool) -> ~[T] { kept(v, keeps) }

pure fn foldl<T: copy, U>(start: T, v: elements_formerly<U>, step: fn(T, U) -> T) -> T { folded(start, v, step) }

pure fn foldr<T, U: copy>(v: elements_formerly<T>, start: U, step: fn(T, U) -> U) -> U {
    folded_backwards(v, start, step)
}

pure fn find<T: copy>(v: frozen<T>, is_wanted: fn(T) -> bool) -> option<T> { element_at(v, index_where(v, is_wanted)) }
pure fn any<T>(v: frozen<T>, holds: fn(T) -> bool) -> bool { option::is_some(index_where(v, holds)) }
pure fn all<T>(v: frozen<T>, holds: fn(T) -> bool) -> bool { !any(v, |element| !holds(element)) }

pure fn any2<T, U>(left: frozen<T>, right: frozen<U>, holds: fn(T, U) -> bool) -> bool {
    let count = if len(left) < len(right) { len(left) } else { len(right) };
    option::is_some(first_index(0u, count, |index| holds(left[index], right[index])))
}

pure fn all2<T, U>(left: frozen<T>, right: frozen<U>, holds: fn(T, U) -> bool) -> bool {
    same_length(left, right) && !any2(left, right, |one, other| !holds(one, other))
}

pure fn iteri<T>(v: elements_formerly<T>, visit: fn(uint, T)) { for_indices(len(v), |index| visit(index, v[index])); }
pure fn riteri<T>(v: elements_formerly<T>, visit: fn(uint, T)) { backwards(v, visit); }

#[cfg(until = "2012-01")] fn push<T: copy>(&v: ~[T], value: T) { vec_push(&mut v, value); }
#[cfg(since = "2012-07")] fn push<T>(&v: ~[const T], +value: T) { vec_push(editable(v), value); }
