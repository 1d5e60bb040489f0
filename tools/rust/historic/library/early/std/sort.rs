#[cfg(since = "2012-07")] type le<T> = fn(T, T) -> bool;

// Stable. The other sorts are this one too, which their contract allows.
fn merge_sort<T: copy>(is_in_order: fn(T, T) -> bool, v: ~[const T]) -> ~[T] { sorted(v, 0u, vec::len(v), is_in_order) }

fn quick_sort<T: copy>(is_in_order: fn(T, T) -> bool, v: ~[mut T]) {
    let ordered = merge_sort(is_in_order, v);
    vec::for_indices(vec::len(v), |index| v[index] = ordered[index]);
}

#[cfg(until = "2012-01")]
fn quick_sort3<T: copy>(is_less: fn(T, T) -> bool, _is_equal: fn(T, T) -> bool, v: ~[mut T]) {
    quick_sort(|left, right| !is_less(right, left), v);
}

#[cfg(since = "2012-07")]
fn quick_sort3<T: copy core::cmp::ord core::cmp::eq>(v: ~[mut T]) {
    quick_sort(fn&(left: T, right: T) -> bool { !right.lt(left) }, v);
}

#[private]
fn sorted<T: copy>(v: ~[const T], start: uint, end: uint, is_in_order: fn(T, T) -> bool) -> ~[T] {
    if end - start < 2u { ret vec::slice(v, start, end); }
    let middle = (start + end) / 2u;
    let left = sorted(v, start, middle, is_in_order), right = sorted(v, middle, end, is_in_order);
    let mut from_left = 0u;
    do vec::built(end - start) |placed| {
        let from_right = placed - from_left;
        let takes_left = from_left < vec::len(left)
            && (from_right == vec::len(right) || is_in_order(left[from_left], right[from_right]));
        if takes_left { from_left += 1u; }
        if takes_left { left[from_left - 1u] } else { right[from_right] }
    }
}
