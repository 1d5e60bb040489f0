import type { Span } from "../../../common/span.ts";
import { names } from "../catalog.ts";

/** Something without which the lints cannot fire. `find` gives the places where it occurs. */
export interface Sign<Subject> {
  lints: ReadonlySet<string>;
  find: (subject: Subject) => readonly Span[];
}

export function sign<Subject>(lints: string, find: (subject: Subject) => readonly Span[]): Sign<Subject> {
  return { lints: names(lints), find };
}
