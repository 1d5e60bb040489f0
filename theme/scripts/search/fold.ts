/** Makes texts comparable that a reader would type alike. */

/** Letters that readers type without their stroke or ligature, or in another form, and that Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = {
  ...{ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" },
  // Arabic and Persian keyboards give different code points for yeh, kaf, heh and alef.
  ...{
    "\u0649": "\u064a",
    "\u06cc": "\u064a",
    "\u06a9": "\u0643",
    "\u0629": "\u0647",
    "\u06d5": "\u0647",
    "\u0671": "\u0627",
  },
};
const OTHER_FORM = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");

/** Latin accents, the vowel marks of Hebrew and Arabic, the Arabic stretching stroke, and invisible joiners. */
const OPTIONAL_MARK = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0670|\u0640|\u200c|\u200d/g;
const EASTERN_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;

function isAscii(text: string): boolean {
  return !/\P{ASCII}/u.test(text);
}

/** Lower case without accents, so that `cafe` finds `Café`. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(OPTIONAL_MARK, "")
    .replace(OTHER_FORM, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(EASTERN_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .normalize("NFC");
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A pattern that matches any of the terms, the longest first. A Latin term matches only at the start of a word. */
function patternOf(terms: string[]): RegExp {
  const choices = terms
    .toSorted((left, right) => right.length - left.length)
    .map((term) => (/^[a-z]/.test(term) ? "(?<![a-z])" : "") + escaped(term));
  return new RegExp(choices.join("|"), "g");
}

/** The folded text, and for each place in it the place in `text`. Folding may change the length. */
function foldWithPlaces(text: string): { folded: string; placeOf: (index: number) => number } {
  if (isAscii(text)) return { folded: text.toLowerCase(), placeOf: (index) => index };
  let folded = "";
  const places: number[] = [];
  for (const { 0: letter, index } of text.matchAll(/\P{M}\p{M}*/gu)) {
    folded += fold(letter);
    while (places.length < folded.length) places.push(index);
  }
  return { folded, placeOf: (index) => places[index] ?? text.length };
}

/** Where the folded `terms` stand in the text, as start and end. */
export function matchesIn(text: string, terms: string[]): [number, number][] {
  const sought = terms.filter((term) => term !== "");
  if (sought.length === 0) return [];
  const { folded, placeOf } = foldWithPlaces(text);
  return [...folded.matchAll(patternOf(sought))].map(({ 0: match, index }) => [
    placeOf(index),
    placeOf(index + match.length),
  ]);
}
