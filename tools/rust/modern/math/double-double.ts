/** Arithmetic with about 106 bits, on the unevaluated sum of two floats. Nothing here may overflow or be subnormal. */

/** `high` is the float nearest to the sum. */
export interface Pair {
  high: number;
  low: number;
}

export function exactly(high: number): Pair {
  return { high, low: 0 };
}

/** What rounding takes from `a + b`. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

export function exactSum(a: number, b: number): Pair {
  return { high: a + b, low: sumError(a, b) };
}

/** The leading 26 bits, so that the product of two such halves is exact. */
function upperHalf(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** What rounding takes from `a * b`. */
export function productError(a: number, b: number): number {
  const upperA = upperHalf(a);
  const upperB = upperHalf(b);
  const lowerA = a - upperA;
  const lowerB = b - upperB;
  return upperA * upperB - a * b + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
}

export function exactProduct(a: number, b: number): Pair {
  return { high: a * b, low: productError(a, b) };
}

export function add(a: Pair, b: Pair): Pair {
  const { high, low } = exactSum(a.high, b.high);
  return exactSum(high, low + a.low + b.low);
}

export function subtract(a: Pair, b: Pair): Pair {
  return add(a, scale(b, -1));
}

/** The factor is a power of two, or its negative. */
export function scale({ high, low }: Pair, factor: number): Pair {
  return { high: high * factor, low: low * factor };
}

export function multiply(a: Pair, b: Pair): Pair {
  const { high, low } = exactProduct(a.high, b.high);
  return exactSum(high, low + a.high * b.low + a.low * b.high);
}

export function divide(a: Pair, b: Pair): Pair {
  const estimate = a.high / b.high;
  return exactSum(estimate, subtract(a, multiply(b, exactly(estimate))).high / b.high);
}

export function squareRoot(value: Pair): Pair {
  const estimate = Math.sqrt(value.high);
  return exactSum(estimate, subtract(value, exactProduct(estimate, estimate)).high / (2 * estimate));
}
