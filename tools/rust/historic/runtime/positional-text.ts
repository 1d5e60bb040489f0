/**
 * Floats as 2014 printed them: digit by digit in their own arithmetic, with its rounding errors, and a tie rounded up.
 * Programs showed those digits, so an exact method will not do.
 */
import type { Wide } from "./integers.ts";
import type { ByteString } from "./utf8.ts";

type Rounding = (value: number) => number;

function wholeDigits(magnitude: number, radix: number, round: Rounding): number[] {
  const digits: number[] = [];
  let whole = Math.trunc(magnitude);
  do {
    digits.unshift(whole % radix);
    whole = Math.trunc(round(whole / radix));
  } while (whole !== 0);
  return digits;
}

function fractionDigits(magnitude: number, radix: number, limit: number, round: Rounding): number[] {
  const digits: number[] = [];
  let fraction = magnitude % 1;
  while (fraction !== 0 && digits.length < limit) {
    const shifted = round(fraction * radix);
    digits.push(Math.trunc(shifted));
    fraction = shifted % 1;
  }
  return digits;
}

/** Adds one in the last place, and tells whether that carries out of the first. */
function increment(digits: number[], radix: number): boolean {
  const last = digits.findLastIndex((digit) => digit !== radix - 1);
  digits.fill(0, last + 1);
  if (last >= 0) digits[last] = (digits[last] as number) + 1;
  return last < 0;
}

/** With at least `fewest` digits after the point, and at most `most`. */
export function positionalText(magnitude: number, radix: number, fewest: Wide, most: Wide, bits: number): ByteString {
  if (!Number.isFinite(magnitude)) return Number.isNaN(magnitude) ? "NaN" : "inf";
  const round: Rounding = bits === 32 ? Math.fround : Number;
  const whole = wholeDigits(magnitude, radix, round);
  const fraction = fractionDigits(magnitude, radix, Number(most) + 1, round);
  const roundsUp = fraction.length > most && (fraction.pop() as number) >= Math.floor(radix / 2);
  if (roundsUp && increment(fraction, radix) && increment(whole, radix)) whole.unshift(1);
  const textOf = (digits: number[]): string => digits.map((digit) => digit.toString(radix)).join("");
  const places = textOf(fraction).replace(/0+$/, "").padEnd(Number(fewest), "0");
  return places === "" ? textOf(whole) : `${textOf(whole)}.${places}`;
}
