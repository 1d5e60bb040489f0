fn map<T, U>(f: fn(T) -> U, v: ~[T]) -> ~[U] { mapped(v, f) }
fn map_mut<T: copy, U>(f: fn(T) -> U, v: ~[const T]) -> ~[U] { mapped(v, f) }
fn map2<T: copy, U: copy, V>(f: fn(T, U) -> V, left: ~[T], right: ~[U]) -> ~[V] { paired(left, right, f) }
fn filter<T: copy>(keeps: fn(T) -> bool, v: ~[T]) -> ~[T] { kept(v, keeps) }
fn filter_map<T: copy, U: copy>(choose: fn(T) -> option<U>, v: ~[const T]) -> ~[U] { chosen(v, choose) }
fn foldl<T: copy, U>(step: fn(T, U) -> T, start: T, v: ~[const U]) -> T { folded(start, v, step) }
fn foldr<T, U: copy>(step: fn(T, U) -> U, start: U, v: ~[const T]) -> U { folded_backwards(v, start, step) }
fn any<T>(holds: fn(T) -> bool, v: ~[T]) -> bool { option::is_some(index_where(v, holds)) }
fn all<T>(holds: fn(T) -> bool, v: ~[T]) -> bool { !any(|element| !holds(element), v) }
fn find<T: copy>(is_wanted: fn(T) -> bool, v: ~[T]) -> option<T> { element_at(v, index_where(v, is_wanted)) }
fn position_pred<T>(is_wanted: fn(T) -> bool, v: ~[T]) -> option<uint> { index_where(v, is_wanted) }
fn iter2<T>(v: ~[const T], visit: fn(uint, T)) { for_indices(len(v), |index| visit(index, v[index])); }
fn riter2<T>(v: ~[const T], visit: fn(uint, T)) { backwards(v, visit); }
