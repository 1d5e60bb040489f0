// A growable vector that can be changed through a shared box. Using one from inside its own iteration fails.

import dvec_iter::extensions;
export extensions;

type dvec<T> = {mut data: ~[mut T], mut is_lent: bool};

fn dvec<T>() -> dvec<T> { from_vec(~[mut]) }
fn from_elt<T>(+only: T) -> dvec<T> { from_vec(~[mut only]) }
fn from_vec<T>(+v: ~[mut T]) -> dvec<T> { {mut data: v, mut is_lent: false} }
fn unwrap<T>(-list: dvec<T>) -> ~[mut T] { intrinsics::replace(&mut list.data, ~[mut]) }

#[private]
fn require_free<T>(list: dvec<T>) {
    if list.is_lent { fail "Recursive use of dvec"; }
}

#[private]
fn lend<T>(list: dvec<T>, borrower: fn(v: &[mut T])) {
    require_free(list);
    list.is_lent = true;
    borrower(list.data);
    list.is_lent = false;
}

impl extensions<T> for dvec<T> {
    fn swap(f: fn(-~[mut T]) -> ~[mut T]) {
        lend(self, |_v| self.data = f(intrinsics::replace(&mut self.data, ~[mut])));
    }

    fn len() -> uint {
        require_free(self);
        length_of(&self.data)
    }

    fn set(+v: ~[mut T]) {
        require_free(self);
        self.data <- v;
    }

    fn push(+value: T) {
        require_free(self);
        vec::push(self.data, value);
    }

    fn unshift(-value: T) {
        require_free(self);
        intrinsics::vec_insert(vec::editable(self.data), 0u, value);
    }

    fn pop() -> T {
        require_free(self);
        vec::take_last(self.data)
    }

    fn shift() -> T {
        require_free(self);
        vec::take_first(self.data)
    }
}

impl extensions<T: copy> for dvec<T> {
    fn push_all(more: &[const T]) { self.push_slice(more, 0u, vec::len(more)); }

    fn push_slice(more: &[const T], start: uint, end: uint) {
        for uint::range(start, end) |at| { self.push(more[at]); }
    }

    fn get() -> ~[T] { vec::slice(self.data, 0u, self.len()) }
    fn [](index: uint) -> T { self.get_elt(index) }

    fn get_elt(index: uint) -> T {
        require_free(self);
        self.data[index]
    }

    fn set_elt(index: uint, value: T) {
        require_free(self);
        self.data[index] = value;
    }

    fn grow_set_elt(index: uint, filler: T, value: T) {
        require_free(self);
        vec::grow_set(self.data, index, filler, value);
    }

    fn last() -> T {
        if self.len() == 0u { fail "attempt to retrieve the last element of an empty vector"; }
        self.data[self.len() - 1u]
    }

    fn reach(visit: fn(T) -> bool) { vec::each(vec::reversed(self.get()), visit); }
}
