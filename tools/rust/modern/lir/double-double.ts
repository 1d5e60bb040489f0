/** Arithmetic on sums of two floats, which hold about 106 bits. No operand may be near overflow or underflow. */

/** `high` is the value rounded to the nearest float. */
export interface DoubleDouble {
  high: number;
  low: number;
}

export function widen(high: number): DoubleDouble {
  return { high, low: 0 };
}

/** Knuth's two-sum, which is exact. */
function sum(a: number, b: number): DoubleDouble {
  const high = a + b;
  const partOfB = high - a;
  return { high, low: a - (high - partOfB) + (b - partOfB) };
}

/** The leading 26 bits, so that products of halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** Dekker's product, which is exact. */
export function product(a: number, b: number): DoubleDouble {
  const high = a * b;
  const upperA = upperHalf(a);
  const upperB = upperHalf(b);
  const lowerA = a - upperA;
  const lowerB = b - upperB;
  return { high, low: upperA * upperB - high + upperA * lowerB + lowerA * upperB + lowerA * lowerB };
}

export function add(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const { high, low } = sum(a.high, b.high);
  return sum(high, low + a.low + b.low);
}

export function negate({ high, low }: DoubleDouble): DoubleDouble {
  return { high: -high, low: -low };
}

export function subtract(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return add(a, negate(b));
}

export function multiply(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const { high, low } = product(a.high, b.high);
  return sum(high, low + a.high * b.low + a.low * b.high);
}

export function divide(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const estimate = a.high / b.high;
  return sum(estimate, subtract(a, multiply(widen(estimate), b)).high / b.high);
}
