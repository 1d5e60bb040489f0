// The hash table behind `std::map`. Its sizes and its order within a bucket are those of 2012, so that iteration
// prints what it printed then.

type entry<K, V> = @{hash: uint, key: K, mut value: V};

// Each bucket has its newest entry last, and is read from there.
type table<K, V> = @{
    mut count: uint,
    mut buckets: ~[mut ~[entry<K, V>]],
    hash: fn@(K) -> uint,
    equal: fn@(K, K) -> bool
};

fn empty_buckets<K, V>(count: uint) -> ~[mut ~[entry<K, V>]] { vec::thawed(vec::built(count, |_index| ~[])) }

fn create<K, V>(hash: fn@(K) -> uint, equal: fn@(K, K) -> bool) -> table<K, V> {
    @{mut count: 0u, mut buckets: empty_buckets(32u), hash: hash, equal: equal}
}

fn equal<K>(left: K, right: K) -> bool { left == right }
fn hash_of_int(&&key: int) -> uint { key as uint }
fn hash_of_uint(&&key: uint) -> uint { key }

fn locate<K, V>(map: table<K, V>, key: K) -> {hash: uint, bucket: uint, slot: option<uint>} {
    let hash = map.hash(key), bucket = hash % length_of(&map.buckets);
    let slot = vec::index_where(map.buckets[bucket], |held| held.hash == hash && map.equal(held.key, key));
    {hash: hash, bucket: bucket, slot: slot}
}

fn contains<K, V>(map: table<K, V>, key: K) -> bool { option::is_some(locate(map, key).slot) }

fn find<K, V: copy>(map: table<K, V>, key: K) -> option<V> {
    let {bucket, slot, _} = locate(map, key);
    option::fold(slot, none, |index| some(map.buckets[bucket][index].value))
}

fn get<K, V: copy>(map: table<K, V>, key: K) -> V {
    alt find(map, key) { some(value) { value } none { fail "Key not found in table: " + intrinsics::repr(&key) } }
}

// Tells whether the key is new.
fn insert<K, V>(map: table<K, V>, +key: K, +value: V) -> bool {
    let {hash, bucket, slot} = locate(map, key);
    if option::is_some(slot) {
        map.buckets[bucket][option::get(slot)].value <- value;
        ret false;
    }
    vec_push(&mut map.buckets[bucket], @{hash: hash, key: key, mut value: value});
    map.count += 1u;
    if (map.count + 1u) * 4u > length_of(&map.buckets) * 3u { grow(map); }
    true
}

fn remove<K, V: copy>(map: table<K, V>, key: K) -> option<V> {
    let {bucket, slot, _} = locate(map, key);
    do option::fold(slot, none) |index| {
        map.count -= 1u;
        some(intrinsics::vec_remove(&mut map.buckets[bucket], index).value)
    }
}

fn entries<K, V>(map: table<K, V>) -> ~[entry<K, V>] { vec::flattened(map.buckets, |bucket| vec::reversed(bucket)) }

fn grow<K, V>(map: table<K, V>) {
    let moved = entries(map), count = length_of(&map.buckets) * 2u;
    map.buckets = empty_buckets(count);
    vec::iter(moved, |held| vec_push(&mut map.buckets[held.hash % count], held));
}

fn each<K, V>(map: table<K, V>, visit: fn(K, V) -> bool) {
    vec::index_where(entries(map), |held| !visit(held.key, held.value));
}

fn items<K, V>(map: table<K, V>, visit: fn(K, V)) { vec::iter(entries(map), |held| visit(held.key, held.value)); }
