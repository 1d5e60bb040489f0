/** Reads the format string of `format_args!`. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";

/** An index, a name, or null for the next positional argument. */
export type Reference = number | string | null;

export type Count = { value: number } | { argument: Reference };

export interface Style {
  fill: string;
  align: "" | "<" | ">";
  /** Any of `+`, `-`, `#` and `0`. */
  flags: string;
  width: Count | null;
  precision: Count | null;
  trait: string;
}

/** `{0, select, …}` or `{0, plural, …}`. A selector is a word, or the number of a plural's `=1`. */
export interface Choice {
  method: "select" | "plural";
  offset: number;
  arms: { selector: string | number; pieces: Piece[] }[];
  other: Piece[];
}

export type Piece =
  | { kind: "text"; text: string }
  /** The `#` inside a choice. */
  | { kind: "chosen" }
  | { kind: "argument"; argument: Reference; style: Style; choice: Choice | null };

interface Reader {
  text: string;
  position: number;
  span: Span;
}

const TEXT = /(?:[^\\#{}]|\\[\\#{}])+/y;
const WORD = /\p{XID_Start}\p{XID_Continue}*/uy;
const NAMED_COUNT = /\p{XID_Start}\p{XID_Continue}*\$/uy;
const INTEGER = /\d+/y;
const SPACE = /\s*/y;
const ALIGNMENT = /.?[<>]/suy;
const FLAGS = /[+-]?#?(?:0(?!\$))?/y;
const PLURAL_WORDS = ["zero", "one", "two", "few", "many", "other"];

function take(reader: Reader, pattern: RegExp): string {
  pattern.lastIndex = reader.position;
  const found = pattern.exec(reader.text)?.[0] ?? "";
  reader.position += found.length;
  return found;
}

function eat(reader: Reader, text: string): boolean {
  if (!reader.text.startsWith(text, reader.position)) return false;
  reader.position += text.length;
  return true;
}

function rejectFormat({ span }: Reader, problem: string, help?: string): never {
  return reject("macro", span, `invalid format string: ${problem}`, help ? { help } : {});
}

const ESCAPE_HELP = "a literal `{`, `}`, `#` or `\\` needs a backslash, which a string writes as `\\\\`";

function expect(reader: Reader, text: string): void {
  take(reader, SPACE);
  if (eat(reader, text)) return;
  const found = reader.text[reader.position];
  rejectFormat(reader, `expected \`${text}\`, ${found ? `found \`${found}\`` : "but the string ends"}`, ESCAPE_HELP);
}

export function parseFormatString(text: string, span: Span): Piece[] {
  const reader = { text, position: 0, span };
  const pieces = readPieces(reader);
  if (reader.position < text.length) rejectFormat(reader, "unmatched `}`", ESCAPE_HELP);
  if (pieces.some((piece) => piece.kind === "chosen")) {
    rejectFormat(reader, "`#` outside `select` or `plural` has nothing to refer to", ESCAPE_HELP);
  }
  return pieces;
}

function readPieces(reader: Reader): Piece[] {
  const pieces: Piece[] = [];
  for (;;) {
    const text = take(reader, TEXT);
    if (text) pieces.push({ kind: "text", text: text.replace(/\\(.)/g, "$1") });
    else if (eat(reader, "#")) pieces.push({ kind: "chosen" });
    else if (eat(reader, "{")) pieces.push(readArgument(reader));
    else if (eat(reader, "\\")) rejectFormat(reader, "a backslash must come before `{`, `}`, `#` or `\\`", ESCAPE_HELP);
    else return pieces;
  }
}

function readArgument(reader: Reader): Piece {
  const index = take(reader, INTEGER);
  const argument = index ? Number(index) : take(reader, WORD) || null;
  const style = readStyle(reader);
  take(reader, SPACE);
  const choice = eat(reader, ",") ? readChoice(reader) : null;
  expect(reader, "}");
  return { kind: "argument", argument, style, choice };
}

function readStyle(reader: Reader): Style {
  const style: Style = { fill: " ", align: "", flags: "", width: null, precision: null, trait: "" };
  if (!eat(reader, ":")) return style;
  const alignment = take(reader, ALIGNMENT);
  if (alignment) style.align = alignment.endsWith("<") ? "<" : ">";
  style.fill = alignment.slice(0, -1) || " ";
  style.flags = take(reader, FLAGS);
  style.width = readCount(reader);
  if (eat(reader, ".")) style.precision = eat(reader, "*") ? { argument: null } : readCount(reader);
  style.trait = eat(reader, "?") ? "?" : take(reader, WORD);
  return style;
}

function readCount(reader: Reader): Count | null {
  const digits = take(reader, INTEGER);
  if (digits) return eat(reader, "$") ? { argument: Number(digits) } : { value: Number(digits) };
  const name = take(reader, NAMED_COUNT);
  return name ? { argument: name.slice(0, -1) } : null;
}

function readNumber(reader: Reader, after: string): number {
  return Number(take(reader, INTEGER) || rejectFormat(reader, `\`${after}\` must be followed by an integer`));
}

function readChoice(reader: Reader): Choice {
  take(reader, SPACE);
  const method = take(reader, WORD);
  if (method !== "select" && method !== "plural") rejectFormat(reader, "expected `select` or `plural` after the comma");
  expect(reader, ",");
  take(reader, SPACE);
  let offset = 0;
  if (method === "plural" && eat(reader, "offset")) {
    expect(reader, ":");
    offset = readNumber(reader, "offset:");
  }
  const arms: Choice["arms"] = [];
  do {
    const selector = readSelector(reader, method);
    if (arms.some((arm) => arm.selector === selector)) rejectFormat(reader, `duplicate selector \`${selector}\``);
    expect(reader, "{");
    arms.push({ selector, pieces: readPieces(reader) });
    expect(reader, "}");
    take(reader, SPACE);
  } while (reader.text[reader.position] !== "}");
  const other =
    arms.find((arm) => arm.selector === "other") ?? rejectFormat(reader, `\`${method}\` needs an \`other\` case`);
  return { method, offset, arms: arms.filter((arm) => arm !== other), other: other.pieces };
}

function readSelector(reader: Reader, method: Choice["method"]): string | number {
  take(reader, SPACE);
  if (method === "plural" && eat(reader, "=")) return readNumber(reader, "=");
  const word = take(reader, WORD) || rejectFormat(reader, "expected a selector");
  if (method === "plural" && !PLURAL_WORDS.includes(word)) rejectFormat(reader, `unknown plural selector \`${word}\``);
  return word;
}
