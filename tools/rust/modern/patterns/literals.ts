/** The values of numeric literals, and the ranges of the types that hold them. */
import { bug } from "../diagnostics/diagnostic.ts";
import type { Literal } from "../hir/primitives.ts";
import type { Type } from "../types/type.ts";

export interface Bounds {
  low: bigint;
  high: bigint;
}

/** The least and greatest value of an integer type, `bool`, `char` or raw pointer. */
export function boundsOf(type: Type): Bounds {
  if (type.kind === "bool") return { low: 0n, high: 1n };
  if (type.kind === "char") return { low: 0n, high: 0x10ffffn };
  const count = 1n << BigInt(type.kind === "int" ? type.bits : 64);
  return type.kind === "int" && type.signed
    ? { low: -count / 2n, high: count / 2n - 1n }
    : { low: 0n, high: count - 1n };
}

export function wrapInteger(value: bigint, type: Type): bigint {
  if (type.kind !== "int") return value;
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

/** The value of a literal that is no string. An integer that is out of range wraps, as it does where that is allowed. */
export function scalarOf(
  literal: Literal,
  isNegated: boolean,
  type: Type,
): { kind: "scalar"; value: bigint } | { kind: "float"; value: number } {
  switch (literal.kind) {
    case "bool":
    case "char":
      return { kind: "scalar", value: BigInt(literal.value) };
    case "int":
      return { kind: "scalar", value: wrapInteger(isNegated ? -literal.value : literal.value, type) };
    case "float": {
      const value = floatFromText(literal.text, type.kind === "float" ? type.bits : 64);
      return { kind: "float", value: isNegated ? -value : value };
    }
    default:
      return bug("a string literal has no scalar value");
  }
}

/** Every `f32`, and every point halfway between two, is a whole number after scaling by two to this power. */
const F32_SCALE = 150;

/** `text` is digits with an optional point and exponent, and no sign. The result is rounded only once. */
export function floatFromText(text: string, bits: number): number {
  const digits = text.replaceAll("_", "");
  const wide = Number(digits);
  if (bits === 64) return wide;
  const below = Math.fround(wide * (1 - Number.EPSILON));
  const above = Math.fround(wide * (1 + Number.EPSILON));
  if (below === above) return above;
  // The `f64` lies at the midpoint of two `f32` values, so only the exact digits can tell the side.
  const midpoint = (below + Math.min(above, 2 ** 128)) / 2;
  const [mantissa = "", exponent = "0"] = digits.toLowerCase().split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const power = BigInt(Number(exponent) - fraction.length);
  const exact = (BigInt(whole + fraction) << BigInt(F32_SCALE)) * 10n ** (power > 0n ? power : 0n);
  const scaledMidpoint = BigInt(midpoint * 2 ** F32_SCALE) * 10n ** (power < 0n ? -power : 0n);
  if (exact === scaledMidpoint) return Math.fround(midpoint);
  return exact < scaledMidpoint ? below : above;
}
