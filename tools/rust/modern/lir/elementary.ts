/**
 * Elementary functions that almost always round correctly, as those of a native build's C library do. An engine's own
 * results often differ in the last digit, which a program that prints them would show.
 *
 * `exp`, `sin` and `cos` come from Taylor series, and their inverses from a step of Newton's method on the engine's
 * result. Special values and extreme magnitudes keep the engine's result.
 */
import { at } from "../diagnostics/diagnostic.ts";
import { add, type DoubleDouble, divide, multiply, negate, product, subtract, widen } from "./double-double.ts";

const ONE = widen(1);
const LN_2: DoubleDouble = { high: Math.LN2, low: 2.3190468138462996e-17 };
/** Three floats, because near a multiple of π/2 the subtraction cancels the first. */
const HALF_PI_PARTS = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];
const LARGEST_ANGLE = 1e9;

function reciprocalFactorial(n: number): DoubleDouble {
  return n === 0 ? ONE : divide(reciprocalFactorial(n - 1), widen(n));
}

const EXP_SERIES = Array.from({ length: 18 }, (_, n) => reciprocalFactorial(n));
const COS_SERIES = Array.from({ length: 11 }, (_, n) => reciprocalFactorial(2 * n));
const SIN_SERIES = Array.from({ length: 11 }, (_, n) => reciprocalFactorial(2 * n + 1));

/** Horner's rule. Only the first `wideTerms` terms are large enough to need more than a float. */
function polynomial(x: DoubleDouble, coefficients: readonly DoubleDouble[], wideTerms: number): DoubleDouble {
  let tail = 0;
  for (let n = coefficients.length - 1; n >= wideTerms; n--) tail = tail * x.high + at(coefficients, n).high;
  let value = widen(tail);
  for (let n = wideTerms - 1; n >= 0; n--) value = add(multiply(value, x), at(coefficients, n));
  return value;
}

function isModerate(value: number): boolean {
  return Math.abs(value) > 1e-140 && Math.abs(value) < 1e140;
}

function wideExp(x: DoubleDouble): DoubleDouble {
  const doublings = Math.round(x.high / Math.LN2);
  const { high, low } = polynomial(subtract(x, multiply(widen(doublings), LN_2)), EXP_SERIES, 6);
  const scale = 2 ** doublings;
  return { high: high * scale, low: low * scale };
}

function wideLn(x: number): DoubleDouble {
  const estimate = widen(Math.log(x));
  return add(estimate, subtract(multiply(widen(x), wideExp(negate(estimate))), ONE));
}

/** The sine of `x + quarterTurns × π/2`. */
function wideSin(x: number, quarterTurns: number): DoubleDouble {
  const removed = Math.round(x / (Math.PI / 2));
  let angle = widen(x);
  for (const part of HALF_PI_PARTS) angle = subtract(angle, product(removed, part));
  const quadrant = (removed + quarterTurns) & 3;
  const square = negate(multiply(angle, angle));
  const value =
    quadrant % 2 === 0 ? multiply(angle, polynomial(square, SIN_SERIES, 3)) : polynomial(square, COS_SERIES, 4);
  return quadrant < 2 ? value : negate(value);
}

function isModerateAngle(x: number): boolean {
  return isModerate(x) && Math.abs(x) < LARGEST_ANGLE;
}

export function sin(x: number): number {
  return isModerateAngle(x) ? wideSin(x, 0).high : Math.sin(x);
}

export function cos(x: number): number {
  return isModerateAngle(x) ? wideSin(x, 1).high : Math.cos(x);
}

export function tan(x: number): number {
  return isModerateAngle(x) ? divide(wideSin(x, 0), wideSin(x, 1)).high : Math.tan(x);
}

export function asin(x: number): number {
  const angle = Math.asin(x);
  if (!isModerate(angle) || Math.abs(x) === 1) return angle;
  return angle + subtract(widen(x), wideSin(angle, 0)).high / Math.cos(angle);
}

export function acos(x: number): number {
  const angle = Math.acos(x);
  if (!isModerate(angle) || Math.abs(x) === 1) return angle;
  return angle + subtract(wideSin(angle, 1), widen(x)).high / Math.sin(angle);
}

export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  if (!isModerate(x) || !isModerate(y)) return angle;
  const across = subtract(multiply(widen(y), wideSin(angle, 1)), multiply(widen(x), wideSin(angle, 0)));
  return angle + across.high / Math.hypot(x, y);
}

export function exp(x: number): number {
  const estimate = Math.exp(x);
  return isModerate(estimate) ? wideExp(widen(x)).high : estimate;
}

export function pow(x: number, y: number): number {
  // JavaScript gives NaN for these powers of one, where C gives one.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (y === 2) return x * x;
  const estimate = x ** y;
  if (!isModerate(estimate) || !isModerate(x) || !isModerate(y)) return estimate;
  return Math.sign(estimate) * wideExp(multiply(widen(y), wideLn(Math.abs(x)))).high;
}

export function ln(x: number): number {
  return x > 0 && isModerate(x) ? wideLn(x).high : Math.log(x);
}

export function log2(x: number): number {
  return x > 0 && isModerate(x) ? divide(wideLn(x), LN_2).high : Math.log2(x);
}

/** This follows the C library in rounding twice, except near zero, where the engine already agrees with it. */
export function cosh(x: number): number {
  const power = exp(Math.abs(x));
  return power > Math.SQRT2 && isModerate(power) ? 0.5 * power + 0.5 / power : Math.cosh(x);
}

export function cbrt(x: number): number {
  const root = Math.cbrt(x);
  if (!isModerate(x)) return root;
  return root + subtract(widen(x), multiply(product(root, root), widen(root))).high / (3 * root * root);
}

export function hypot(x: number, y: number): number {
  const root = Math.hypot(x, y);
  if (!isModerate(root)) return root;
  return root + subtract(add(product(x, x), product(y, y)), product(root, root)).high / (2 * root);
}
