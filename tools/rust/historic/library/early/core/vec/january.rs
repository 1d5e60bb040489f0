fn tail_n<T: copy>(v: ~[const T], skipped: uint) -> ~[T] { slice(v, skipped, len(v)) }
fn map_mut<T: copy, U>(v: ~[const T], f: fn(T) -> U) -> ~[U] { mapped(v, f) }
fn position_pred<T>(v: ~[T], is_wanted: fn(T) -> bool) -> option<uint> { index_where(v, is_wanted) }
fn filter_map<T: copy, U: copy>(v: ~[const T], choose: fn(T) -> option<U>) -> ~[U] { chosen(v, choose) }

fn iter2<T, U>(left: ~[T], right: ~[U], visit: fn(T, U)) { iteri(left, |index, one| visit(one, right[index])); }
