// A persistent search tree, ordered by `<` and not balanced.

#[private]
enum tree<K, V> { leaf, branch({key: @K, value: @V, smaller: treemap<K, V>, larger: treemap<K, V>}) }

type treemap<K, V> = @tree<K, V>;

fn init<K, V>() -> treemap<K, V> { @leaf }

fn insert<K: copy, V: copy>(map: treemap<K, V>, key: K, value: V) -> treemap<K, V> {
    @branch(alt *map {
        leaf { {key: @key, value: @value, smaller: map, larger: map} }
        branch(node) if key == *node.key { {value: @value with node} }
        branch(node) if key < *node.key { {smaller: insert(node.smaller, key, value) with node} }
        branch(node) { {larger: insert(node.larger, key, value) with node} }
    })
}

fn find<K, V: copy>(map: treemap<K, V>, key: K) -> option<V> {
    alt *map {
        leaf { none }
        branch(node) if key == *node.key { some(*node.value) }
        branch(node) { find(if key < *node.key { node.smaller } else { node.larger }, key) }
    }
}

fn traverse<K, V: copy>(map: treemap<K, V>, visit: fn(K, V)) { walk(map, visit); }

#[private]
fn walk<K, V>(map: treemap<K, V>, visit: fn(K, V)) {
    alt *map {
        leaf {}
        branch(node) {
            walk(node.smaller, visit);
            visit(*node.key, *node.value);
            walk(node.larger, visit);
        }
    }
}
