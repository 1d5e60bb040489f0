// A map whose keys are the indices of a vector.

#[lacks(as_map, map)];

#[lacks(size, insert, remove, contains_key, get, find, each, each_key, each_value, items, keys, values)]
enum smallintmap<T> = @{mut slots: ~[mut option<T>]};

fn mk<T>() -> smallintmap<T> { smallintmap(@{mut slots: ~[mut]}) }
fn insert<T: copy>(map: smallintmap<T>, key: uint, value: T) { vec::grow_set(map.slots, key, none, some(value)); }

fn find<T: copy>(map: smallintmap<T>, key: uint) -> option<T> {
    if key < vec::len(map.slots) { map.slots[key] } else { none }
}

fn get<T: copy>(map: smallintmap<T>, key: uint) -> T { option::get(find(map, key)) }
fn contains_key<T: copy>(map: smallintmap<T>, key: uint) -> bool { option::is_some(find(map, key)) }

#[cfg(until = "2012-01")] fn max_key<T>(map: smallintmap<T>) -> uint { vec::len(map.slots) }

#[cfg(until = "2012-01")]
fn truncate<T: copy>(map: smallintmap<T>, length: uint) { map.slots = vec::slice_mut(map.slots, 0u, length); }
