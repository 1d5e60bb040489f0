type hashfn<K> = fn(K) -> uint;
type eqfn<K> = fn(K, K) -> bool;
type hashset<K> = hashmap<K, ()>;

type hashmap<K, V> = obj {
    fn size() -> uint;
    fn insert(K, V) -> bool;
    fn contains_key(K) -> bool;
    fn get(K) -> V;
    fn find(K) -> option::t<V>;
    fn remove(K) -> option::t<V>;
    fn rehash();
    fn items(block(K, V));
    fn keys(block(K));
    fn values(block(V));
};

#[private]
obj over_table<copy K, copy V>(entries: table::table<K, V>) {
    fn size() -> uint { entries.count }
    fn insert(key: K, value: V) -> bool { table::insert(entries, key, value) }
    fn contains_key(key: K) -> bool { table::contains(entries, key) }
    fn get(key: K) -> V { table::get(entries, key) }
    fn find(key: K) -> option::t<V> { table::find(entries, key) }
    fn remove(key: K) -> option::t<V> { table::remove(entries, key) }
    // Removing leaves no tombstones here, so there is nothing to tidy.
    fn rehash() {}
    fn items(visit: block(K, V)) { table::items(entries, visit); }
    fn keys(visit: block(K)) { table::items(entries, {|key, _value| visit(key); }); }
    fn values(visit: block(V)) { table::items(entries, {|_key, value| visit(value); }); }
}

fn mk_hashmap<copy K, copy V>(hash: hashfn<K>, equal: eqfn<K>) -> hashmap<K, V> {
    over_table::<K, V>(table::create(hash, equal))
}

fn new_str_hash<copy V>() -> hashmap<str, V> { mk_hashmap(str::hash, str::eq) }
fn new_int_hash<copy V>() -> hashmap<int, V> { mk_hashmap(table::hash_of_int, table::equal) }
fn new_uint_hash<copy V>() -> hashmap<uint, V> { mk_hashmap(table::hash_of_uint, table::equal) }
fn set_add<K>(members: hashset<K>, key: K) -> bool { members.insert(key, ()) }
