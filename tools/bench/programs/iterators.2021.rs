// Chains of adaptors and closures.
fn main() {
    let numbers: Vec<i64> = (0..100000).map(|n: i64| n * 7 % 1001).collect();
    let mut total: i64 = 0;
    for round in 0..400 {
        total += numbers.iter().filter(|n| **n % 3 == round % 3).map(|n| *n * *n).fold(0, |sum, n| sum + n);
        total += numbers.iter().zip(numbers.iter().skip(1)).filter(|&(a, b)| *a < *b).count() as i64;
        total += numbers.iter().rev().enumerate().take(50000).fold(0, |sum, (index, n)| sum + index as i64 % 5 * *n);
    }
    println!("{}", total);
}
