// Chains of adaptors and closures.
fn main() {
    let numbers: Vec<int> = range(0, 100000).map(|n: int| n * 7 % 1001).collect();
    let mut total: int = 0;
    for round in range(0, 400) {
        total += numbers.iter().filter(|n| **n % 3 == round % 3).map(|n| *n * *n).fold(0, |sum, n| sum + n);
        total += numbers.iter().zip(numbers.iter().skip(1)).filter(|&(a, b)| *a < *b).len() as int;
        total += numbers.iter().rev().enumerate().take(50000).fold(0, |sum, (index, n)| sum + index as int % 5 * *n);
    }
    println!("{}", total);
}
