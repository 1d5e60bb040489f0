/**
 * Elementary functions that are rounded correctly nearly always, as those of the C library behind rustc's programs are.
 * An engine's own differ in the last digit for up to a tenth of all arguments, which a program would print. They still
 * serve here as first estimates, and for the extreme and special values.
 */
import { at } from "../diagnostics/diagnostic.ts";
import {
  add,
  divide,
  exactly,
  exactProduct,
  exactSum,
  multiply,
  type Pair,
  productError,
  scale,
  squareRoot,
  subtract,
  sumError,
} from "./double-double.ts";
import { powerOfTwo } from "./floats.ts";

const ONE = exactly(1);
const LN_2: Pair = { high: Math.LN2, low: 2.3190468138462996e-17 };
const PI: Pair = { high: Math.PI, low: 1.2246467991473532e-16 };
const REST_OF_PI = -2.9947698097183397e-33;
/** The tables have this many entries for each doubling, and for each half turn. */
const STEPS = 64;

function isOrdinary(value: number): boolean {
  return Math.abs(value) > 1e-140 && Math.abs(value) < 1e140;
}

/** The terms `x^n / n!`, as far as they count for an `x` below 2. */
function taylorTerms(x: Pair): Pair[] {
  const terms = [ONE];
  for (let n = 1; n < 36; n++) terms.push(divide(multiply(at(terms, n - 1), x), exactly(n)));
  return terms;
}

function tabulated(compute: (step: number) => Pair): (step: number) => Pair {
  const table = new Array<Pair | undefined>(2 * STEPS);
  return (step) => {
    table[step] ??= compute(step);
    return table[step];
  };
}

const twoToTheStep = tabulated((step) => taylorTerms(multiply(LN_2, exactly(step / STEPS))).reduce(add));

const sineOfStep: (step: number) => Pair = tabulated((step) => {
  if (step >= STEPS) return scale(sineOfStep(step - STEPS), -1);
  if (step > STEPS / 2) return sineOfStep(STEPS - step);
  const oddTerms = taylorTerms(multiply(PI, exactly(step / STEPS))).filter((_, n) => n % 2 === 1);
  return oddTerms.map((term, index) => scale(term, index % 2 === 0 ? 1 : -1)).reduce(add);
});

/** `(base + factor × r + small) × multiplier`. The common functions make no other pair, since that is slow. */
function linearStep(base: Pair, factor: Pair, r: number, small: number, multiplier = 1): Pair {
  const change = factor.high * r;
  const errors = sumError(base.high, change) + productError(factor.high, r);
  return exactSum((base.high + change) * multiplier, (errors + base.low + factor.low * r + small) * multiplier);
}

function exponential(high: number, low = 0): Pair {
  const steps = Math.round((high * STEPS) / Math.LN2);
  const doublings = steps / STEPS;
  const rough = high - doublings * LN_2.high;
  const fine = low - productError(doublings, LN_2.high) - doublings * LN_2.low;
  const r = rough + fine;
  const higherTerms = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040)))));
  const base = twoToTheStep(steps & (STEPS - 1));
  return linearStep(base, base, rough, base.high * (fine + higherTerms), powerOfTwo(Math.floor(doublings)));
}

function exponentialOfProduct({ high, low }: Pair, factor: number): number {
  return exponential(high * factor, productError(high, factor) + low * factor).high;
}

/** One step of Newton's method doubles the digits of the engine's result. */
function logarithm(x: number): Pair {
  const estimate = Math.log(x);
  const offset = x - 1;
  // Near one, that step would lose its digits in a subtraction, and the series is short.
  if (Math.abs(offset) < 1e-6) return exactSum(offset, offset * offset * (-1 / 2 + offset * (1 / 3 - offset / 4)));
  const { high, low } = exponential(-estimate);
  return exactSum(estimate, x * high - 1 + productError(x, high) + x * low);
}

export function exp(x: number): number {
  return Math.abs(x) < 600 ? exponential(x).high : Math.exp(x);
}

export function exp2(x: number): number {
  if (Number.isInteger(x) && x >= -1074 && x < 1024) return powerOfTwo(x);
  return Math.abs(x) < 900 ? exponentialOfProduct(LN_2, x) : 2 ** x;
}

export function ln(x: number): number {
  return x > 0 && isOrdinary(x) ? logarithm(x).high : Math.log(x);
}

export function log2(x: number): number {
  return x > 0 && isOrdinary(x) ? divide(logarithm(x), LN_2).high : Math.log2(x);
}

export function pow(x: number, y: number): number {
  // JavaScript gives NaN for these powers of one.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (y === 2) return x * x;
  const estimate = x ** y;
  if (!isOrdinary(x) || !isOrdinary(y) || !(Math.abs(estimate) > 1e-280 && Math.abs(estimate) < 1e299)) return estimate;
  return Math.sign(estimate) * exponentialOfProduct(logarithm(Math.abs(x)), y);
}

export function cosh(x: number): number {
  const power = exp(Math.abs(x));
  return Math.abs(x) > Math.LN2 / 2 && Math.abs(x) < 22 ? power / 2 + 0.5 / power : Math.cosh(x);
}

/** The sine of `x` plus so many quarter turns. */
function sine(x: number, quarterTurns: number): Pair {
  const steps = Math.round((x * STEPS) / Math.PI);
  const halfTurns = steps / STEPS;
  const rough = x - halfTurns * PI.high;
  const excess = productError(halfTurns, PI.high);
  const missing = halfTurns * PI.low;
  const r = rough - (excess + missing);
  const errors = sumError(excess, missing) + productError(halfTurns, PI.low) + halfTurns * REST_OF_PI;
  const fine = sumError(rough, -(excess + missing)) - errors;
  const square = r * r;
  const sineTerms = -r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040 - square / 362880)));
  const cosineTerms = -square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square / 40320)));
  const step = steps + (quarterTurns * STEPS) / 2;
  const tableSine = sineOfStep(step & (2 * STEPS - 1));
  const tableCosine = sineOfStep((step + STEPS / 2) & (2 * STEPS - 1));
  return linearStep(tableSine, tableCosine, r, tableCosine.high * (fine + sineTerms) + tableSine.high * cosineTerms);
}

function isModerateAngle(x: number): boolean {
  return isOrdinary(x) && Math.abs(x) < 1e8;
}

export function sin(x: number): number {
  return isModerateAngle(x) ? sine(x, 0).high : Math.sin(x);
}

export function cos(x: number): number {
  return isModerateAngle(x) ? sine(x, 1).high : Math.cos(x);
}

export function tan(x: number): number {
  return isModerateAngle(x) ? divide(sine(x, 0), sine(x, 1)).high : Math.tan(x);
}

/** Turns the point back by the engine's estimate, and adds the small angle that is left. */
function angleOf(y: Pair, x: Pair): number {
  const estimate = Math.atan2(y.high, x.high);
  if (!isOrdinary(x.high) || !isOrdinary(y.high) || !isOrdinary(estimate)) return estimate;
  const s = sine(estimate, 0);
  const c = sine(estimate, 1);
  return estimate + subtract(multiply(y, c), multiply(x, s)).high / (x.high * c.high + y.high * s.high);
}

export function atan2(y: number, x: number): number {
  return angleOf(exactly(y), exactly(x));
}

function otherLeg(x: number): Pair {
  return squareRoot(subtract(ONE, exactProduct(x, x)));
}

export function asin(x: number): number {
  return Math.abs(x) < 1 ? angleOf(exactly(x), otherLeg(x)) : Math.asin(x);
}

export function acos(x: number): number {
  return Math.abs(x) < 1 ? angleOf(otherLeg(x), exactly(x)) : Math.acos(x);
}

export function cbrt(x: number): number {
  const estimate = Math.cbrt(x);
  if (!isOrdinary(x)) return estimate;
  const cube = multiply(exactProduct(estimate, estimate), exactly(estimate));
  return estimate + subtract(exactly(x), cube).high / (3 * estimate * estimate);
}

export function hypot(x: number, y: number): number {
  return isOrdinary(x) && isOrdinary(y)
    ? squareRoot(add(exactProduct(x, x), exactProduct(y, y))).high
    : Math.hypot(x, y);
}
