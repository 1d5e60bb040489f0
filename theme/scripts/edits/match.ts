/** Finds the example that each saved edit belongs to, after the author may have moved, changed or removed it. */
import type { SavedEdit } from "./store.ts";

/** Below this share of common words, two examples are taken to be different ones. */
const LEAST_SIMILARITY = 0.5;

/** The share of words that two texts have in common (their Jaccard index). */
function similarity(left: string, right: string): number {
  const [own, other] = [new Set(left.match(/[\p{L}\p{N}_]+/gu)), new Set(right.match(/[\p{L}\p{N}_]+/gu))];
  const common = [...own].filter((word) => other.has(word)).length;
  return common / Math.max(1, own.size + other.size - common);
}

export function occurrenceAt(originals: string[], index: number): number {
  return originals.slice(0, index).filter((code) => code === originals[index]).length;
}

/** How well an edit fits the example at `index`: above 1 for the very code that it was made from. */
function fitOf(edit: SavedEdit, originals: string[], index: number): number {
  if (edit.original === originals[index]) return edit.occurrence === occurrenceAt(originals, index) ? 3 : 2;
  // An edit whose own example is still there must not wander to a similar one.
  return originals.includes(edit.original) ? 0 : similarity(edit.original, originals[index] ?? "");
}

/** The edit of each example, by the example's index in `originals`. No edit is used twice. */
export function matchEdits(originals: string[], edits: SavedEdit[]): Map<number, SavedEdit> {
  const pairs = edits.flatMap((edit) =>
    originals.map((_, index) => ({ edit, index, fit: fitOf(edit, originals, index) })),
  );
  const candidates = pairs.filter(({ fit }) => fit >= LEAST_SIMILARITY).sort((left, right) => right.fit - left.fit);
  const matched = new Map<number, SavedEdit>();
  for (const { edit, index } of candidates) {
    if (!matched.has(index) && ![...matched.values()].includes(edit)) matched.set(index, edit);
  }
  return matched;
}
