import type { Book, Warning } from "../book/book.ts";
import type { Verdict } from "../examples/example.ts";
import { exampleWarnings, findExamples, untestedLanguages } from "../examples/find-examples.ts";
import type { BookReport } from "../examples/reports/report.ts";
import { folderWithCompiler } from "../runners/scripts/typescript-compiler.ts";

export function reportOn(book: Book, verdicts: Verdict[]): BookReport {
  const warnings = [...book.warnings, ...exampleWarnings(book), ...uncheckedTypes(book)];
  return {
    root: book.root,
    verdicts,
    engine: book.settings.rust.engine,
    untested: untestedLanguages(book),
    warnings,
    errors: book.errors,
  };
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
