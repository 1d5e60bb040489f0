// Recursive calls and little else.
fn fibonacci(n: i64) -> i64 {
    if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) }
}

fn takeuchi(x: i64, y: i64, z: i64) -> i64 {
    if y >= x { z } else { takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y)) }
}

fn main() {
    println!("{}", fibonacci(41));
    println!("{}", takeuchi(32, 22, 12));
}
