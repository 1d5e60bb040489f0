/** 64-bit arithmetic, for when the emitted fast path does not apply. */

/** A number while it is a safe integer, and a bigint only beyond that. So `===` and `<` compare two of them. */
export type Wide = number | bigint;

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);
const SMALLEST_SMALL = -LARGEST_SMALL;
const WORD = 2 ** 32;

export function narrowed(value: bigint): Wide {
  return value > LARGEST_SMALL || value < SMALLEST_SMALL ? value : Number(value);
}

function big(value: Wide): bigint {
  return typeof value === "bigint" ? value : BigInt(value);
}

export function wrapWide(value: Wide, isSigned: boolean): Wide {
  return narrowed(isSigned ? BigInt.asIntN(64, big(value)) : BigInt.asUintN(64, big(value)));
}

export function addWide(left: Wide, right: Wide, isSigned: boolean): Wide {
  return wrapWide(big(left) + big(right), isSigned);
}

export function subtractWide(left: Wide, right: Wide, isSigned: boolean): Wide {
  return wrapWide(big(left) - big(right), isSigned);
}

export function multiplyWide(left: Wide, right: Wide, isSigned: boolean): Wide {
  return wrapWide(big(left) * big(right), isSigned);
}

export function divideWide(left: Wide, right: Wide): Wide {
  return narrowed(big(left) / big(right));
}

export function remainderWide(left: Wide, right: Wide): Wide {
  return narrowed(big(left) % big(right));
}

function highWord(value: number): number {
  return Math.floor(value / WORD);
}

function fromWords(high: number, low: number): Wide {
  const value = high * WORD + (low >>> 0);
  return Number.isSafeInteger(value) ? value : BigInt(value);
}

export function andWide(left: Wide, right: Wide): Wide {
  if (typeof left !== "number" || typeof right !== "number") return narrowed(big(left) & big(right));
  return fromWords(highWord(left) & highWord(right), left & right);
}

export function orWide(left: Wide, right: Wide): Wide {
  if (typeof left !== "number" || typeof right !== "number") return narrowed(big(left) | big(right));
  return fromWords(highWord(left) | highWord(right), left | right);
}

export function xorWide(left: Wide, right: Wide): Wide {
  if (typeof left !== "number" || typeof right !== "number") return narrowed(big(left) ^ big(right));
  return fromWords(highWord(left) ^ highWord(right), left ^ right);
}

const POWERS_OF_TWO = Array.from({ length: 64 }, (_, count) => 2 ** count);
const COUNTS = Array.from({ length: 64 }, (_, count) => BigInt(count));

export function shiftLeftWide(value: Wide, count: number, isSigned: boolean): Wide {
  if (typeof value === "number") {
    const shifted = value * (POWERS_OF_TWO[count] as number);
    if (Math.abs(shifted) <= Number.MAX_SAFE_INTEGER) return shifted;
  }
  return wrapWide(big(value) << (COUNTS[count] as bigint), isSigned);
}

export function shiftRightWide(value: Wide, count: number): Wide {
  if (typeof value === "number") return Math.floor(value / (POWERS_OF_TWO[count] as number));
  return narrowed(value >> (COUNTS[count] as bigint));
}

/** The low 32 bits, as a signed number. */
export function lowWord(value: Wide): number {
  return typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value));
}

/** Out of range, the result is what the processors of the day gave: the lowest signed integer. */
export function floatToWide(value: number, isSigned: boolean): Wide {
  const whole = Math.trunc(value) + 0;
  if (Number.isSafeInteger(whole) && (isSigned || whole >= 0)) return whole;
  const fits = whole >= -(2 ** 63) && whole < (isSigned ? 2 ** 63 : 2 ** 64);
  return wrapWide(fits ? BigInt(whole) : 1n << 63n, isSigned);
}

export function floatToInt32(value: number): number {
  return value > -(2 ** 31) && value < 2 ** 31 ? value | 0 : -(2 ** 31);
}

/** Going through a double would round twice, so the bits that it cannot hold are kept as one sticky bit. */
export function wideToFloat32(value: Wide): number {
  if (typeof value === "number") return Math.fround(value);
  const magnitude = value < 0n ? -value : value;
  const sticky = magnitude & 0x7ffn ? 0x800n : 0n;
  const rounded = Math.fround(Number((magnitude & ~0x7ffn) | sticky));
  return value < 0n ? -rounded : rounded;
}

function binaryDigits(value: Wide, bits: number): string {
  return BigInt.asUintN(bits, big(value)).toString(2).padStart(bits, "0");
}

export function countOnes(value: Wide, bits: number): number {
  return binaryDigits(value, bits).replaceAll("0", "").length;
}

export function leadingZeros(value: Wide, bits: number): number {
  const first = binaryDigits(value, bits).indexOf("1");
  return first < 0 ? bits : first;
}

export function trailingZeros(value: Wide, bits: number): number {
  return bits - 1 - binaryDigits(value, bits).lastIndexOf("1");
}

function wrapTo(value: bigint, bits: number, isSigned: boolean): bigint {
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function swapBytes(value: Wide, bits: number, isSigned: boolean): Wide {
  const bytes = binaryDigits(value, bits).match(/.{8}/g) ?? [];
  return narrowed(wrapTo(BigInt(`0b${bytes.reverse().join("")}`), bits, isSigned));
}

/** Whether a true result differs from the wrapped one. */
export function overflows(operator: "+" | "-" | "*", left: Wide, right: Wide, wrapped: Wide): boolean {
  if (typeof left === "number" && typeof right === "number") {
    const exact = operator === "*" ? left * right : left + (operator === "+" ? right : -right);
    if (Number.isSafeInteger(exact)) return exact !== wrapped;
  }
  const exact = operator === "*" ? big(left) * big(right) : big(left) + (operator === "+" ? big(right) : -big(right));
  return exact !== big(wrapped);
}
