import { fold } from "./fold.ts";

const UNSPACED = "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}";
const UNSPACED_RUN = new RegExp(`((?:(?=[\\p{L}\\p{M}])[${UNSPACED}])+)`, "u");
const PATH_OR_WORD = /[\p{L}\p{N}\p{M}_]+(?:::[\p{L}\p{N}\p{M}_]+)*/gu;

/** Chinese, Japanese and others put no space between words, so every pair of neighbouring characters is a term. */
function pairs(run: string): string[] {
  const characters = [...run];
  return characters.map((character, index) => character + (characters[index + 1] ?? ""));
}

function split(text: string, ofRun: (run: string) => string[], ofWord: (word: string) => string[]): string[] {
  // Splitting at a group leaves the matches at the odd places.
  return fold(text)
    .split(UNSPACED_RUN)
    .flatMap((piece, index) => (index % 2 === 1 ? ofRun(piece) : (piece.match(PATH_OR_WORD) ?? []).flatMap(ofWord)));
}

/** `std::vec::from_fn` is also found as `vec::from_fn`, `from_fn` and `fn`. */
function waysToFind(word: string): string[] {
  const starts = [...word.matchAll(/::|_(?=[^_:])/g)].map((separator) => separator.index + separator[0].length);
  return [word, ...starts.map((start) => word.slice(start))];
}

export function termsOfText(text: string): string[] {
  return split(text, pairs, waysToFind);
}

export function termsOfQuery(query: string): string[] {
  const wholePairs = (run: string): string[] => ([...run].length > 1 ? pairs(run).slice(0, -1) : [run]);
  return split(query, wholePairs, (word) => [word]);
}
