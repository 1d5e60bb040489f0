import { diffArrays } from "diff";
import { firstMismatch, lineMatches, WILDCARD } from "./judging/match-output.ts";

const isGap = (line: string): boolean => line.trim() === WILDCARD;

/** The lines of a new `output` block for what was printed, with those wildcards of the old one that still hold. */
export function keepingWildcards(old: string[], printed: string[]): string[] {
  const comparator = (pattern: string, line: string): boolean => !isGap(pattern) && lineMatches(pattern, line);
  const changes = diffArrays(old, printed, { comparator, maxEditLength: 5000 }) ?? [];
  const stretches: string[][] = [];
  let position = 0;
  let removed: string[] = [];
  for (const change of changes) {
    const oldLines = change.added ? [] : old.slice(position, position + change.count);
    position += oldLines.length;
    if (change.added) stretches.push(replacing(removed, change.value));
    else if (!change.removed) stretches.push(replacing(removed, []), oldLines);
    removed = change.removed ? oldLines : [];
  }
  const lines = [...stretches, replacing(removed, [])].flat();
  return firstMismatch(lines, printed) === null ? lines : printed;
}

/** The lines that replace `removed`. If those had a `...` line, the same number of lines is kept on each side of it. */
function replacing(removed: string[], added: string[]): string[] {
  const before = removed.findIndex(isGap);
  const after = removed.length - 1 - removed.findLastIndex(isGap);
  if (before < 0 || before + after > added.length) return added;
  return [...added.slice(0, before), WILDCARD, ...added.slice(added.length - after)];
}
