/** 64-bit arithmetic, for when the emitted fast path does not apply. */
import { highHalf, loadRegister, lowHalf, registerResult, setHalves, type Wide } from "./registers.ts";

export type { Wide };

export const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);
const SMALLEST_SMALL = -LARGEST_SMALL;

export function narrowed(value: bigint): Wide {
  return value > LARGEST_SMALL || value < SMALLEST_SMALL ? value : Number(value);
}

function big(value: Wide): bigint {
  return typeof value === "bigint" ? value : BigInt(value);
}

export function wrapWide(value: Wide, isSigned: boolean): Wide {
  loadRegister(0, value);
  return registerResult(isSigned);
}

export function divideWide(left: Wide, right: Wide, isSigned: boolean): Wide {
  return wrapWide(big(left) / big(right), isSigned);
}

function smallRemainder(left: number, right: number): number {
  return left - Math.trunc(left / right) * right;
}

export function remainderWide(left: Wide, right: Wide, isSigned: boolean): Wide {
  if (typeof right === "number") {
    if (typeof left === "number") return smallRemainder(left, right);
    loadRegister(0, left);
    // A product modulo a prime is common, and long division by half words keeps it among the safe integers.
    if (right > 0 && right <= 2 ** 32 && (!isSigned || highHalf() >= 0)) {
      const upper = smallRemainder((highHalf() >>> 0) * 2 ** 16 + (lowHalf() >>> 16), right);
      return smallRemainder(upper * 2 ** 16 + (lowHalf() & 0xffff), right);
    }
  }
  return wrapWide(big(left) % big(right), isSigned);
}

/** JavaScript takes the count of a shift modulo 32, so the bits that change halves move in two steps. */
export function shiftLeftWide(value: Wide, count: number, isSigned: boolean): Wide {
  if (typeof value === "number" && count < 31 && (value << count) >> count === value && value >= 0)
    return value << count;
  loadRegister(0, value);
  const low = lowHalf();
  if (count < 32) setHalves((highHalf() << count) | ((low >>> 1) >>> (31 - count)), low << count);
  else setHalves(low << count, 0);
  return registerResult(isSigned);
}

export function shiftRightWide(value: Wide, count: number, isSigned: boolean): Wide {
  if (typeof value === "number" && count < 32 && (value | 0) === value) return value >> count;
  loadRegister(0, value);
  const high = highHalf();
  const shifted = isSigned ? high >> count : high >>> count;
  if (count < 32) setHalves(shifted, (lowHalf() >>> count) | ((high << 1) << (31 - count)));
  else setHalves(isSigned ? high >> 31 : 0, shifted);
  return registerResult(isSigned);
}

/** The low 32 bits, as a signed number. */
export function lowWord(value: Wide): number {
  loadRegister(0, value);
  return lowHalf();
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

/** Whether a true result differs from the wrapped one. */
export function overflows(operator: "+" | "-" | "*", left: Wide, right: Wide, wrapped: Wide): boolean {
  if (typeof left === "number" && typeof right === "number") {
    const exact = operator === "*" ? left * right : left + (operator === "+" ? right : -right);
    if (Number.isSafeInteger(exact)) return exact !== wrapped;
  }
  const exact = operator === "*" ? big(left) * big(right) : big(left) + (operator === "+" ? big(right) : -big(right));
  return exact !== big(wrapped);
}
