//// 2021: what is found in a map does not borrow from the key
use std::collections::HashMap;
fn lookup(map: &HashMap<u8, String>, key: u8) -> &str {
    &map[&(key + 1)]
}
fn main() {
    assert_eq!(lookup(&HashMap::from([(2, "two".to_string())]), 1), "two");
}
