impl extensions/&<T> for &[const T] {
    pure fn is_empty() -> bool { is_empty(self) }
    pure fn is_not_empty() -> bool { is_not_empty(self) }
    pure fn len() -> uint { len(self) }
}

impl extensions/&<T: copy> for &[const T] {
    pure fn head() -> T { head(self) }
    pure fn init() -> ~[T] { init(self) }
    pure fn last() -> T { last(self) }
    pure fn slice(start: uint, end: uint) -> ~[T] { slice(self, start, end) }
    pure fn tail() -> ~[T] { tail(self) }

    fn filter_to_vec(keeps: fn(T) -> bool) -> ~[T] { kept(self, keeps) }
    fn map_to_vec<U>(f: fn(T) -> U) -> ~[U] { mapped(self, f) }
    fn to_vec() -> ~[T] { tailn(self, 0u) }
    fn min() -> T { iter::min(self) }
    fn max() -> T { iter::max(self) }
}

impl extensions/&<T> for &[T] {
    pure fn foldr<U: copy>(start: U, step: fn(T, U) -> U) -> U { foldr(self, start, step) }
    pure fn iter(visit: fn(T)) { iter(self, visit) }
    pure fn iteri(visit: fn(uint, T)) { iteri(self, visit) }
    pure fn riter(visit: fn(T)) { riter(self, visit) }
    pure fn riteri(visit: fn(uint, T)) { riteri(self, visit) }
    pure fn position(is_wanted: fn(T) -> bool) -> option<uint> { position(self, is_wanted) }
    pure fn position_elem(wanted: T) -> option<uint> { position_elem(self, wanted) }
    pure fn rposition(is_wanted: fn(T) -> bool) -> option<uint> { rposition(self, is_wanted) }
    pure fn rposition_elem(wanted: T) -> option<uint> { rposition(self, |element| element == wanted) }
    pure fn map<U>(f: fn(T) -> U) -> ~[U] { map(self, f) }
    pure fn mapi<U>(f: fn(uint, T) -> U) -> ~[U] { mapi(self, f) }
    pure fn alli(holds: fn(uint, T) -> bool) -> bool { alli(self, holds) }
    pure fn flat_map<U>(f: fn(T) -> ~[U]) -> ~[U] { flat_map(self, f) }
    pure fn filter_map<U: copy>(choose: fn(T) -> option<U>) -> ~[U] { filter_map(self, choose) }
}

impl extensions/&<T: copy> for &[T] {
    pure fn filter(keeps: fn(T) -> bool) -> ~[T] { filter(self, keeps) }
    pure fn find(is_wanted: fn(T) -> bool) -> option<T> { find(self, is_wanted) }
    pure fn rfind(is_wanted: fn(T) -> bool) -> option<T> { rfind(self, is_wanted) }
}

impl extensions/&<T> of iter::base_iter<T> for &[const T] {
    fn each(visit: fn(T) -> bool) { each(self, visit) }
    fn size_hint() -> option<uint> { some(len(self)) }
    fn eachi(visit: fn(uint, T) -> bool) { eachi(self, visit) }
    fn all(holds: fn(T) -> bool) -> bool { iter::all(self, holds) }
    fn any(holds: fn(T) -> bool) -> bool { iter::any(self, holds) }
    fn foldl<U>(+start: U, step: fn(U, T) -> U) -> U { iter::foldl(self, start, step) }
    fn contains(wanted: T) -> bool { iter::contains(self, wanted) }
    fn count(wanted: T) -> uint { occurrences(self, wanted) }
}
