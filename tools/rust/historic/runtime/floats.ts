/** What C's maths library and `printf` do where JavaScript differs. */
import { narrowed, type Wide } from "./integers.ts";

const scratch = new DataView(new ArrayBuffer(8));

/** The bits as an unsigned integer. */
export function floatToBits(value: number, bits: number): Wide {
  if (bits === 32) {
    scratch.setFloat32(0, value);
    return scratch.getUint32(0);
  }
  scratch.setFloat64(0, value);
  return narrowed(scratch.getBigUint64(0));
}

export function floatFromBits(pattern: Wide, bits: number): number {
  if (bits === 32) {
    scratch.setUint32(0, Number(pattern));
    return scratch.getFloat32(0);
  }
  scratch.setBigUint64(0, BigInt(pattern));
  return scratch.getFloat64(0);
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export function copySign(magnitude: number, sign: number): number {
  return isNegative(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

export function roundHalfAway(value: number): number {
  return copySign(Math.round(Math.abs(value)), value);
}

export function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Number.POSITIVE_INFINITY) ? 1 : base ** exponent;
}

export function smallerFloat(left: number, right: number): number {
  return Number.isNaN(left) || right < left ? right : left;
}

export function largerFloat(left: number, right: number): number {
  return Number.isNaN(left) || right > left ? right : left;
}

export function positiveDifference(left: number, right: number): number {
  return left <= right ? 0 : left - right;
}

/** In two steps, since the factor alone may be out of range when the product is not. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return value === 0 ? value : value * 2 ** half * 2 ** (exponent - half);
}

export function nextAfter(from: number, toward: number, bits: number): number {
  if (Number.isNaN(from) || Number.isNaN(toward)) return Number.NaN;
  if (from === toward) return toward;
  if (from === 0) return copySign(floatFromBits(1, bits), toward);
  const grows = toward > from === from > 0;
  return floatFromBits(BigInt(floatToBits(from, bits)) + (grows ? 1n : -1n), bits);
}

/** `|value| × 10^decimals`, exactly, rounded half to even. */
function scaledDigits(value: number, decimals: number): bigint {
  const pattern = BigInt(floatToBits(Math.abs(value), 64));
  const biased = Number(pattern >> 52n);
  const mantissa = BigInt.asUintN(52, pattern) | (biased > 0 ? 1n << 52n : 0n);
  const exponent = Math.max(biased, 1) - 1075;
  const numerator = (mantissa * 10n ** BigInt(Math.max(decimals, 0))) << BigInt(Math.max(exponent, 0));
  const denominator = (10n ** BigInt(Math.max(-decimals, 0))) << BigInt(Math.max(-exponent, 0));
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  return twiceRest > denominator || (twiceRest === denominator && quotient & 1n) ? quotient + 1n : quotient;
}

/** C's `%.*f`, for a finite value. */
export function fixedText(value: number, decimals: number): string {
  const digits = String(scaledDigits(value, decimals)).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return (isNegative(value) ? "-" : "") + digits.slice(0, point) + (decimals > 0 ? `.${digits.slice(point)}` : "");
}

export function withoutTrailingZeros(text: string): string {
  return text.includes(".") ? text.replace(/\.?0*$/, "") : text;
}

const GENERAL_DIGITS = 6;

/** C's `%g`. */
export function generalText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  const sign = isNegative(value) ? "-" : "";
  if (!Number.isFinite(value)) return `${sign}inf`;
  const exponent = Number(value.toExponential(GENERAL_DIGITS - 1).split("e")[1]);
  const decimals = GENERAL_DIGITS - 1 - exponent;
  if (exponent >= -4 && decimals >= 0) return withoutTrailingZeros(fixedText(value, decimals));
  const digits = String(scaledDigits(value, decimals));
  const suffix = (exponent < 0 ? "e-" : "e+") + String(Math.abs(exponent)).padStart(2, "0");
  return sign + withoutTrailingZeros(`${digits.slice(0, 1)}.${digits.slice(1)}`) + suffix;
}

export function parseFloatText(text: string): number {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}
