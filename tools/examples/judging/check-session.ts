import type { Difference } from "../../runners/cells.ts";
import type { Listing } from "../example.ts";
import type { WrongOutput } from "./check-output.ts";

/** The first statement of a `>>>` session that printed something else, with the corrections for all of them. */
export function checkSession(listing: Listing, differences: Difference[]): WrongOutput | null {
  const [first] = differences;
  if (!first) return null;
  const shown = listing.lines.slice(first.start, first.end);
  const corrections = differences.flatMap(({ start, end, correction }) =>
    correction === null ? [] : { listing, start, end, printed: correction, isLiteral: true },
  );
  return {
    place: (shown[0] ?? listing.lines[first.start - 1] ?? listing.block).place,
    mismatch: { expected: shown.map(({ text }) => text).join("\n"), actual: first.printed.trimEnd() },
    corrections: corrections.length === differences.length ? corrections : [],
  };
}
