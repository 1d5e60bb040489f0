/** The scalars of `%?` and `{:?}`. The emitter generates the code that walks larger values. */
import { fixedText, withoutTrailingZeros } from "./floats.ts";
import { type ByteString, decodeText } from "./utf8.ts";

const SHORT_ESCAPES = new Map([
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
  ["\\", "\\\\"],
]);

function isPrintable(code: number): boolean {
  return code >= 0x20 && code < 0x7f;
}

function hex(code: number, width: number): string {
  return code.toString(16).padStart(width, "0");
}

/** The C++ runtime took bytes for signed, and so wrote the high ones with eight digits. */
export function quoteBytes(text: ByteString, hasShortEscapes: boolean): ByteString {
  const escaped = [...text].map((byte) => {
    const short = byte === '"' ? '\\"' : SHORT_ESCAPES.get(byte);
    if (hasShortEscapes && short) return short;
    const code = byte.charCodeAt(0);
    if (code === 0) return "";
    return isPrintable(code) ? byte : `\\x${hex(((code << 24) >> 24) >>> 0, 2)}`;
  });
  return `"${escaped.join("")}"`;
}

function escapeChar(code: number, quote: string): string {
  if (code > 0xffff) return `\\U${hex(code, 8)}`;
  if (code > 0xff) return `\\u${hex(code, 4)}`;
  const character = String.fromCharCode(code);
  if (character === quote) return `\\${quote}`;
  return SHORT_ESCAPES.get(character) ?? (isPrintable(code) ? character : `\\x${hex(code, 2)}`);
}

export function quoteChar(code: number): ByteString {
  return `'${escapeChar(code, "'")}'`;
}

export function quoteText(text: ByteString): ByteString {
  const escaped = [...decodeText(text)].map((character) => escapeChar(character.codePointAt(0) ?? 0, '"'));
  return `"${escaped.join("")}"`;
}

const PLAIN_DECIMALS = 6;

export function plainFloatText(value: number): ByteString {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return value < 0 ? "-inf" : "inf";
  return withoutTrailingZeros(fixedText(value, PLAIN_DECIMALS));
}
