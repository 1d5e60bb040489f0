// Vectors. The private functions here are the loops that each edition's own spelling calls.

#[lacks(until = "2012-01", rusti, rustrt)];
#[impure(until = "2012-01", init, slice, unzip, reversed, iter, riter, permute)];

#[private] #[cfg(since = "2012-07")] mod july;
#[private] #[cfg(since = "2012-07")] mod methods;
#[private] #[cfg(since = "2012-01")] mod closure_last;
#[private] #[cfg(until = "2012-01")] mod older;
#[private] #[cfg(since = "2012-01", until = "2012-01")] mod january;
#[private] #[cfg(until = "2011-11")] mod november;

#[cfg(since = "2012-07")] export july::*;
#[cfg(since = "2012-07")] export methods::*;
#[cfg(since = "2012-01")] export closure_last::*;
#[cfg(until = "2012-01")] export older::*;
#[cfg(since = "2012-01", until = "2012-01")] export january::*;
#[cfg(until = "2011-11")] export november::*;

type init_op<T> = fn(uint) -> T;

pure fn len<T>(v: elements<T>) -> uint { length_of(&v) }
pure fn is_empty<T>(v: elements<T>) -> bool { len(v) == 0u }
pure fn is_not_empty<T>(v: elements<T>) -> bool { len(v) > 0u }
pure fn same_length<T, U>(left: elements_lately<T>, right: elements_lately<U>) -> bool { len(left) == len(right) }

fn reserve<T>(&_v: ~[const T], count: uint) { intrinsics::check_allocation(count); }

#[cfg(until = "2011-11")] fn to_mut<T: copy>(v: ~[T]) -> ~[mut T] { thawed(copy v) }
#[cfg(until = "2011-11")] fn from_mut<T: copy>(v: ~[mut T]) -> ~[T] { transmute(copy v) }
#[cfg(since = "2012-01")] fn to_mut<T>(+v: ~[T]) -> ~[mut T] { thawed(v) }
#[cfg(since = "2012-01")] fn from_mut<T>(+v: ~[mut T]) -> ~[T] { transmute(v) }
#[private] fn thawed<T>(+v: ~[T]) -> ~[mut T] { transmute(v) }

pure fn slice<T: copy>(v: elements<T>, start: uint, end: uint) -> ~[T] {
    assert start <= end;
    assert end <= len(v);
    built(end - start, |index| v[start + index])
}

pure fn init<T: copy>(v: elements<T>) -> ~[T] {
    assert len(v) != 0u;
    slice(v, 0u, len(v) - 1u)
}

pure fn reversed<T: copy>(v: elements<T>) -> ~[T] { built(len(v), |index| v[len(v) - 1u - index]) }

#[private]
fn take_last<T>(&v: ~[const T]) -> T {
    assert length_of(&v) > 0u;
    intrinsics::vec_pop(editable(v))
}

#[private]
fn take_first<T>(&v: ~[const T]) -> T {
    assert length_of(&v) > 0u;
    intrinsics::vec_remove(editable(v), 0u)
}

#[private]
fn extend<T>(&v: ~[const T], count: uint, make: init_op<T>) {
    let added = built(count, make);
    intrinsics::vec_append(editable(v), added);
}

fn grow_set<T: copy>(&v: ~[mut T], index: uint, filler: T, value: T) {
    let count = length_of(&v);
    if index >= count { extend(v, index + 1u - count, |_index| filler); }
    v[index] = value;
}

fn swap<T>(&&v: ~[mut T], left: uint, right: uint) { v[left] <-> v[right]; }

fn reverse<T>(v: ~[mut T]) {
    let count = length_of(&v);
    for_indices(count / 2u, |index| swap(v, index, count - 1u - index));
}

pure fn unzip<T: copy, U: copy>(pairs: frozen<(T, U)>) -> (~[T], ~[U]) {
    (mapped(pairs, |pair| alt pair { (left, _) { left } }), mapped(pairs, |pair| alt pair { (_, right) { right } }))
}

pure fn iter<T>(v: elements_formerly<T>, visit: fn(T)) { for_indices(len(v), |index| visit(v[index])); }
pure fn riter<T>(v: elements_formerly<T>, visit: fn(T)) { backwards(v, |_index, element| visit(element)); }

pure fn permute<T: copy>(v: elements_formerly<T>, visit: fn(~[T])) { permute_after(~[], slice(v, 0u, len(v)), visit); }

#[private]
pure fn permute_after<T: copy>(settled: ~[T], open: ~[T], visit: fn(~[T])) {
    if is_empty(open) { visit(settled); }
    do for_indices(len(open)) |index| {
        permute_after(settled + ~[open[index]], slice(open, 0u, index) + slice(open, index + 1u, len(open)), visit);
    }
}

#[private]
pure fn editable<T>(&v: ~[const T]) -> &mut ~[T] { transmute(&mut v) }

#[private]
pure fn for_indices(count: uint, visit: fn(uint)) {
    let mut index = 0u;
    while index < count {
        visit(index);
        index += 1u;
    }
}

#[private]
pure fn backwards<T>(v: &[const T], visit: fn(uint, T)) {
    let count = length_of(&v);
    for_indices(count, |done| visit(count - 1u - done, v[count - 1u - done]));
}

#[private]
pure fn first_index(start: uint, end: uint, is_wanted: fn(uint) -> bool) -> option<uint> {
    let mut index = start;
    while index < end {
        if is_wanted(index) { ret some(index); }
        index += 1u;
    }
    none
}

#[private]
pure fn built<T>(count: uint, make: fn(uint) -> T) -> ~[T] {
    let mut result = ~[];
    intrinsics::vec_make_room(&mut result, count);
    for_indices(count, |index| intrinsics::vec_put(&mut result, index, make(index)));
    result
}

#[private]
pure fn mapped<T, U>(v: &[const T], f: fn(T) -> U) -> ~[U] { built(length_of(&v), |index| f(v[index])) }

#[private]
pure fn paired<T, U, V>(left: &[const T], right: &[const U], f: fn(T, U) -> V) -> ~[V] {
    if length_of(&left) != length_of(&right) { fail "the vectors differ in length"; }
    built(length_of(&left), |index| f(left[index], right[index]))
}

#[private]
pure fn chosen<T, U: copy>(v: &[const T], choose: fn(T) -> option<U>) -> ~[U] {
    let mut result = ~[];
    do for_indices(length_of(&v)) |index| {
        alt choose(v[index]) { some(value) { vec_push(&mut result, value); } none {} }
    }
    result
}

#[private]
pure fn kept<T: copy>(v: &[const T], keeps: fn(T) -> bool) -> ~[T] {
    chosen(v, |element| if keeps(element) { some(element) } else { none })
}

#[private]
pure fn flattened<T, U>(v: &[const T], f: fn(T) -> ~[U]) -> ~[U] {
    let mut result = ~[];
    for_indices(length_of(&v), |index| intrinsics::vec_append(&mut result, f(v[index])));
    result
}

#[private]
pure fn index_where<T>(v: &[const T], is_wanted: fn(T) -> bool) -> option<uint> {
    first_index(0u, length_of(&v), |index| is_wanted(v[index]))
}

#[private]
pure fn element_at<T: copy>(v: &[const T], position: option<uint>) -> option<T> {
    option::fold(position, none, |index| some(v[index]))
}

#[private]
pure fn folded<T: copy, U>(start: T, v: &[const U], step: fn(T, U) -> T) -> T {
    let mut total = start;
    for_indices(length_of(&v), |index| total = step(total, v[index]));
    total
}

#[private]
pure fn folded_backwards<T, U: copy>(v: &[const T], start: U, step: fn(T, U) -> U) -> U {
    let mut total = start;
    backwards(v, |_index, element| total = step(element, total));
    total
}

#[private]
pure fn occurrences<T>(v: &[const T], wanted: T) -> uint {
    folded(0u, v, |total, element| if element == wanted { total + 1u } else { total })
}

mod unsafe {
    #[lacks(vec_repr)];

    unsafe fn from_buf<T>(start: *T, count: uint) -> ~[T] {
        built(count, |index| intrinsics::duplicate(&*ptr::offset(start, index)))
    }

    unsafe fn to_ptr<T>(v: ~[const T]) -> *T { start_of(v) }

    #[cfg(until = "2012-01")]
    unsafe fn set_len<T>(&v: ~[const T], count: uint) { intrinsics::vec_set_len(editable(v), count); }

    #[cfg(since = "2012-07")]
    unsafe fn set_len<T>(&&v: ~[const T], count: uint) { intrinsics::vec_set_len::<T>(transmute(&v), count); }

    #[cfg(since = "2012-07")]
    unsafe fn form_slice<T, U>(start: *T, count: uint, f: fn(&& &[T]) -> U) -> U {
        f(transmute(intrinsics::slice_from_pointer(start, count)))
    }
}

#[private]
pure fn start_of<T>(v: &[const T]) -> *T { intrinsics::slice_pointer(transmute(v)) }

#[cfg(since = "2012-01")]
mod u8 {
    pure fn cmp(&&left: ~[u8], &&right: ~[u8]) -> int { intrinsics::compare(&left, &right) }
    pure fn lt(&&left: ~[u8], &&right: ~[u8]) -> bool { left < right }
    pure fn le(&&left: ~[u8], &&right: ~[u8]) -> bool { left <= right }
    pure fn eq(&&left: ~[u8], &&right: ~[u8]) -> bool { left == right }
    pure fn ne(&&left: ~[u8], &&right: ~[u8]) -> bool { left != right }
    pure fn ge(&&left: ~[u8], &&right: ~[u8]) -> bool { left >= right }
    pure fn gt(&&left: ~[u8], &&right: ~[u8]) -> bool { left > right }
    fn hash(&&bytes: ~[u8]) -> uint { str::hash(str::of_bytes(bytes)) }
}
