//// 2021: every i8 operation agrees with the same one done in i32
fn fitted(wide: i32) -> Option<i8> {
    i8::try_from(wide).ok()
}
fn clamped(wide: i32) -> i8 {
    wide.clamp(-128, 127) as i8
}
fn main() {
    for a in i8::MIN..=i8::MAX {
        for b in (i8::MIN..=i8::MAX).step_by(5).chain([-1, 0, 1]) {
            let (x, y, u) = (a as i32, b as i32, b as u8);
            assert_eq!(
                (a.checked_add(b), a.checked_sub(b), a.checked_mul(b)),
                (fitted(x + y), fitted(x - y), fitted(x * y))
            );
            assert_eq!((a.saturating_add(b), a.saturating_sub(b)), (clamped(x + y), clamped(x - y)));
            assert_eq!(a.saturating_mul(b), clamped(x * y));
            assert_eq!(a.checked_add_unsigned(u), fitted(x + u as i32));
            assert_eq!(a.saturating_sub_unsigned(u), clamped(x - u as i32));
            assert_eq!((a.midpoint(b) as i32, a.abs_diff(b) as i32), ((x + y) / 2, (x - y).abs()));
            if b != 0 {
                let (quotient, remainder) = (x.div_euclid(y), x.rem_euclid(y));
                assert!(quotient * y + remainder == x && (0..y.abs()).contains(&remainder));
                assert_eq!((a.checked_div(b), a.wrapping_div_euclid(b)), (fitted(x / y), quotient as i8));
            }
        }
        for exponent in 0..5 {
            let power = (0..exponent).fold(1, |power, _| power * a as i32);
            assert_eq!(a.overflowing_pow(exponent), (power as i8, fitted(power).is_none()));
            assert_eq!(a.saturating_pow(exponent), clamped(power));
        }
    }
}

//// 2021: roots, logarithms, bits and carries of unsigned integers
fn main() {
    for n in 1..=u8::MAX {
        let (wide, root) = (n as u32, n.isqrt() as u32);
        assert!(root * root <= wide && wide < (root + 1) * (root + 1));
        assert!(3u32.pow(n.ilog(3)) <= wide && wide < 3u32.pow(n.ilog(3) + 1));
        assert_eq!(n.checked_next_power_of_two(), (0..8).map(|bit| 1u8 << bit).find(|&power| power >= n));
        assert_eq!(format!("{:08b}", n.reverse_bits()), format!("{n:08b}").chars().rev().collect::<String>());
        let [low, high] = (n as u16 * 251 + 255 + n as u16).to_le_bytes();
        assert_eq!(n.carrying_mul_add(251, 255, n), (low, high));
    }
    assert_eq!(u128::MAX.isqrt(), u64::MAX as u128);
    assert_eq!(0x0102_0304u32.swap_bytes().to_be_bytes(), [4, 3, 2, 1]);
    assert_eq!(((-9i16).unbounded_shr(40), 9u16.unbounded_shr(40), 1u8.wrapping_shl(9)), (-1, 0, 2));
}

//// 2021: text becomes a number, or says why not
use std::num::{IntErrorKind::*, NonZeroU8};
fn main() {
    let kind = |text: &str| text.parse::<i8>().map_err(|error| *error.kind());
    let outcomes = ["", "-", "+7", "-128", "-129", "128", "1_0", " 1"].map(kind);
    let invalid = Err(InvalidDigit);
    assert_eq!(outcomes, [Err(Empty), invalid, Ok(7), Ok(-128), Err(NegOverflow), Err(PosOverflow), invalid, invalid]);
    assert!("-0".parse::<u32>().is_err());
    assert_eq!(i128::MIN.to_string().parse(), Ok(i128::MIN));
    assert_eq!(u16::from_str_radix("zZ", 36), Ok(1295));
    assert_eq!(*"0".parse::<NonZeroU8>().unwrap_err().kind(), Zero);
    let floats = ["5.", ".5", "-1E+2", "-Infinity", ".", "1e", "e1", "0x1"].map(|text| text.parse::<f64>().ok());
    assert_eq!(floats, [Some(5.0), Some(0.5), Some(-100.0), Some(f64::NEG_INFINITY), None, None, None, None]);
}

//// 2021: floats at their edges
fn main() {
    assert_eq!([0.49999999999999994, 2.5, -2.5].map(f64::round), [0.0, 3.0, -3.0]);
    assert_eq!((f64::NAN.max(1.0), 1.0f64.min(f64::NAN)), (1.0, 1.0));
    assert_eq!((1.0f32.next_up() - 1.0, f64::MAX.next_up()), (f32::EPSILON, f64::INFINITY));
    assert_eq!(f64::MAX.midpoint(f64::MAX), f64::MAX);
    let mut values = [1.0, f64::NAN, -0.0, 0.0, f64::NEG_INFINITY];
    values.sort_unstable_by(f64::total_cmp);
    println!("{values:?} {:?}", std::iter::empty::<f32>().sum::<f32>()); //~ OUT [-inf, -0.0, 0.0, 1.0, NaN] -0.0
}

//// 2021: wrappers keep their kind of arithmetic, and NonZero has a niche
use std::num::{NonZero, Saturating, Wrapping};
fn main() {
    let mut counter = Wrapping(250u8);
    counter += 10;
    assert_eq!((counter, -counter, counter << 9), (Wrapping(4), Wrapping(252), Wrapping(8)));
    assert_eq!([Saturating(100u8); 3].iter().sum::<Saturating<u8>>(), Saturating(255));
    assert_eq!((NonZero::new(0u32), size_of::<Option<NonZero<u32>>>()), (None, 4));
    assert_eq!(17u32 % NonZero::new(5).unwrap(), 2);
}

//// 2021: a power that does not fit
fn main() {
    std::hint::black_box(7u16).pow(6); //~ PANIC attempt to multiply with overflow
}

//// 2021: a shift through references by a negative amount
fn main() {
    let _ = &1u64 << &std::hint::black_box(-1i8); //~ PANIC attempt to shift left with overflow
}

//// 2021: elementary functions are right to the last digit
use std::f64::consts::{E, FRAC_PI_3, LN_10, PI};
fn main() {
    let [one, two, three, ten] = std::hint::black_box([1.0f64, 2.0, 3.0, 10.0]);
    assert_eq!([one.exp(), ten.ln(), (one / two).acos()], [E, LN_10, FRAC_PI_3]);
    assert_eq!([ten.powf(15.0), (-two).powf(-3.0), (three * 9.0).cbrt(), 1024f64.log2()], [1e15, -0.125, 3.0, 10.0]);
    assert_eq!([two.hypot(three), one.atan2(-one)], [13f64.sqrt(), 0.75 * PI]);
    println!("{} {:e} {}", three.ln(), PI.sin(), one.cos());
    //~ OUT 1.0986122886681098 1.2246467991473532e-16 0.5403023058681398
}
