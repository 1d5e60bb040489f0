import type { Book, Warning } from "../../book/book.ts";
import { folderWithCompiler } from "../../runners/scripts/typescript-compiler.ts";
import type { Verdict } from "../example.ts";
import { exampleWarnings, findExamples, untestedLanguages } from "../find-examples.ts";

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
  /** How many blocks of each language were not tested. */
  untested: Map<string, number>;
  warnings: Warning[];
  /** What kept the book from being tested, such as a broken include. */
  errors: Warning[];
}

export function reportOn(book: Book, verdicts: Verdict[]): BookReport {
  const warnings = [...book.warnings, ...exampleWarnings(book), ...uncheckedTypes(book)];
  return { root: book.root, verdicts, untested: untestedLanguages(book), warnings, errors: book.errors };
}

function uncheckedTypes(book: Book): Warning[] {
  const { folder, run, languages } = book.settings;
  if (!run.includes("typescript") || languages.get("typescript")?.command || folderWithCompiler(folder)) return [];
  const first = findExamples(book).find(
    ({ listing, expect }) => listing.language === "typescript" && expect !== "ignore",
  );
  const message = "TypeScript examples are run but not type-checked; install `typescript` in the book's project";
  return first ? [{ place: first.listing.block.place, message }] : [];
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

/** `file:line`, which is an example's name in every report. */
export function nameOf({ example }: Verdict): string {
  const { file, line } = example.listing.block.place;
  return `${file}:${line}`;
}
