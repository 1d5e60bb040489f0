import { closest, distance } from "fastest-levenshtein";

/** The candidate that `word` is probably a typo for. */
export function nearMiss(word: string, candidates: readonly string[]): string | null {
  if (candidates.length === 0 || word.length > 100) return null;
  const best = closest(word.toLowerCase(), candidates);
  const allowed = word.length < 5 ? 1 : 2;
  return distance(word.toLowerCase(), best) <= allowed ? best : null;
}

/** A suggestion to append to the message about an unknown word; empty if no candidate is close. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const best = nearMiss(word, candidates);
  return best === null ? "" : `; did you mean \`${best}\`?`;
}
