// A map whose keys are the indices of a vector.

type smallintmap<T> = @{mut slots: ~[mut option<T>]};

#[cfg(until = "2012-01")] fn mk<T>() -> smallintmap<T> { @{mut slots: ~[mut]} }
#[cfg(since = "2012-07")] fn mk<T: copy>() -> smallintmap<T> { @{mut slots: ~[mut]} }
fn insert<T: copy>(map: smallintmap<T>, key: uint, value: T) { vec::grow_set(map.slots, key, none, some(value)); }

fn find<T: copy>(map: smallintmap<T>, key: uint) -> option<T> {
    if key < vec::len(map.slots) { map.slots[key] } else { none }
}

fn get<T: copy>(map: smallintmap<T>, key: uint) -> T { option::get(find(map, key)) }
fn contains_key<T: copy>(map: smallintmap<T>, key: uint) -> bool { option::is_some(find(map, key)) }

#[cfg(until = "2012-01")] fn max_key<T>(map: smallintmap<T>) -> uint { vec::len(map.slots) }

#[cfg(until = "2012-01")]
fn truncate<T: copy>(map: smallintmap<T>, length: uint) { map.slots = vec::slice_mut(map.slots, 0u, length); }

// Tells whether the key is new.
#[private]
fn put<T: copy>(map: smallintmap<T>, key: uint, value: T) -> bool {
    let is_new = !contains_key(map, key);
    insert(map, key, value);
    is_new
}

#[private]
fn each<T: copy>(map: smallintmap<T>, visit: fn(&&uint, T) -> bool) {
    vec::first_index(0u, vec::len(map.slots), |key| option::fold(find(map, key), false, |value| !visit(key, value)));
}

#[cfg(since = "2012-01")]
impl <V: copy> of map::map<uint, V> for smallintmap<V> {
    fn size() -> uint { vec::len(vec::kept(self.slots, |slot| option::is_some(slot))) }
    fn contains_key(&&key: uint) -> bool { contains_key(self, key) }
    fn get(&&key: uint) -> V { get(self, key) }
    fn find(&&key: uint) -> option<V> { find(self, key) }
    fn rehash() { fail "a smallintmap has no hashes"; }

    fn remove(&&key: uint) -> option<V> {
        let removed = find(self, key);
        if option::is_some(removed) { self.slots[key] = none; }
        removed
    }

    #[cfg(until = "2012-01")] fn insert(&&key: uint, value: V) -> bool { put(self, key, value) }
    #[cfg(until = "2012-01")] fn items(visit: fn(&&uint, V)) { each(self, |key, value| { visit(key, value); true }); }
    #[cfg(until = "2012-01")] fn keys(visit: fn(&&uint)) { self.items(|key, _value| visit(key)); }
    #[cfg(until = "2012-01")] fn values(visit: fn(V)) { self.items(|_key, value| visit(value)); }

    #[cfg(since = "2012-07")] fn insert(+key: uint, +value: V) -> bool { put(self, key, value) }
    #[cfg(since = "2012-07")] fn [](&&key: uint) -> V { get(self, key) }
    #[cfg(since = "2012-07")] fn each(visit: fn(&&uint, V) -> bool) { each(self, visit); }
    #[cfg(since = "2012-07")] fn each_key(visit: fn(&&uint) -> bool) { each(self, |key, _value| visit(key)); }
    #[cfg(since = "2012-07")] fn each_value(visit: fn(V) -> bool) { each(self, |_key, value| visit(value)); }
}

#[cfg(since = "2012-01")]
fn as_map<V: copy>(small: smallintmap<V>) -> map::map<uint, V> { small as map::map::<uint, V> }
