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
