import type { Book, Place, Warning } from "../../book/book.ts";
import type { EngineSetting } from "../../runners/settings.ts";
import type { Verdict } from "../example.ts";

export interface Summary {
  passed: number;
  failed: number;
  ignored: number;
}

/** What testing one book found. */
export interface BookReport {
  /** Absolute path of the folder that places are relative to. */
  root: Book["root"];
  verdicts: Verdict[];
  /** The engine that the book or the caller asked for. */
  engine?: EngineSetting;
  /** The languages that are switched on. */
  run?: string[];
  /** How many blocks of each language were not tested. */
  untested: Map<string, number>;
  warnings: Warning[];
  /** What kept the book from being tested, such as a broken include. */
  errors: Warning[];
}

export function summarize(verdicts: Verdict[]): Summary {
  const summary = { passed: 0, failed: 0, ignored: 0 };
  for (const { status } of verdicts) summary[status]++;
  return summary;
}

export function allVerdicts(reports: BookReport[]): Verdict[] {
  return reports.flatMap(({ verdicts }) => verdicts);
}

export function allUntested(reports: BookReport[]): Map<string, number> {
  const total = new Map<string, number>();
  for (const [language, count] of reports.flatMap(({ untested }) => [...untested])) {
    total.set(language, (total.get(language) ?? 0) + count);
  }
  return total;
}

/** The example's opening fence; for a project's check, that of the block which broke it. */
export function placeOfVerdict({ example, blamed }: Verdict): Place {
  return blamed ?? example.listing.block.place;
}

/** `file:line`, which is an example's name in every report. */
export function nameOf(verdict: Verdict): string {
  const { file, line } = placeOfVerdict(verdict);
  return `${file}:${line}`;
}
