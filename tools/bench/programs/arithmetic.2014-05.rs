// 64-bit arithmetic: values that pass 32 bits, modular products, and a generator that uses all 64.
fn collatz_steps(start: u64) -> u64 {
    let mut n = start;
    let mut steps = 0u64;
    while n != 1 {
        n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
        steps += 1;
    }
    steps
}

fn main() {
    let mut longest = 0u64;
    for start in range(1u64, 1500000) {
        let steps = collatz_steps(start);
        if steps > longest { longest = steps; }
    }
    println!("{}", longest);

    let mut product = 1u64;
    for factor in range(1u64, 30000000) {
        product = (product * factor + 1) % 1000000007;
    }
    println!("{}", product);

    let mut state = 1u64;
    let mut mixed = 0u64;
    for _ in range(0u64, 20000000) {
        state = state * 6364136223846793005 + 1442695040888963407;
        mixed ^= state >> 33;
    }
    println!("{}", mixed);
}
