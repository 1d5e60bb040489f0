/** The decimal digits of finite floats above zero. */
import { toDyadic } from "../math/math.ts";

/** The value `d.ddd × 10^exponent`, without zeros at either end. */
export interface Decimal {
  digits: string;
  exponent: number;
}

function decimal(digits: string, exponent: number): Decimal {
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  return { digits: digits.slice(0, length), exponent };
}

function fromExponential(text: string): Decimal {
  const end = text.indexOf("e");
  return decimal(text[0] + text.slice(2, end), Number(text.slice(end + 1)));
}

export function exactDigits(value: number): Decimal {
  const { mantissa, exponent } = toDyadic(value);
  const whole = exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent);
  const digits = whole.toString();
  return decimal(digits, digits.length - 1 + Math.min(exponent, 0));
}

/** The fewest digits that read back as the value, and of those the nearest. */
export function shortestDigits(value: number, isF32: boolean): Decimal {
  if (!isF32) {
    // Of two that are equally near, JavaScript gives the even one, but with a precision it gives the greater, as Rust does.
    const shortest = fromExponential(value.toExponential());
    if (shortest.digits.length < 16) return shortest;
    const nearest = value.toExponential(shortest.digits.length - 1);
    return Number(nearest) === value ? fromExponential(nearest) : shortest;
  }
  for (let precision = 0; ; precision++) {
    const nearest = value.toExponential(precision);
    if (Math.fround(Number(nearest)) === value) return fromExponential(nearest);
    // Above a power of two the floats are twice as far apart, so the next decimal up may read back where this does not.
    const above = (Number(nearest) + 10 ** (fromExponential(nearest).exponent - precision)).toExponential(precision);
    if (Math.fround(Number(above)) === value) return fromExponential(above);
  }
}
