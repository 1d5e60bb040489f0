//! Arithmetic on natural numbers as digits, the lowest first and without zeros on top. A digit has 16 bits, so that
//! every product stays among the integers that the host is quick with.

use std::cmp::max;

pub static BASE: uint = 0x10000;

pub type Digits = Vec<uint>;

pub fn trimmed(mut digits: Digits) -> Digits {
    while digits.last() == Some(&0) { digits.pop(); }
    digits
}

pub fn digit_at(digits: &[uint], index: uint) -> uint { if index < digits.len() { digits[index] } else { 0 } }

pub fn compare(left: &[uint], right: &[uint]) -> Ordering {
    if left.len() != right.len() { return left.len().cmp(&right.len()); }
    ::std::iter::order::cmp(left.iter().rev(), right.iter().rev())
}

/// Makes digits of columns that may be too large or negative. The last must absorb all that is carried.
fn carried(columns: uint, column: |uint| -> int) -> Digits {
    let mut carry = 0i;
    trimmed(Vec::from_fn(columns, |index| {
        let total = column(index) + carry;
        let digit = (total % BASE as int + BASE as int) % BASE as int;
        carry = (total - digit) / BASE as int;
        digit as uint
    }))
}

pub fn sum(left: &[uint], right: &[uint]) -> Digits {
    carried(max(left.len(), right.len()) + 1, |index| (digit_at(left, index) + digit_at(right, index)) as int)
}

/// `left` must be the larger.
pub fn difference(left: &[uint], right: &[uint]) -> Digits {
    carried(left.len(), |index| left[index] as int - digit_at(right, index) as int)
}

pub fn product(left: &[uint], right: &[uint]) -> Digits {
    let mut columns: ~[uint] = range(0, left.len() + right.len()).map(|_| 0u).collect();
    for row in range(0, left.len()) {
        for column in range(0, right.len()) { columns[row + column] += left[row] * right[column]; }
    }
    carried(columns.len(), |index| columns[index] as int)
}

pub fn divided_by_digit(digits: &[uint], divisor: uint) -> (Digits, uint) {
    let mut quotient = Vec::from_slice(digits);
    let mut remainder = 0u;
    for digit in quotient.mut_iter().rev() {
        let part = remainder * BASE + *digit;
        *digit = part / divisor;
        remainder = part % divisor;
    }
    (trimmed(quotient), remainder)
}

/// Long division. Each digit is guessed from the top two of the divisor, never too low, and then lowered to fit.
pub fn divided(dividend: &[uint], divisor: &[uint]) -> (Digits, Digits) {
    if divisor.is_empty() { fail!() }
    if divisor.len() == 1 {
        let (quotient, remainder) = divided_by_digit(dividend, divisor[0]);
        return (quotient, trimmed(vec!(remainder)));
    }
    let top = |digits: &[uint]| digits.iter().skip(divisor.len() - 2).enumerate().fold(0u, |value, (place, digit)| {
        value + *digit * ::std::num::pow(BASE, place)
    });
    let mut quotient = Vec::from_elem(dividend.len(), 0u);
    let mut remainder: Digits = Vec::new();
    for index in range(0, dividend.len()).rev() {
        remainder.unshift(dividend[index]);
        remainder = trimmed(remainder);
        let mut guess = top(remainder.as_slice()) / top(divisor);
        while compare(product(divisor, &[guess]).as_slice(), remainder.as_slice()) == Greater { guess -= 1; }
        remainder = difference(remainder.as_slice(), product(divisor, &[guess]).as_slice());
        *quotient.get_mut(index) = guess;
    }
    (trimmed(quotient), remainder)
}

pub fn power_of_two(exponent: uint) -> Digits { Vec::from_elem(exponent / 16, 0u).append_one(1 << (exponent % 16)) }
