/** The values of literal tokens. */
import type { Span } from "../../common/span.ts";
import { unsupported } from "../diagnostics/diagnostic.ts";
import { isIntegerName, type Literal } from "../hir/primitives.ts";
import { createToken, syntaxError, type Token, unwrapFragment } from "./tokens.ts";

const NUMBER = /^(0x[\da-fA-F_]*|0[bo][\d_]*|\d[\d_]*)(\.[\d_]*)?([eE][+-]?[\d_]*)?(.*)$/;
const QUOTED = /^([bc]?)(r?)(#*)(["'])([\s\S]*)\4\3(.*)$/;
const ESCAPE = /\\(?:x[\s\S]{0,2}|u\{[^}"]*\}|\r?\n\s*|[\s\S])|\r\n|[\s\S]/gu;
const SIMPLE_ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, "0": 0, "\\": 92, "'": 39, '"': 34 };

export function stringToken(value: string, span: Span): Token {
  return createToken("literal", `"${value.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r")}"`, span);
}

/** The value of a string literal, or null for any other token. */
export function stringValue(token: Token): string | null {
  const inner = unwrapFragment(token);
  const literal = inner.kind === "literal" ? literalOf(inner) : null;
  return literal?.kind === "string" ? literal.value : null;
}

/** Reports what is wrong even where a macro ignores the token. Any suffix is allowed there. */
export function checkLiteralToken(token: Token): void {
  if (/^\d/.test(token.text)) splitNumber(token);
  else quotedLiteral(token, true);
}

export function literalOf(token: Token): Literal {
  if (token.kind !== "literal") return { kind: "bool", value: token.kind === "true" };
  return /^\d/.test(token.text) ? numberLiteral(token) : quotedLiteral(token, false);
}

function splitNumber(token: Token): { digits: string; isFloat: boolean; suffix: string } {
  const [, integer = "", fraction = "", exponent = "", suffix = ""] = NUMBER.exec(token.text) ?? [];
  const digits = (integer + fraction + exponent).replaceAll("_", "");
  const isFloat = fraction !== "" || exponent !== "";
  if (/^0[xbo]$/.test(digits)) syntaxError("no valid digits found for number", token, "E0768");
  if (exponent !== "" && !/\d/.test(exponent)) syntaxError("expected at least one digit in exponent", token);
  if (isFloat && /^0[xbo]/.test(digits)) syntaxError("a float literal must be decimal", token);
  if (/^0b.*[2-9]|^0o.*[89]/.test(digits)) {
    syntaxError(`invalid digit for a base ${digits[1] === "b" ? 2 : 8} literal`, token);
  }
  return { digits, isFloat, suffix };
}

function numberLiteral(token: Token): Literal {
  const { digits, isFloat, suffix } = splitNumber(token);
  if (suffix === "f16" || suffix === "f128") syntaxError(`the type \`${suffix}\` is unstable`, token, "E0658");
  if (suffix === "f32" || suffix === "f64") {
    if (/^0[bo]/.test(digits)) syntaxError("a float literal must be decimal", token);
    return { kind: "float", text: digits, suffix };
  }
  if (suffix !== "" && (isFloat || !isIntegerName(suffix))) {
    syntaxError(`invalid suffix \`${suffix}\` for ${isFloat ? "float" : "number"} literal`, token);
  }
  if (isFloat) return { kind: "float", text: digits, suffix: null };
  if (digits.length > 10_000) unsupported("a number of this length", token);
  const value = BigInt(digits);
  if (value >> 128n) syntaxError("integer literal is too large", token);
  return { kind: "int", value, suffix: isIntegerName(suffix) ? suffix : null };
}

function quotedLiteral(token: Token, allowsSuffix: boolean): Literal {
  const [, prefix = "", raw, hashes = "", quote, body = "", suffix] = QUOTED.exec(token.text) ?? [];
  if (suffix && (!allowsSuffix || suffix === "_")) syntaxError("suffixes on this kind of literal are invalid", token);
  if (hashes.length > 255) syntaxError("too many `#` symbols: raw strings may be delimited by up to 255", token);
  if (prefix === "" && quote === '"' && !/[\\\r]/.test(body)) return { kind: "string", value: body };
  const units = unescapeBody(token, body, prefix, raw === "r");
  if (quote === "'") {
    const [value] = units;
    if (value === undefined) syntaxError("empty character literal", token);
    if (units.length > 1) {
      syntaxError("character literal may only contain one codepoint", token, null, "a string needs double quotes");
    }
    if (/^['\n\t]$/.test(body)) syntaxError("character constant must be escaped", token);
    return prefix === "b" ? { kind: "int", value: BigInt(value), suffix: "u8" } : { kind: "char", value };
  }
  if (prefix === "") return { kind: "string", value: units.map((unit) => String.fromCodePoint(unit)).join("") };
  if (prefix === "b") return { kind: "byteString", value: Uint8Array.from(units) };
  if (units.includes(0)) syntaxError("null characters in C string literals are not supported", token);
  return { kind: "cString", value: Uint8Array.from([...units, 0]) };
}

export function utf8Bytes(text: string): number[] {
  const escaped = encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"));
  return [...escaped.matchAll(/%(..)|./g)].map(([plain, hex]) =>
    hex ? Number.parseInt(hex, 16) : plain.charCodeAt(0),
  );
}

/** Code points, or bytes where there is a prefix. */
function unescapeBody(token: Token, body: string, prefix: string, isRaw: boolean): number[] {
  const units: number[] = [];
  const bodyStart = token.start + token.text.search(/["']/) + 1;
  for (const { 0: piece, index } of body.matchAll(isRaw ? /\r\n|[\s\S]/gu : ESCAPE)) {
    const fail = (message: string): never => syntaxError(message, { ...token, start: bodyStart + index });
    const isEscape = !isRaw && piece.startsWith("\\");
    if (isEscape && /^.\r?\n/.test(piece)) continue;
    if (piece === "\r") fail("bare CR not allowed in a literal, use `\\r` instead");
    const value = isEscape ? escapeValue(piece, prefix, fail) : (piece.replace("\r", "").codePointAt(0) ?? 0);
    const isByte = isEscape && piece[1] === "x";
    if (prefix === "b" && value > 127 && !isByte) fail("non-ASCII character in a byte literal");
    if (prefix === "c" && !isByte) units.push(...utf8Bytes(String.fromCodePoint(value)));
    else units.push(value);
  }
  return units;
}

function escapeValue(piece: string, prefix: string, fail: (message: string) => never): number {
  if (piece[1] === "x") {
    if (!/^..[\da-fA-F]{2}$/.test(piece)) fail("invalid numeric character escape");
    const value = Number.parseInt(piece.slice(2), 16);
    return value > 127 && prefix === "" ? fail("out of range hex escape") : value;
  }
  if (piece[1] !== "u")
    return SIMPLE_ESCAPES[piece.slice(1)] ?? fail(`unknown character escape: \`${piece.slice(1)}\``);
  if (!/^..\{(?:[\da-fA-F]_*){1,6}\}$/.test(piece)) fail("incorrect unicode escape sequence");
  if (prefix === "b") fail("unicode escape in a byte literal");
  const value = Number.parseInt(piece.slice(3, -1).replaceAll("_", ""), 16);
  return value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff) ? fail("invalid unicode character escape") : value;
}
