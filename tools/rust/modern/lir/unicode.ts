/** The properties of characters, which both constants and running programs ask for. */
import { at } from "../diagnostics/diagnostic.ts";

/** In the order of the library's `intrinsics::Unicode`. */
const UNICODE_PROPERTIES = [
  /\p{Alphabetic}/u,
  /\p{Lowercase}/u,
  /\p{Uppercase}/u,
  /\p{N}/u,
  /\p{Cased}/u,
  /\p{Case_Ignorable}/u,
  /\p{Grapheme_Extend}/u,
  /[^\p{C}\p{Z}]| /u,
];

export function hasUnicodeProperty(property: number, code: number): boolean {
  return at(UNICODE_PROPERTIES, property).test(String.fromCodePoint(code));
}
