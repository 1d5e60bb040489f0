import { narrowed } from "../../runtime/integers.ts";
import { encodeText } from "../../runtime/utf8.ts";
import type { Code } from "./unit.ts";

/** The value of `()`, and the mark of a place that is not initialised or has been moved from. */
export const NOTHING: Code = "undefined";

/** The only way by which a program's text gets into emitted code. */
export function stringCode(text: string): Code {
  return JSON.stringify(encodeText(text));
}

export function integerCode(value: bigint): Code {
  const digits = typeof narrowed(value) === "bigint" ? `${value}n` : String(value);
  return value < 0n ? `(${digits})` : digits;
}

export function floatCode(value: number): Code {
  return value < 0 || Object.is(value, -0) ? `(-${-value})` : String(value);
}

/** Null unless the code is an integer literal. */
export function integerValueOf(code: Code): bigint | null {
  const match = /^(?:(\d+)n?|\((-\d+)n?\))$/.exec(code);
  const digits = match?.[1] ?? match?.[2];
  return digits === undefined ? null : BigInt(digits);
}

/** Matches code whose value never changes: literals, temporaries, constants and functions. */
const UNCHANGING = /^(?:[tkf]\d+|\(?-?[\d.]+n?\)?|"[^"\\]*"|true|false|null|undefined)$/;

export function isUnchanging(code: Code): boolean {
  return UNCHANGING.test(code);
}

/** Whether the code may as well be written twice. */
export function isAtom(code: Code): boolean {
  return /^\w+$/.test(code) || isUnchanging(code);
}
