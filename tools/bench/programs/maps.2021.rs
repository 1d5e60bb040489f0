use std::collections::{BTreeMap, HashMap};

fn main() {
    let mut counts: HashMap<u64, u32> = HashMap::new();
    let mut state: u64 = 7;
    for _ in 0..1_500_000 {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        *counts.entry((state >> 33) % 50_000).or_insert(0) += 1;
    }
    let mut keys_by_count: BTreeMap<u32, Vec<u64>> = BTreeMap::new();
    for (&key, &count) in &counts {
        keys_by_count.entry(count).or_default().push(key);
    }
    let ordered: BTreeMap<u64, u32> = counts.into_iter().collect();
    let found: u64 = (0..500_000).filter_map(|key| ordered.get(&(key % 60_000))).map(|&count| count as u64).sum();
    println!("{} {} {}", ordered.len(), keys_by_count.len(), found);
}
