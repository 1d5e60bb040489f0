/** Keeps the places of a chapter's lines through a program that rewrites its text. */
import { diffArrays } from "diff";
import type { PageSource, Place } from "../book.ts";
import { placeIn } from "../includes/expand-includes.ts";

/** Beyond this many changed lines, comparing would take seconds, so only lines that occur once are traced. */
const MOST_CHANGES = 4000;

/** For each new line, the index of the old line that it is, if any. */
function sameLines(before: string[], after: string[]): (number | undefined)[] {
  const changes = diffArrays(before, after, { maxEditLength: MOST_CHANGES });
  const same: (number | undefined)[] = [];
  let old = 0;
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; step < count && !removed; step++) same.push(added ? undefined : old + step);
    if (!added) old += count;
  }
  // A line that was moved is known by its text, unless another has the same.
  const unique = new Map<string, number | undefined>();
  for (const [index, text] of before.entries()) unique.set(text, unique.has(text) ? undefined : index);
  const matched = after.map((text, index) => same[index] ?? unique.get(text));
  // A comparison may pair a fence or a blank line with any other. The neighbours of a unique line are surer.
  for (const [index, text] of after.entries()) {
    const anchor = unique.get(text);
    for (const step of anchor === undefined ? [] : [-1, 1]) {
      for (let at = step; anchor !== undefined && after[index + at] !== undefined; at += step) {
        const neighbour = after[index + at] ?? "";
        if (neighbour !== before[anchor + at] || unique.get(neighbour) !== undefined) break;
        matched[index + at] = anchor + at;
      }
    }
  }
  return matched;
}

/** A line that is new gets the place of the one that it replaced, or else of the one above it. */
export function rewritten(source: PageSource, file: string, text: string): PageSource {
  if (text === source.text) return source;
  const before = source.text.split("\n");
  const same = sameLines(before, text.split("\n"));
  const kept = new Set(same);
  let latest = -1;
  const origins = same.map((old): Place => {
    latest = old ?? (latest + 1 < before.length && !kept.has(latest + 1) ? latest + 1 : latest);
    return placeIn(source, file, Math.max(0, latest), 1);
  });
  const brokenLines = same.flatMap((old, index) =>
    old !== undefined && source.brokenLines.includes(old) ? index : [],
  );
  return { text, origins, brokenLines };
}
