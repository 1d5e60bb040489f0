import { closest, distance } from "fastest-levenshtein";

/** The candidate that `word` is probably a slip for. */
export function nearMiss(word: string, candidates: readonly string[]): string | null {
  if (candidates.length === 0 || word.length > 100) return null;
  const best = closest(word.toLowerCase(), candidates);
  const allowed = word.length < 5 ? 1 : 2;
  return distance(word.toLowerCase(), best) <= allowed ? best : null;
}

/** The end of a message about an unknown word. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const best = nearMiss(word, candidates);
  return best === null ? "" : `; did you mean \`${best}\`?`;
}
