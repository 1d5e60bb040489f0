/** String and character literals. */
import { unsupported } from "../../diagnostics/errors.ts";
import type { Literal } from "../token.ts";
import { type Cursor, characterAt, rejectText, spanSince, take } from "./cursor.ts";
import { helpForPastedCharacter } from "./stray-characters.ts";

const PLAIN_TEXT = /[^"\\]*/y;
const CONTINUED_LINE = /\\\r?\n[ \t\r\n]*/y;
const RAW_OPENING = /r#*/y;
const NUMERIC_ESCAPES = new Map([
  ["x", { count: 2, pattern: /[0-9a-fA-F]{2}/y }],
  ["u", { count: 4, pattern: /[0-9a-fA-F]{4}/y }],
  ["U", { count: 8, pattern: /[0-9a-fA-F]{8}/y }],
]);
const CONTROL_ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

export function readString(cursor: Cursor): Literal {
  const start = cursor.position;
  cursor.position += 1;
  let value = take(cursor, PLAIN_TEXT);
  while (cursor.text[cursor.position] === "\\") {
    if (!take(cursor, CONTINUED_LINE)) value += String.fromCodePoint(readEscape(cursor, cursor.rules.escapes.string));
    value += take(cursor, PLAIN_TEXT);
  }
  if (cursor.position >= cursor.text.length) rejectUnclosed(cursor, start, "string");
  cursor.position += 1;
  return { kind: "string", value };
}

export function readRawString(cursor: Cursor): Literal {
  const start = cursor.position;
  const closing = `"${take(cursor, RAW_OPENING).slice(1)}`;
  if (cursor.text[cursor.position] !== '"') rejectText(cursor, start, 'a raw string starts with `r`, any `#`s and `"`');
  const end = cursor.text.indexOf(closing, cursor.position + 1);
  if (end < 0) rejectUnclosed(cursor, start, "raw string");
  const value = cursor.text.slice(cursor.position + 1, end);
  cursor.position = end + closing.length;
  return { kind: "string", value };
}

export function readCharacter(cursor: Cursor): Literal {
  const start = cursor.position;
  cursor.position += 1;
  const written = characterAt(cursor);
  let value = written.codePointAt(0) ?? 0;
  if (written === "\\") value = readEscape(cursor, cursor.rules.escapes.char);
  else cursor.position += written.length;
  if (cursor.rules.has.checkedLiterals && /['\t\r\n]/.test(written)) {
    rejectText(cursor, start, "this character must be escaped with a backslash");
  }
  if (cursor.text[cursor.position] !== "'") rejectUnclosed(cursor, start, "character literal");
  cursor.position += 1;
  return { kind: "char", value };
}

function rejectUnclosed(cursor: Cursor, start: number, noun: string): never {
  const [line = ""] = cursor.text.slice(start).split("\n", 1);
  const curlyQuote = line.match(/[‘’“”]/)?.[0];
  cursor.position = start + 1;
  return rejectText(cursor, start, `this ${noun} is never closed`, curlyQuote && helpForPastedCharacter(curlyQuote));
}

/** The code point that the escape at the cursor stands for. */
function readEscape(cursor: Cursor, simpleEscapes: string): number {
  const start = cursor.position;
  cursor.position += 1;
  const letter = characterAt(cursor);
  cursor.position += letter.length;
  if (letter && simpleEscapes.includes(letter)) return (CONTROL_ESCAPES[letter] ?? letter).charCodeAt(0);
  const numeric = NUMERIC_ESCAPES.get(letter);
  if (!numeric) {
    const known = [...simpleEscapes, ...NUMERIC_ESCAPES.keys()].map((other) => `\\${other}`).join(" ");
    rejectText(cursor, start, `unknown escape \`\\${letter.trim()}\``, `this edition has ${known}`);
  }
  const digits = take(cursor, numeric.pattern);
  if (!digits) rejectText(cursor, start, `the escape \`\\${letter}\` needs ${numeric.count} hexadecimal digits`);
  const code = Number.parseInt(digits, 16);
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
    if (cursor.rules.has.checkedLiterals) rejectText(cursor, start, "this escape is not a Unicode character");
    unsupported(spanSince(cursor, start), "characters outside Unicode");
  }
  return code;
}
