#[lacks(chained)];

import core::table;

type hashfn<K> = fn@(K) -> uint;
type eqfn<K> = fn@(K, K) -> bool;
type set<K> = hashmap<K, ()>;

#[cfg(until = "2012-01")] fn set_add<K>(members: set<K>, key: K) -> bool { members.insert(key, ()) }
#[cfg(since = "2012-07")] fn set_add<K: const copy>(members: set<K>, key: K) -> bool { members.insert(key, ()) }

#[private]
#[cfg(until = "2012-01")]
mod january {
    type hashmap<K, V> = map<K, V>;

    iface map<K: copy, V: copy> {
        fn size() -> uint;
        fn insert(key: K, value: V) -> bool;
        fn contains_key(key: K) -> bool;
        fn get(key: K) -> V;
        fn find(key: K) -> option<V>;
        fn remove(key: K) -> option<V>;
        fn items(visit: fn(K, V));
        fn keys(visit: fn(K));
        fn values(visit: fn(V));
    }

    #[private]
    impl as_map<K: copy, V: copy> of map<K, V> for table::table<K, V> {
        fn size() -> uint { self.count }
        fn insert(key: K, value: V) -> bool { table::insert(self, key, value) }
        fn contains_key(key: K) -> bool { table::contains(self, key) }
        fn get(key: K) -> V { table::get(self, key) }
        fn find(key: K) -> option<V> { table::find(self, key) }
        fn remove(key: K) -> option<V> { table::remove(self, key) }
        fn items(visit: fn(K, V)) { table::items(self, visit); }
        fn keys(visit: fn(K)) { table::items(self, |key, _value| visit(key)); }
        fn values(visit: fn(V)) { table::items(self, |_key, value| visit(value)); }
    }

    fn mk_hashmap<K: copy, V: copy>(hash: hashfn<K>, equal: eqfn<K>) -> map<K, V> {
        table::create::<K, V>(hash, equal) as map::<K, V>
    }

    fn new_str_hash<V: copy>() -> map<str, V> { mk_hashmap(str::hash, str::eq) }
    fn new_bytes_hash<V: copy>() -> map<~[u8], V> { mk_hashmap(vec::u8::hash, vec::u8::eq) }
    fn new_int_hash<V: copy>() -> map<int, V> { mk_hashmap(table::hash_of_int, table::equal) }
    fn new_uint_hash<V: copy>() -> map<uint, V> { mk_hashmap(table::hash_of_uint, table::equal) }
}
#[cfg(until = "2012-01")] export january::*;

#[private]
#[cfg(since = "2012-07")]
mod july {
    type hashmap<K, V> = table::table<K, V>;

    iface map<K, V: copy> {
        fn size() -> uint;
        fn insert(+key: K, +value: V) -> bool;
        fn contains_key(key: K) -> bool;
        fn get(key: K) -> V;
        fn [](key: K) -> V;
        fn find(key: K) -> option<V>;
        fn remove(key: K) -> option<V>;
        fn each(visit: fn(K, V) -> bool);
        fn each_key(visit: fn(K) -> bool);
        fn each_value(visit: fn(V) -> bool);
    }

    impl hashmap<K, V: copy> of map<K, V> for hashmap<K, V> {
        fn size() -> uint { self.count }
        fn insert(+key: K, +value: V) -> bool { table::insert(self, key, value) }
        fn contains_key(key: K) -> bool { table::contains(self, key) }
        fn get(key: K) -> V { table::get(self, key) }
        fn [](key: K) -> V { table::get(self, key) }
        fn find(key: K) -> option<V> { table::find(self, key) }
        fn remove(key: K) -> option<V> { table::remove(self, key) }
        fn each(visit: fn(K, V) -> bool) { table::each(self, visit); }
        fn each_key(visit: fn(K) -> bool) { table::each(self, |key, _value| visit(key)); }
        fn each_value(visit: fn(V) -> bool) { table::each(self, |_key, value| visit(value)); }
    }

    fn hashmap<K: const, V: copy>(hash: hashfn<K>, equal: eqfn<K>) -> hashmap<K, V> { table::create(hash, equal) }

    fn hash_from_vec<K: const copy, V: copy>(hash: hashfn<K>, equal: eqfn<K>, pairs: ~[(K, V)]) -> hashmap<K, V> {
        filled(table::create(hash, equal), pairs)
    }

    #[private]
    fn filled<K: copy, V: copy>(empty: hashmap<K, V>, pairs: ~[(K, V)]) -> hashmap<K, V> {
        for vec::each(pairs) |pair| { empty.insert(tuple::first(pair), tuple::second(pair)); }
        empty
    }

    fn str_hash<V: copy>() -> hashmap<str, V> { table::create(str::hash, str::eq) }

    fn box_str_hash<V: copy>() -> hashmap<@str, V> {
        table::create(fn@(&&key: @str) -> uint { str::hash(*key) }, table::equal)
    }

    fn bytes_hash<V: copy>() -> hashmap<~[u8], V> { table::create(vec::u8::hash, vec::u8::eq) }
    fn int_hash<V: copy>() -> hashmap<int, V> { table::create(int::hash, int::eq) }
    fn uint_hash<V: copy>() -> hashmap<uint, V> { table::create(uint::hash, uint::eq) }
    fn hash_from_strs<V: copy>(pairs: ~[(str, V)]) -> hashmap<str, V> { filled(str_hash(), pairs) }
    fn hash_from_bytes<V: copy>(pairs: ~[(~[u8], V)]) -> hashmap<~[u8], V> { filled(bytes_hash(), pairs) }
    fn hash_from_ints<V: copy>(pairs: ~[(int, V)]) -> hashmap<int, V> { filled(int_hash(), pairs) }
    fn hash_from_uints<V: copy>(pairs: ~[(uint, V)]) -> hashmap<uint, V> { filled(uint_hash(), pairs) }
    fn vec_from_set<K: copy>(members: set<K>) -> ~[K] { vec::map(table::entries(members), |held| held.key) }
}
#[cfg(since = "2012-07")] export july::*;
