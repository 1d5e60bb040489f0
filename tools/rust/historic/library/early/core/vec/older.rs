#[impure(until = "2011-11", head, last, last_total)];

fn init_fn<T>(make: init_op<T>, count: uint) -> ~[T] { built(count, make) }
fn init_fn_mut<T>(make: init_op<T>, count: uint) -> ~[mut T] { thawed(built(count, make)) }
fn init_elt<T: copy>(value: T, count: uint) -> ~[T] { built(count, |_index| value) }
fn init_elt_mut<T: copy>(value: T, count: uint) -> ~[mut T] { to_mut(init_elt(value, count)) }
fn slice_mut<T: copy>(v: ~[const T], start: uint, end: uint) -> ~[mut T] { to_mut(slice(v, start, end)) }
fn grow_mut<T: copy>(&v: ~[mut T], count: uint, value: T) { extend(v, count, |_index| value); }
fn grow<T: copy>(&v: ~[T], count: uint, value: T) { extend(v, count, |_index| value); }
fn grow_fn<T>(&v: ~[T], count: uint, make: init_op<T>) { extend(v, count, make); }
fn pop<T: copy>(&v: ~[const T]) -> T { take_last(v) }
fn shift<T: copy>(&v: ~[const T]) -> T { take_first(v) }

pure fn head<T: copy>(v: ~[const T]) : is_not_empty(v) -> T { v[0] }
fn tail<T: copy>(v: ~[const T]) : is_not_empty(v) -> ~[T] { slice(v, 1u, len(v)) }
pure fn last<T: copy>(v: ~[const T]) -> option<T> { if is_empty(v) { none } else { some(last_total(v)) } }
pure fn last_total<T: copy>(v: ~[const T]) : is_not_empty(v) -> T { v[len(v) - 1u] }

fn concat<T: copy>(parts: ~[const ~[const T]]) -> ~[T] { flattened(parts, |part| slice(part, 0u, len(part))) }
fn member<T>(wanted: T, v: ~[T]) -> bool { option::is_some(position(wanted, v)) }
fn count<T>(wanted: T, v: ~[const T]) -> uint { occurrences(v, wanted) }
fn position<T>(wanted: T, v: ~[T]) -> option<uint> { index_where(v, |element| element == wanted) }

fn zip<T: copy, U: copy>(left: ~[T], right: ~[U]) : same_length(left, right) -> ~[(T, U)] {
    paired(left, right, |one, other| (one, other))
}

fn enum_uints(first: uint, last: uint) : uint::le(first, last) -> ~[uint] {
    built(last + 1u - first, |index| first + index)
}

fn enum_chars(first: u8, last: u8) : ::u8::le(first, last) -> ~[char] {
    mapped(enum_uints(first as uint, last as uint), |code| code as char)
}

unsafe fn to_ptr<T>(v: ~[T]) -> *T { start_of(v) }
