import { matchesIn } from "./fold.ts";

export interface Piece {
  text: string;
  isMatch: boolean;
}

const EXCERPT_LENGTH = 170;
const LEAD_LENGTH = 45;

export function markMatches(text: string, terms: string[]): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const [start, end] of matchesIn(text, terms)) {
    pieces.push({ text: text.slice(done, start), isMatch: false }, { text: text.slice(start, end), isMatch: true });
    done = end;
  }
  return [...pieces, { text: text.slice(done), isMatch: false }];
}

/** The words around the first match in the first of the texts that has one. */
export function excerptOf(texts: string[], terms: string[]): Piece[] {
  const text = texts.find((each) => matchesIn(each, terms).length > 0) ?? texts.find((each) => each !== "") ?? "";
  const matchAt = matchesIn(text, terms)[0]?.[0] ?? 0;
  const earliest = Math.max(0, matchAt - LEAD_LENGTH);
  const start = earliest === 0 ? 0 : earliest + text.slice(earliest, matchAt).indexOf(" ") + 1;
  const end = start + EXCERPT_LENGTH;
  return markMatches(`${start > 0 ? "… " : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`, terms);
}
