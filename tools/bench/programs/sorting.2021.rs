fn numbers(count: usize, mut state: u32) -> Vec<u32> {
    let mut next = || {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        state
    };
    (0..count).map(|_| next()).collect()
}

fn main() {
    let mut stable = numbers(700_000, 1);
    stable.sort();
    let mut unstable = numbers(700_000, 2);
    unstable.sort_unstable_by(|left, right| right.cmp(left));
    let mut words: Vec<String> = numbers(150_000, 3).iter().map(|number| number.to_string()).collect();
    words.sort_by_key(|word| word.len());
    words.sort();
    println!("{} {} {}", stable[350_000], unstable[350_000], words[75_000]);
}
