//// 2014-05: integers stay exact beyond the range of doubles
fn main() {
    let (large, one) = (9007199254740992i64, 1);
    println!("{} {} {}", large + one, large + one - large == one, (large * 1024) as u64);
    println!("{} {}", 0u - one as uint, (large + one) as f64);
}
//> 9007199254740993 true 9223372036854775808
//> 18446744073709551615 9007199254740992

//// 2014-05: an integer zero has no sign
fn main() { let (zero, negative) = (0, -5); println!("{} {}", 1.0 / (zero * negative) as f64, 1.0 / (negative % 5) as f64); }
//> inf inf

//// 2014-05: every `f32` operation rounds
fn main() {
    let (large, one) = (16777216f32, 1f32);
    println!("{} {}", large + one == large, 0.1f32 as f64 == 0.1);
    println!("{} {} {}", -2.7f64 as int, 2.7f32 as u8, 16777217 as f32 == large);
}
//> true false
//> -2 2 true

//// 2011-11 2012-01: the operator, not the type, chooses how to shift
fn main() { let n = -8i8; std::io::println(#fmt("%d %d", (n >> 1i8) as int, (n >>> 1i8) as int)); }
//> 124 -4

//// 2014-05: the lowest integer divided by -1 stops the processor
fn main() { let divisor = -1; std::int::MIN / divisor; } //~ FAILS arithmetic exception

//// 2014-05: a float is printed with the rounding of its own arithmetic
fn main() {
    println!("{} {:.0} {:.2}", 0.9999999f64, 2.5f64, 99.999f64); //> 1 3 100.00
    println!("{:.9} {:.20}", 0.1f32, 0.1f64); //> 0.100000000 0.10000000000000000000
}

//// 2014-05: the remainder of a product checks its divisor
fn modulo(a: u64, m: u64) -> u64 { a * a % m } //~ FAILS remainder with a divisor of zero
fn main() { modulo(1 << 30, 0); }

//// 2014-05: the remainder of a formula by -1 is out of range for the lowest integer
fn modulo(a: int, m: int) -> int { (a * 2) % m } //~ FAILS out of range
fn main() { println!("{}", modulo(3, -1)); modulo(1 << 62, -1); } //> 0

//// 2012-07: a hash is exact in a variable that is also swapped and passed by reference
fn bump(&n: u64) { n += 1u64; }
fn main() {
    let mut hash = 14695981039346656037u64, other = 5u64;
    for [1u64, 2u64]/_.each |n| { hash = (hash ^ n) * 1099511628211u64; }
    hash <-> other;
    bump(other);
    assert hash == 5u64;
    io::println(u64::str(other)); //> 589729691727335467
}
