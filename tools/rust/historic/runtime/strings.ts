import { type ByteString, splitBytes } from "./utf8.ts";
import type { Slice } from "./vectors.ts";

let lastViewed: { text: ByteString; bytes: number[] } = { text: "", bytes: [] };

/** A loop tends to ask for the bytes of one string over and over. */
export function viewBytes(text: ByteString): Slice<number> {
  if (lastViewed.text !== text) lastViewed = { text, bytes: splitBytes(text) };
  return { items: lastViewed.bytes, start: 0, length: text.length };
}

const PIECE_LENGTH = 1024;

/**
 * The long string that was last appended to, as its finished pieces and the one that is still growing. Each piece gets
 * a new object, since storing a young string in an old one takes a detour through the collector.
 */
let growing = { owner: {}, text: "", head: "", tail: "", lastByte: 0 };

/**
 * `text + suffix`, for the string that `owner` holds. An engine keeps each concatenation as a node until the string is
 * read, and millions of those keep its collector busy, so a long string is put together from flat pieces.
 */
export function appendText(owner: object, text: ByteString, suffix: ByteString): ByteString {
  if (text.length < PIECE_LENGTH) return text + suffix;
  if (owner !== growing.owner || text !== growing.text) growing = { owner, text, head: text, tail: "", lastByte: 0 };
  growing.tail += suffix;
  if (growing.tail.length >= PIECE_LENGTH) {
    const { head, tail } = growing;
    // Reading a character makes the engine flatten the concatenated string.
    growing = { owner, text, head: head + tail, tail: "", lastByte: tail.charCodeAt(tail.length - 1) };
  }
  growing.text = growing.head + growing.tail;
  return growing.text;
}

export function findText(text: ByteString, needle: ByteString, start: number): number {
  return start > text.length ? -1 : text.indexOf(needle, start);
}

/** Orders strings by their bytes, and scalars by value. NaN is unordered, which is 2. */
export function compareScalars<Scalar>(left: Scalar, right: Scalar): number {
  if (left === right) return 0;
  if (left < right) return -1;
  return left > right ? 1 : 2;
}

function mixHash(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashText(hash: number, text: ByteString): number {
  let state = hash;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  return mixHash(state, text.length);
}

export function hashNumber(hash: number, value: number | bigint): number {
  return typeof value === "number" && (value | 0) === value ? mixHash(hash, value) : hashText(hash, String(value));
}

const LAST_CODE_POINT = 0x10ffff;
const LAST_ASCII = 0x7f;

interface CharProperty {
  pattern: RegExp;
  inAscii: boolean[];
}

const properties = new Map<string, CharProperty>();

function readProperty(name: string): CharProperty {
  const pattern = new RegExp(`\\p{${name}}`, "u");
  const inAscii = Array.from({ length: LAST_ASCII + 1 }, (_, code) => pattern.test(String.fromCharCode(code)));
  properties.set(name, { pattern, inAscii });
  return { pattern, inAscii };
}

/** The property's name comes from the library, never from a program. */
export function charHasProperty(code: number, name: string): boolean {
  if (code < 0 || code > LAST_CODE_POINT) return false;
  const { pattern, inAscii } = properties.get(name) ?? readProperty(name);
  return code <= LAST_ASCII ? inAscii[code] === true : pattern.test(String.fromCodePoint(code));
}

/** In ASCII, this bit is set in a small letter and clear in its capital. */
const SMALL_LETTER = 0x20;

export function changeCase(code: number, toUpper: boolean): number {
  if (code < 0 || code > LAST_CODE_POINT) return code;
  if (code <= LAST_ASCII) {
    const small = code | SMALL_LETTER;
    if (small < 0x61 || small > 0x7a) return code;
    return toUpper ? small - SMALL_LETTER : small;
  }
  const character = String.fromCodePoint(code);
  const [changed, extra] = toUpper ? character.toUpperCase() : character.toLowerCase();
  return extra === undefined ? (changed?.codePointAt(0) ?? code) : code;
}
