#[lacks(capacity)];

fn reserve_at_least<T>(&v: ~[const T], count: uint) { reserve(v, count); }
pure fn from_fn<T>(count: uint, make: init_op<T>) -> ~[T] { built(count, make) }
pure fn from_elem<T: copy>(count: uint, value: T) -> ~[T] { built(count, |_index| value) }

fn pop<T>(&v: ~[const T]) -> T { take_last(v) }
fn shift<T>(&v: ~[T]) -> T { take_first(v) }
fn grow<T: copy>(&v: ~[const T], count: uint, value: T) { extend(v, count, |_index| value); }
fn grow_fn<T>(&v: ~[const T], count: uint, make: init_op<T>) { extend(v, count, make); }

pure fn head<T: copy>(v: &[const T]) -> T { v[0] }
pure fn tail<T: copy>(v: &[const T]) -> ~[T] { tailn(v, 1u) }
pure fn tailn<T: copy>(v: &[const T], skipped: uint) -> ~[T] { slice(v, skipped, len(v)) }
pure fn last_opt<T: copy>(v: &[const T]) -> option<T> { if is_empty(v) { none } else { some(last(v)) } }

pure fn last<T: copy>(v: &[const T]) -> T {
    if is_empty(v) { fail "last_unsafe: empty vector"; }
    v[len(v) - 1u]
}

pure fn view<T: copy>(v: &[const T], start: uint, end: uint) -> &a.[T] {
    assert start <= end;
    assert end <= len(v);
    intrinsics::subslice(transmute(v), start, end)
}

fn split<T: copy>(v: &[T], is_separator: fn(T) -> bool) -> ~[~[T]] { splitn(v, len(v), is_separator) }
fn rsplit<T: copy>(v: &[T], is_separator: fn(T) -> bool) -> ~[~[T]] { rsplitn(v, len(v), is_separator) }

fn splitn<T: copy>(v: &[T], most_cuts: uint, is_separator: fn(T) -> bool) -> ~[~[T]] {
    let mut parts = ~[], start = 0u;
    for eachi(v) |index, element| {
        if len(parts) == most_cuts { break; }
        if is_separator(element) {
            push(parts, slice(v, start, index));
            start = index + 1u;
        }
    }
    if is_not_empty(v) { push(parts, tailn(v, start)); }
    parts
}

fn rsplitn<T: copy>(v: &[T], most_cuts: uint, is_separator: fn(T) -> bool) -> ~[~[T]] {
    reversed(mapped(splitn(reversed(v), most_cuts, is_separator), |part| reversed(part)))
}

fn unshift<T>(&v: ~[T], +value: T) { intrinsics::vec_insert(&mut v, 0u, value); }
fn push_all<T: copy>(&v: ~[const T], more: &[const T]) { grow_fn(v, len(more), |index| more[index]); }
fn push_all_move<T>(&v: ~[const T], -more: ~[const T]) { intrinsics::vec_append(editable(v), transmute(more)); }

pure fn append<T: copy>(+v: ~[T], more: &[const T]) -> ~[T] {
    let mut result <- v;
    push_all(result, more);
    result
}

pure fn append_one<T>(+v: ~[T], +value: T) -> ~[T] {
    let mut result <- v;
    push(result, value);
    result
}

pure fn mapi<T, U>(v: &[T], f: fn(uint, T) -> U) -> ~[U] { built(len(v), |index| f(index, v[index])) }
pure fn filter_map<T, U: copy>(v: &[T], choose: fn(T) -> option<U>) -> ~[U] { chosen(v, choose) }
pure fn flat_map<T, U>(v: &[T], f: fn(T) -> ~[U]) -> ~[U] { flattened(v, f) }
pure fn concat<T: copy>(parts: &[~[T]]) -> ~[T] { flattened(parts, |part| part) }

pure fn connect<T: copy>(parts: &[~[T]], separator: T) -> ~[T] {
    concat(mapi(parts, |index, part| if index == 0u { part } else { ~[separator] + part }))
}

pure fn zip<T: copy, U: copy>(left: &[const T], right: &[const U]) -> ~[(T, U)] {
    paired(left, right, |one, other| (one, other))
}

pure fn windowed<T: copy>(width: uint, v: &[T]) -> ~[~[T]] {
    assert 1u <= width;
    built(if width > len(v) { 0u } else { len(v) + 1u - width }, |start| slice(v, start, start + width))
}

pure fn alli<T>(v: &[T], holds: fn(uint, T) -> bool) -> bool {
    option::is_none(first_index(0u, len(v), |index| !holds(index, v[index])))
}

pure fn contains<T>(v: &[T], wanted: T) -> bool { any(v, |element| element == wanted) }
pure fn count<T>(v: &[T], wanted: T) -> uint { occurrences(v, wanted) }
pure fn position<T>(v: &[T], is_wanted: fn(T) -> bool) -> option<uint> { index_where(v, is_wanted) }
pure fn position_elem<T>(v: &[T], wanted: T) -> option<uint> { index_where(v, |element| element == wanted) }
pure fn rposition<T>(v: &[T], is_wanted: fn(T) -> bool) -> option<uint> { rposition_between(v, 0u, len(v), is_wanted) }
pure fn rfind<T: copy>(v: &[T], is_wanted: fn(T) -> bool) -> option<T> { element_at(v, rposition(v, is_wanted)) }

pure fn position_between<T>(v: &[T], start: uint, end: uint, is_wanted: fn(T) -> bool) -> option<uint> {
    assert start <= end;
    assert end <= len(v);
    first_index(start, end, |index| is_wanted(v[index]))
}

pure fn rposition_between<T>(v: &[T], start: uint, end: uint, is_wanted: fn(T) -> bool) -> option<uint> {
    assert start <= end;
    assert end <= len(v);
    option::map(first_index(0u, end - start, |back| is_wanted(v[end - 1u - back])), |back| end - 1u - back)
}

pure fn find_between<T: copy>(v: &[T], start: uint, end: uint, is_wanted: fn(T) -> bool) -> option<T> {
    element_at(v, position_between(v, start, end, is_wanted))
}

pure fn rfind_between<T: copy>(v: &[T], start: uint, end: uint, is_wanted: fn(T) -> bool) -> option<T> {
    element_at(v, rposition_between(v, start, end, is_wanted))
}

pure fn each<T>(v: &[const T], visit: fn(T) -> bool) {
    let mut index = 0u;
    let count = len(v);
    while index < count && visit(v[index]) { index += 1u; }
}

pure fn eachi<T>(v: &[const T], visit: fn(uint, T) -> bool) {
    first_index(0u, len(v), |index| !visit(index, v[index]));
}

fn iter2<T, U>(v1: &[T], v2: &[U], visit: fn(T, U)) {
    assert len(v1) == len(v2);
    iteri(v1, |index, one| visit(one, v2[index]));
}

pure fn iter_between<T>(v: &[T], start: uint, end: uint, visit: fn(T)) {
    position_between(v, start, end, |element| { visit(element); false });
}

fn as_buf<T, U>(v: &[T], f: fn(*T) -> U) -> U { f(start_of(v)) }
fn as_mut_buf<T, U>(v: &[mut T], f: fn(*mut T) -> U) -> U { f(transmute(start_of(v))) }
pure fn unpack_slice<T, U>(v: &[const T], f: fn(*T, uint) -> U) -> U { f(start_of(v), len(v)) }
pure fn unpack_const_slice<T, U>(v: &[const T], f: fn(*const T, uint) -> U) -> U { f(start_of(v), len(v)) }
