/** A Rust string is a JavaScript string with one code unit per byte of UTF-8. */
export type ByteString = string;

const NON_ASCII = /[\u0080-\uffff]/;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const strictDecoder = new TextDecoder("utf-8", { fatal: true });

export function encodeText(text: string): ByteString {
  return NON_ASCII.test(text) ? joinBytes([...encoder.encode(text)]) : text;
}

/** Ill-formed bytes become replacement characters. */
export function decodeText(bytes: ByteString): string {
  return NON_ASCII.test(bytes) ? decoder.decode(Uint8Array.from(splitBytes(bytes))) : bytes;
}

export function isUtf8(bytes: ByteString): boolean {
  if (!NON_ASCII.test(bytes)) return true;
  try {
    strictDecoder.decode(Uint8Array.from(splitBytes(bytes)));
    return true;
  } catch {
    return false;
  }
}

export function splitBytes(text: ByteString): number[] {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) bytes.push(text.charCodeAt(index));
  return bytes;
}

/** The most arguments that one JavaScript call can safely take. */
const CHUNK = 4096;

export function joinBytes(bytes: number[], start = 0, length: number = bytes.length): ByteString {
  const end = start + length;
  let text = "";
  for (let at = start; at < end; at += CHUNK)
    text += String.fromCharCode(...bytes.slice(at, Math.min(end, at + CHUNK)));
  return text;
}

export function encodeChar(code: number): ByteString {
  if (code < 0x80) return String.fromCharCode(code);
  const last = 0x80 | (code & 0x3f);
  if (code < 0x800) return String.fromCharCode(0xc0 | (code >> 6), last);
  const middle = 0x80 | ((code >> 6) & 0x3f);
  if (code < 0x10000) return String.fromCharCode(0xe0 | (code >> 12), middle, last);
  return String.fromCharCode(0xf0 | (code >> 18), 0x80 | ((code >> 12) & 0x3f), middle, last);
}

/** The length of the character that starts with this byte. */
export function charWidth(first: number): number {
  if (first < 0xc0) return 1;
  if (first < 0xe0) return 2;
  return first < 0xf0 ? 3 : 4;
}

export function charAt(text: ByteString, index: number): number {
  const first = text.charCodeAt(index);
  return first < 0xc0 ? first : wideCharAt(text, index, first);
}

function wideCharAt(text: ByteString, index: number, first: number): number {
  const width = charWidth(first);
  let code = first & (0x7f >> width);
  for (let offset = 1; offset < width; offset++) code = (code << 6) | (text.charCodeAt(index + offset) & 0x3f);
  return code;
}
