/**
 * Makes tokens one at a time, so that the parser can jump over text. Every edition gets all the punctuation, which lets
 * the parser recognise another edition's.
 */
import { createToken, type Literal, type Token } from "../token.ts";
import { skipComment } from "./comments.ts";
import { type Cursor, rejectText, spanSince, take } from "./cursor.ts";
import { readNumber } from "./numbers.ts";
import { readCharacter, readRawString, readString } from "./quoted.ts";
import { rejectStrayCharacter } from "./stray-characters.ts";

const PUNCTUATION = [
  ">>>= >>> >>= <<= <-> ...",
  ":: -> <- => == != <= >= && || << >> .. += -= *= /= %= ^= &= |=",
  "( ) [ ] { } , ; : . = < > ! ~ @ # $ ? + - * / % ^ & |",
].flatMap((line) => line.split(" "));

/** By the code of the first character, longest first. */
const PUNCTUATION_BY_START = Array.from({ length: 128 }, (_, code) =>
  PUNCTUATION.filter((text) => text.charCodeAt(0) === code),
);

const ASCII_NAME = /[A-Za-z_]\w*/y;
const UNICODE_NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const LIFETIME = /'[\p{XID_Start}_](?!['’])\p{XID_Continue}*/uy;
const SPACE = 32;
const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const LAST_ASCII = 127;

export function skipWhitespace(cursor: Cursor): void {
  for (;;) {
    const code = cursor.text.charCodeAt(cursor.position);
    if (code !== SPACE && code !== LINE_FEED && code !== TAB && code !== CARRIAGE_RETURN) return;
    cursor.position += 1;
  }
}

export function nextToken(cursor: Cursor): Token {
  for (;;) {
    skipWhitespace(cursor);
    const start = cursor.position;
    const comment = skipComment(cursor);
    if (!comment) return start < cursor.text.length ? readToken(cursor) : endToken(cursor);
    if (comment !== "plain") return finish(cursor, comment, start, null);
  }
}

/** It stands after the last visible character, which is where an author would add what is missing. */
function endToken({ file, text }: Cursor): Token {
  const end = text.trimEnd().length;
  return createToken("end", "", { file, start: end, end });
}

function finish(cursor: Cursor, kind: Token["kind"], start: number, literal: Literal | null): Token {
  return createToken(kind, cursor.text.slice(start, cursor.position), spanSince(cursor, start), literal);
}

/** Counts, because until V8 optimises a `for…of`, it allocates for each step, and this runs for every token. */
function punctuationAt(text: string, start: number): string | undefined {
  const candidates = PUNCTUATION_BY_START[text.charCodeAt(start)];
  for (let index = 0; candidates && index < candidates.length; index++) {
    if (text.startsWith(candidates[index] ?? "", start)) return candidates[index];
  }
  return undefined;
}

function readToken(cursor: Cursor): Token {
  const { text, position: start } = cursor;
  const punctuation = punctuationAt(text, start);
  if (punctuation) {
    cursor.position += punctuation.length;
    return createToken("punctuation", punctuation, spanSince(cursor, start));
  }
  const first = text.charAt(start);
  if (first >= "0" && first <= "9") return finish(cursor, "literal", start, readNumber(cursor));
  if (first === '"') return finish(cursor, "literal", start, readString(cursor));
  if (first === "'") return readApostrophe(cursor);
  if (first === "r" && cursor.rules.has.rawStrings && (text[start + 1] === '"' || text[start + 1] === "#")) {
    return finish(cursor, "literal", start, readRawString(cursor));
  }
  return readName(cursor);
}

function readApostrophe(cursor: Cursor): Token {
  const start = cursor.position;
  const name = take(cursor, LIFETIME).slice(1);
  if (!name) return finish(cursor, "literal", start, readCharacter(cursor));
  if (cursor.text[cursor.position] === "'") {
    rejectText(cursor, start, "a character literal holds one character", "a string takes double quotes");
  }
  if (cursor.rules.has.lifetimes && name !== "static" && cursor.rules.reserved.has(name)) {
    rejectText(cursor, start, `the keyword \`${name}\` cannot name a lifetime`);
  }
  return finish(cursor, "lifetime", start, null);
}

function readName(cursor: Cursor): Token {
  const start = cursor.position;
  let name = take(cursor, ASCII_NAME);
  if (cursor.text.charCodeAt(cursor.position) > LAST_ASCII && cursor.rules.has.unicodeNames) {
    cursor.position = start;
    name = take(cursor, UNICODE_NAME);
  }
  if (name === "") rejectStrayCharacter(cursor);
  const token = createToken(name === "_" ? "punctuation" : "identifier", name, spanSince(cursor, start));
  token.isQualifier = token.kind === "identifier" && cursor.text.startsWith("::", cursor.position);
  return token;
}
