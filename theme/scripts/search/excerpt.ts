import { fold } from "./terms.ts";

export interface Piece {
  text: string;
  isMatch: boolean;
}

const EXCERPT_LENGTH = 170;
const LEAD_LENGTH = 45;

/** Folds character by character, so that a place in the result is the same place in `text`. */
function foldInPlace(text: string): string {
  const lowerCase = text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  return lowerCase.replace(/\P{ASCII}/gu, (character) => {
    const folded = fold(character);
    return folded.length === character.length ? folded : character;
  });
}

/** Longest first, and a Latin term only where a word starts. */
function patternOf(terms: string[]): RegExp {
  const choices = terms
    .toSorted((left, right) => right.length - left.length)
    .map((term) => (/^[a-z]/.test(term) ? "(?<![a-z])" : "") + term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(choices.join("|"), "g");
}

export function markMatches(text: string, terms: string[]): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const match of foldInPlace(text).matchAll(patternOf(terms))) {
    pieces.push({ text: text.slice(done, match.index), isMatch: false });
    done = match.index + match[0].length;
    pieces.push({ text: text.slice(match.index, done), isMatch: true });
  }
  return [...pieces, { text: text.slice(done), isMatch: false }];
}

/** The words around the whole `phrase` if the text has it, or else around the first of the terms. */
export function excerptOf(text: string, phrase: string, terms: string[]): Piece[] {
  const folded = foldInPlace(text);
  const phraseAt = folded.search(patternOf([phrase]));
  const matchAt = phraseAt >= 0 ? phraseAt : folded.search(patternOf(terms));
  const earliest = Math.max(0, matchAt - LEAD_LENGTH);
  const start = earliest === 0 ? 0 : earliest + text.slice(earliest, matchAt).indexOf(" ") + 1;
  const end = start + EXCERPT_LENGTH;
  const excerpt = `${start > 0 ? "… " : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  return markMatches(excerpt, [phrase, ...terms]);
}
