import { unsupported } from "../../diagnostics/errors.ts";
import type { FloatName, IntegerName, Literal } from "../token.ts";
import { type Cursor, rejectText, spanSince, take } from "./cursor.ts";

const DECIMAL_DIGITS = /[0-9_]*/y;
const DIGITS_BY_PREFIX = new Map([
  ["0x", /[0-9a-fA-F_]*/y],
  ["0o", /[0-7_]*/y],
  ["0b", /[01_]*/y],
]);
const INTEGER_SUFFIX = /[iu](?:8|16|32|64)?/y;
const FLOAT_SUFFIX = /f(?:32|64|128)?/y;
const FRACTION = /\.[0-9_]*/y;
const FRACTION_UNLESS_MEMBER = /\.(?![.\p{XID_Start}_])[0-9_]*/uy;
const EXPONENT = /[eE][-+]?[0-9_]*/y;

export function readNumber(cursor: Cursor): Literal {
  const start = cursor.position;
  const { has } = cursor.rules;
  const opening = cursor.text.slice(start, start + 2);
  const prefix = DIGITS_BY_PREFIX.has(opening) ? opening : "";
  cursor.position += prefix.length;
  const digits = take(cursor, DIGITS_BY_PREFIX.get(prefix) ?? DECIMAL_DIGITS).replaceAll("_", "");
  if (prefix === "0o" && !has.octalLiterals) rejectText(cursor, start, "octal literals exist from 2014-05 on");
  if (digits === "") rejectText(cursor, start, "this number has no digits");

  const integerSuffix = take(cursor, INTEGER_SUFFIX);
  if (integerSuffix) return integer(cursor, start, prefix + digits, integerTypeOf(integerSuffix));
  const fraction = take(cursor, has.methodsOnIntegers ? FRACTION_UNLESS_MEMBER : FRACTION);
  const exponent = take(cursor, EXPONENT);
  if (exponent && !/\d/.test(exponent)) rejectText(cursor, start, "this number's exponent has no digits");
  const floatSuffix = take(cursor, FLOAT_SUFFIX);
  if (!fraction && !exponent && !floatSuffix) return integer(cursor, start, prefix + digits, null);

  if (prefix) rejectText(cursor, start, "a float literal must be decimal");
  const value = Number((digits + fraction + exponent).replaceAll("_", ""));
  return { kind: "float", value, suffix: floatTypeOf(cursor, start, floatSuffix) };
}

function integerTypeOf(suffix: string): IntegerName {
  if (suffix === "i") return "int";
  return suffix === "u" ? "uint" : (suffix as IntegerName);
}

function integer(cursor: Cursor, start: number, digits: string, suffix: IntegerName | null): Literal {
  const exact = BigInt(digits);
  const value = BigInt.asUintN(64, exact);
  if (value !== exact && cursor.rules.has.checkedLiterals) rejectText(cursor, start, "this integer is too large");
  return { kind: "integer", value, suffix };
}

function floatTypeOf(cursor: Cursor, start: number, suffix: string): FloatName | null {
  if (suffix === "f32" || suffix === "f64") return suffix;
  if (cursor.rules.has.machineFloats) {
    return suffix === "f128" ? rejectText(cursor, start, "a float's suffix is `f`, `f32` or `f64`") : "float";
  }
  if (suffix === "f128") unsupported(spanSince(cursor, start), "`f128`");
  if (suffix) rejectText(cursor, start, "the suffix `f` is spelled `f64` from 2014-05 on");
  return null;
}
