// The host gives a float's digits. Rounding them to a precision, half to even, and laying them out happen here.

use super::{Debug, Display, Formatter, LowerExp, Result, UpperExp, Write, rt};
use crate::intrinsics::{float_exact_digits, float_shortest_digits};

#[derive(Clone, Copy)]
pub(super) enum Notation {
    // The number is how many digits at least follow the point, when there is no precision.
    Positional(i32),
    Exponential(char),
}

// The value `d.ddd × 10^exponent`, without trailing zeros. Zero has no digits.
pub(super) struct Decimal<'a> {
    digits: &'a mut [u8],
    length: i32,
    exponent: i32,
}

impl<'a> Decimal<'a> {
    pub fn new(exponent: i32, digits: &'a mut [u8]) -> Self {
        let mut decimal = Decimal { length: digits.len() as i32, digits, exponent };
        decimal.trim_trailing(b'0');
        decimal
    }

    fn digit(&self, index: i32) -> u8 {
        if 0 <= index && index < self.length { self.digits[index as usize] } else { b'0' }
    }

    fn trim_trailing(&mut self, digit: u8) {
        while self.length > 0 && self.digit(self.length - 1) == digit {
            self.length -= 1;
        }
    }

    fn round(&mut self, kept: i32) {
        if kept >= self.length {
            return;
        }
        let is_tie = self.digit(kept) == b'5' && kept + 1 == self.length;
        let rounds_up = if is_tie { self.digit(kept - 1) % 2 == 1 } else { self.digit(kept) >= b'5' };
        self.length = if kept < 0 { 0 } else { kept };
        if !rounds_up {
            return;
        }
        self.trim_trailing(b'9');
        if self.length > 0 {
            self.digits[self.length as usize - 1] += 1;
        } else {
            self.digits[0] = b'1';
            self.length = 1;
            self.exponent += 1;
        }
    }

    // The point comes before the digit at index `point`, which may lie outside the digits.
    fn write(&self, point: i32, fraction: i32, notation: Notation, output: &mut dyn Write) -> Result {
        let mut index = if point > 0 { 0 } else { point - 1 };
        while index < point + fraction {
            if index == point {
                output.write_str(".")?;
            }
            output.write_char(self.digit(index) as char)?;
            index += 1;
        }
        if let Notation::Exponential(letter) = notation { write!(output, "{letter}{}", self.exponent) } else { Ok(()) }
    }

    pub fn format(mut self, is_negative: bool, notation: Notation, f: &mut Formatter<'_>) -> Result {
        let point = |decimal: &Self| if let Notation::Positional(_) = notation { decimal.exponent + 1 } else { 1 };
        let fraction = if let Some(precision) = f.precision() {
            self.round(point(&self) + precision as i32);
            precision as i32
        } else {
            let least = if let Notation::Positional(least) = notation { least } else { 0 };
            (self.length - point(&self)).max(least)
        };
        let mut counter = Counter(0);
        if f.has_flag(rt::HAS_WIDTH) {
            self.write(point(&self), fraction, notation, &mut counter)?;
        }
        let after = f.start_number(sign(is_negative, f), "", counter.0)?;
        self.write(point(&self), fraction, notation, f.output)?;
        f.repeat(f.fill(), after)
    }
}

struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, text: &str) -> Result {
        self.0 += text.len();
        Ok(())
    }
}

fn sign(is_negative: bool, f: &Formatter<'_>) -> &'static str {
    if is_negative {
        "-"
    } else if f.sign_plus() {
        "+"
    } else {
        ""
    }
}

fn format_float(value: f64, is_f32: bool, notation: Notation, f: &mut Formatter<'_>) -> Result {
    if !value.is_finite() {
        let after = f.start_number(if value.is_nan() { "" } else { sign(value < 0.0, f) }, "", 3)?;
        f.write_str(if value.is_nan() { "NaN" } else { "inf" })?;
        return f.repeat(f.fill(), after);
    }
    let mut buffer = [0u8; 767];
    let digits = &raw mut buffer[0];
    let mut exponent = 0;
    let digits = unsafe {
        let length = if value == 0.0 {
            0
        } else if f.has_flag(rt::HAS_PRECISION) {
            float_exact_digits(value.abs(), digits, &mut exponent)
        } else {
            float_shortest_digits(value.abs(), is_f32, digits, &mut exponent)
        };
        crate::slice::from_raw_parts_mut(digits, length)
    };
    Decimal::new(exponent, digits).format(value.is_sign_negative(), notation, f)
}

macro_rules! format_floats {
    ($t:ty, $is_f32:expr) => {
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                format_float(*self as f64, $is_f32, Notation::Positional(0), f)
            }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let is_extreme = *self != 0.0 && (self.abs() < 1e-4 || self.abs() >= 1e16);
                let notation = if is_extreme && f.precision().is_none() {
                    Notation::Exponential('e')
                } else {
                    Notation::Positional(1)
                };
                format_float(*self as f64, $is_f32, notation, f)
            }
        }

        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                format_float(*self as f64, $is_f32, Notation::Exponential('e'), f)
            }
        }

        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                format_float(*self as f64, $is_f32, Notation::Exponential('E'), f)
            }
        }
    };
}

format_floats!(f32, true);
format_floats!(f64, false);
