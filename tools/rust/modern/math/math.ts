/**
 * The mathematics that WebAssembly lacks, for the host and for the constant evaluator. `elementary.ts` rounds the
 * transcendental functions well by means of `double-double.ts`, and the operations here that must be exact use integers.
 */
import { acos, asin, atan2, cbrt, cos, cosh, exp, exp2, hypot, ln, log2, pow, sin, tan } from "./elementary.ts";
import { bitLength, floatToBits, powerOfTwo } from "./floats.ts";

/** In the order of the library's `intrinsics::Math`. The last is the operator `%`. */
export const MATH_FUNCTIONS: readonly ((x: number, y: number) => number)[] = [
  sin,
  cos,
  tan,
  asin,
  acos,
  (x) => atan2(x, 1),
  Math.sinh,
  cosh,
  Math.tanh,
  exp,
  exp2,
  Math.expm1,
  ln,
  Math.log1p,
  log2,
  Math.log10,
  cbrt,
  pow,
  atan2,
  hypot,
  (x, y) => x % y,
];

/** The value `mantissa × 2^exponent`. */
export interface Dyadic {
  mantissa: bigint;
  exponent: number;
}

/** For a finite value. */
export function toDyadic(value: number): Dyadic {
  const bits = floatToBits(Math.abs(value), 64);
  const biased = Number(bits >> 52n);
  const magnitude = BigInt.asUintN(52, bits) | (biased === 0 ? 0n : 1n << 52n);
  return { mantissa: value < 0 ? -magnitude : magnitude, exponent: Math.max(biased, 1) - 1075 };
}

/** The nearest float, and of two the even one. */
export function fromDyadic({ mantissa, exponent }: Dyadic, isF32: boolean): number {
  if (mantissa < 0n) return -fromDyadic({ mantissa: -mantissa, exponent }, isF32);
  const [precision, leastExponent] = isF32 ? [24, -149] : [53, -1074];
  const dropped = Math.max(0, bitLength(mantissa) - precision, leastExponent - exponent);
  let kept = mantissa >> BigInt(dropped);
  const twiceRest = (mantissa - (kept << BigInt(dropped))) * 2n;
  const unit = 1n << BigInt(dropped);
  if (twiceRest > unit || (twiceRest === unit && kept % 2n === 1n)) kept++;
  const value = Number(kept) * powerOfTwo(exponent + dropped);
  return isF32 ? Math.fround(value) : value;
}

export function fusedMultiplyAdd(x: number, y: number, z: number, isF32: boolean): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [a, b, term] = [toDyadic(x), toDyadic(y), toDyadic(z)];
  const product = { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent };
  const exponent = Math.min(product.exponent, term.exponent);
  const aligned = (part: Dyadic): bigint => part.mantissa << BigInt(part.exponent - exponent);
  const mantissa = aligned(product) + aligned(term);
  return mantissa === 0n ? 0 : fromDyadic({ mantissa, exponent }, isF32);
}
