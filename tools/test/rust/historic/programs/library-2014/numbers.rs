//// 2014-05: integers parse, convert and notice overflow
use std::num::{Bitwise, Bounded, CheckedDiv, Saturating, ToStrRadix, cast, from_str_radix, next_power_of_two, pow};
fn main() {
    let texts = ["12", "-128", "+7", "128", "", "-", "1_0", " 1"];
    let parsed: Vec<Option<i8>> = texts.iter().map(|text| from_str(*text)).collect();
    println!("{}", parsed); //> [Some(12), Some(-128), Some(7), None, None, None, None, None]
    println!("{} {}", from_str::<uint>("-0"), from_str_radix::<u64>("ffffffffffffffff", 16)); //> None Some(18446744073709551615)
    println!("{} {}", (-255i).to_str_radix(16), std::int::parse_bytes(bytes!("101"), 2)); //> -ff Some(5)
    println!("{} {} {}", 200u8.checked_add(&56), 5u.checked_sub(&6), std::int::MIN.checked_div(&-1)); //> None None None
    println!("{} {}", 200u8.saturating_add(100), (-100i8).saturating_sub(100)); //> 255 -128
    println!("{} {} {}", cast::<int, u8>(256), (-1i).to_uint(), std::u64::MAX.to_i64()); //> None None None
    println!("{} {} {}", cast::<f64, int>(2.9), 3u.to_f64(), 127u.to_i8()); //> Some(2) Some(3) Some(127)
    println!("{} {} {}", pow(3, 13), next_power_of_two(100u), (-5i).signum()); //> 1594323 128 -1
    println!("{} {} {}", 12u8.count_zeros(), 12u8.leading_zeros(), 12i.trailing_zeros()); //> 6 4 2
    let largest: i16 = Bounded::max_value();
    println!("{} {}", largest, std::uint::BYTES); //> 32767 8
}

//// 2014-05: floats have their functions, classes and parts
use std::f64;
fn main() {
    println!("{} {} {} {}", 2.0f64.sqrt(), 2.0f64.powi(-2), 8.0f32.log(2.0), 3.0f64.hypot(4.0)); //> 1.414214 0.25 3 5
    println!("{} {} {} {}", (-2.5f64).round(), (-2.5f64).fract(), 1.0f64.max(f64::NAN), f64::consts::PI.to_degrees()); //> -3 -0.5 1 180
    println!("{} {} {}", f64::NAN.classify(), (f64::MIN_POS_VALUE / 2.0).classify(), 0.0f32.classify()); //> FPNaN FPSubnormal FPZero
    println!("{} {} {}", 12.0f64.frexp(), 2.0f32.integer_decode(), 0.0f64.integer_decode()); //> (0.75, 4) (8388608, -22, 1) (0, -1075, 1)
    let texts = ["2.5", "-.5", "1e3", "25E-1", "inf", "1.2.3", "e"];
    let parsed: Vec<Option<f64>> = texts.iter().map(|text| from_str(*text)).collect();
    println!("{}", parsed); //> [Some(2.5), Some(-0.5), Some(1000), Some(2.5), Some(inf), None, None]
    let tau: f32 = Float::two_pi();
    println!("{:.3} {}", tau, (-0.0f64).is_negative()); //> 6.283 true
}

//// 2014-05: big integers carry, borrow and divide
extern crate num;
use num::Integer;
use num::bigint::{BigInt, BigUint, ToBigInt, ToBigUint};
use std::num::{One, ToStrRadix, pow};
fn main() {
    let factorial = range(1u, 31).fold(One::one(), |product: BigUint, n| product * n.to_biguint().unwrap());
    println!("{} {}", factorial, factorial.bits()); //> 265252859812191058636308480000000 108
    let divisor: BigUint = from_str("98765432109876543210").unwrap();
    let (quotient, remainder) = factorial.div_rem(&divisor);
    println!("{} {}", quotient * divisor + remainder == factorial, remainder < divisor); //> true true
    let big = pow((-2i).to_bigint().unwrap(), 65);
    println!("{} {} {}", big, (big + One::one()).to_str_radix(16), big.to_i64()); //> -36893488147419103232 -1ffffffffffffffff None
    let (seven, two): (BigInt, BigInt) = (from_str("-7").unwrap(), from_str("2").unwrap());
    println!("{} {} {} {}", seven / two, seven % two, seven.div_mod_floor(&two), (big >> 2).to_i64()); //> -3 -1 (-4, 1) Some(-9223372036854775808)
    println!("{} {} {}", 12i.gcd(&-18), num::lcm(4u, 6), 7i.is_odd()); //> 6 12 true
}

//// 2014-05: fractions reduce, and complex numbers multiply
extern crate num;
use num::complex::Cmplx;
use num::rational::{Ratio, Rational};
fn main() {
    let (third, half) = (Ratio::new(2, -6), from_str::<Rational>("1/2").unwrap());
    println!("{} {} {} {}", third + half, third / half, third.floor(), third < half); //> 1/6 -2/3 -1/1 true
    println!("{}", Ratio::from_float(0.75f64)); //> Some(3/4)
    let z = Cmplx::new(3.0f64, -4.0);
    println!("{} {} {}", z * z, z / z, z.norm()); //> -7-24i 1+0i 5
}

//// 2014-05: random values stay in their range, and a seeded xorshift repeats the published sequence
extern crate rand;
use rand::distributions::{IndependentSample, Normal, Range};
use rand::{Rng, SeedableRng, XorShiftRng};
use std::iter::AdditiveIterator;
fn main() {
    let mut rng = rand::task_rng();
    let mut dice: Vec<int> = range(0, 200).map(|_| rng.gen_range(-1, 3)).collect();
    dice.sort();
    dice.dedup();
    println!("{}", dice); //> [-1, 0, 1, 2]
    assert!(range(0, 100).all(|_| { let x: f64 = rand::random(); 0.0 <= x && x < 1.0 }));
    assert!(Range::new(10u8, 11).ind_sample(&mut rng) == 10);
    let normal = Normal::new(5.0, 1.0);
    assert!((range(0, 1000).map(|_| normal.ind_sample(&mut rng)).sum() / 1000.0 - 5.0).abs() < 0.5);
    let mut deck = [1, 2, 3, 4];
    rng.shuffle(deck);
    deck.sort();
    println!("{} {}", deck.as_slice(), rng.gen_ascii_str(5).len()); //> [1, 2, 3, 4] 5
    let mut seeded: XorShiftRng = SeedableRng::from_seed([123456789u32, 362436069, 521288629, 88675123]);
    println!("{} {}", seeded.next_u32(), seeded.next_u32()); //> 3701687786 458299110
}
