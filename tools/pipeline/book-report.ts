import type { Book, Warning } from "../book/book.ts";
import type { Verdict } from "../examples/example.ts";
import { exampleWarnings, findExamples, untestedLanguages } from "../examples/find-examples.ts";
import type { BookReport } from "../examples/reports/report.ts";
import { checksTypes } from "../runners/scripts/typescript-compiler.ts";

/** What can be said of a book before any example has run. */
export function reportBeforeTesting(book: Book): BookReport {
  return {
    root: book.root,
    verdicts: [],
    engine: book.settings.rust.engine,
    run: book.settings.run,
    untested: untestedLanguages(book),
    warnings: [...book.warnings, ...exampleWarnings(book), ...uncheckedTypes(book)],
    errors: book.errors,
  };
}

export function withVerdicts(report: BookReport, all: Verdict[]): BookReport {
  const verdicts = all.filter(({ isSilent }) => !isSilent);
  return { ...report, verdicts, warnings: [...report.warnings, ...verdicts.flatMap(({ warnings }) => warnings)] };
}

export function isAtFault({ verdicts, errors, warnings }: BookReport, isStrict: boolean): boolean {
  return errors.length > 0 || verdicts.some(({ status }) => status === "failed") || (isStrict && warnings.length > 0);
}

function uncheckedTypes(book: Book): Warning[] {
  if (!book.settings.run.includes("typescript") || checksTypes(book.settings)) return [];
  const first = findExamples(book).find(
    ({ role, listing, expect }) => role === "example" && listing.language === "typescript" && expect !== "ignore",
  );
  const message = "TypeScript examples are run but not type-checked; install `typescript` in the book's project";
  return first ? [{ place: first.listing.block.place, message }] : [];
}
