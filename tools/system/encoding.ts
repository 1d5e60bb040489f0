/** Bytes to text and back, for the encodings that editors save. */
import { isUtf8 } from "node:buffer";

export interface Encoding {
  name: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  byteOrderMark: boolean;
}

export interface Decoded {
  /** With the file's own line ends, and without a byte-order mark. */
  text: string;
  encoding: Encoding;
}

/** The bytes are no text in any encoding that we know. */
export class EncodingError extends Error {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

const BYTE_ORDER_MARK = "\uFEFF";
const SAVE_AS_UTF8 = "save it as UTF-8";

/** Bytes 0x80 to 0x9F, where Windows-1252 leaves Latin-1. Some releases of Node 20 decode them wrongly. */
const WINDOWS_BLOCK = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;

export function decode(content: Uint8Array): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const name = encodingOf(bytes);
  const text = decodeAs(name, bytes);
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    const message = `this is not a text file, or it is UTF-32: it holds a NUL character; ${SAVE_AS_UTF8}`;
    throw new EncodingError(lineAt(text, nul), message);
  }
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { name, byteOrderMark } };
}

/** Null when the encoding lacks one of the text's characters. */
export function encode(text: string, { name, byteOrderMark }: Encoding): Uint8Array | null {
  const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (name === "utf-8") return Buffer.from(marked, "utf8");
  if (name === "utf-16le") return Buffer.from(marked, "utf16le");
  if (name === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  const latin1 = marked.replace(/[\u0100-\uFFFF]/g, (character) => {
    const index = WINDOWS_BLOCK.indexOf(character);
    return index < 0 ? character : String.fromCharCode(0x80 + index);
  });
  const bytes = Buffer.from(latin1, "latin1");
  return decodeWindows(bytes) === marked ? bytes : null;
}

function encodingOf(bytes: Buffer): Encoding["name"] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.includes(0)) {
    const unmarked = unmarkedUtf16(bytes);
    if (unmarked) return unmarked;
  }
  if (isUtf8(bytes)) return "utf-8";
  refuseMixedEncodings(bytes);
  return "windows-1252";
}

/** Markdown's own punctuation is ASCII, so in UTF-16 many of the odd, or of the even, bytes are zero. */
function unmarkedUtf16(bytes: Buffer): Encoding["name"] | null {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (bytes.length % 2 !== 0 || Math.max(even, odd) < sample.length / 20) return null;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : null;
}

function refuseMixedEncodings(bytes: Buffer): void {
  const latin1 = bytes.toString("latin1");
  const sequence = latin1.search(UTF8_SEQUENCE);
  if (sequence < 0) return;
  const stray = latin1.replace(UTF8_SEQUENCE, (found) => " ".repeat(found.length)).search(/[\x80-\xFF]/);
  const message =
    `the file's encoding is ambiguous: it has bytes here that are not UTF-8, and on line ${lineAt(latin1, sequence)} ` +
    `bytes that make no sense as Windows-1252; mend any damaged characters and ${SAVE_AS_UTF8}`;
  throw new EncodingError(lineAt(latin1, stray < 0 ? sequence : stray), message);
}

function decodeAs(name: Encoding["name"], bytes: Buffer): string {
  if (name === "utf-8") return bytes.toString("utf8");
  if (name === "windows-1252") return decodeWindows(bytes);
  if (bytes.length % 2 !== 0) throw new EncodingError(1, `this UTF-16 file is cut short; ${SAVE_AS_UTF8}`);
  return (name === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}

function decodeWindows(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9F]/g, (byte) => WINDOWS_BLOCK.charAt(byte.charCodeAt(0) - 0x80));
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|\r|\n/).length;
}

export function withUnixLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
