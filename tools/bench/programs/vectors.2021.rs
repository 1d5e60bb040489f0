// Growing, indexing and swapping: a sieve and a quicksort.
fn count_primes(limit: usize) -> usize {
    let mut composite: Vec<bool> = vec![false; limit];
    let flags = composite.as_mut_slice();
    let mut count = 0;
    for n in 2..limit {
        if flags[n] { continue; }
        count += 1;
        let mut multiple = n * 2;
        while multiple < limit {
            flags[multiple] = true;
            multiple += n;
        }
    }
    count
}

fn quicksort(items: &mut [u32], start: usize, end: usize) {
    if end - start < 2 { return; }
    let pivot = items[end - 1];
    let mut boundary = start;
    for index in start..end - 1 {
        if items[index] < pivot {
            items.swap(index, boundary);
            boundary += 1;
        }
    }
    items.swap(boundary, end - 1);
    quicksort(items, start, boundary);
    quicksort(items, boundary + 1, end);
}

fn main() {
    println!("{}", count_primes(10000000));

    let mut numbers: Vec<u32> = Vec::new();
    let mut state = 1u32;
    for _ in 0..2000000 {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        numbers.push(state % 1000000);
    }
    let length = numbers.len();
    quicksort(numbers.as_mut_slice(), 0, length);
    println!("{}", numbers.as_slice()[length / 2]);
}
