// A changeable map, kept as the newest version of a persistent one.

type treemap<K, V> = @mut fun_treemap::treemap<K, V>;

#[cfg(until = "2012-01")] fn init<K, V>() -> treemap<K, V> { @mut fun_treemap::init() }
#[cfg(since = "2012-07")] fn treemap<K, V>() -> treemap<K, V> { @mut fun_treemap::init() }

fn insert<K: copy, V: copy>(map: treemap<K, V>, key: K, value: V) { *map = fun_treemap::insert(*map, key, value); }
fn find<K: copy, V: copy>(map: treemap<K, V>, key: K) -> option<V> { fun_treemap::find(*map, key) }
#[cfg(until = "2012-01")] fn traverse<K, V>(map: treemap<K, V>, visit: fn(K, V)) { fun_treemap::walk(*map, visit); }

#[cfg(since = "2012-07")]
fn traverse<K, V: copy>(map: treemap<K, V>, visit: fn(K, V)) { fun_treemap::walk(*map, visit); }
