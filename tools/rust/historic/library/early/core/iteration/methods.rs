// Loaded into a module that defines `container`, `visit_each` and `size_of`.

impl extensions<T> of iter::base_iter<T> for container<T> {
    fn each(visit: fn(T) -> bool) { visit_each(self, visit) }
    fn size_hint() -> option<uint> { some(size_of(self)) }
    fn eachi(visit: fn(uint, T) -> bool) { iter::eachi(self, visit) }
    fn all(holds: fn(T) -> bool) -> bool { iter::all(self, holds) }
    fn any(holds: fn(T) -> bool) -> bool { iter::any(self, holds) }
    fn foldl<U>(+start: U, step: fn(U, T) -> U) -> U { iter::foldl(self, start, step) }
    fn contains(wanted: T) -> bool { iter::contains(self, wanted) }
    fn count(wanted: T) -> uint { iter::count(self, wanted) }
    fn position(is_wanted: fn(T) -> bool) -> option<uint> { iter::position(self, is_wanted) }
}

impl extensions<T: copy> for container<T> {
    fn filter_to_vec(keeps: fn(T) -> bool) -> ~[T] { iter::filter_to_vec(self, keeps) }
    fn map_to_vec<U>(f: fn(T) -> U) -> ~[U] { iter::map_to_vec(self, f) }
    fn to_vec() -> ~[T] { iter::to_vec(self) }
    fn min() -> T { iter::min(self) }
    fn max() -> T { iter::max(self) }
}
