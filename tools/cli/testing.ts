/** What the commands that test a book print along the way. */
import type { Book } from "../book/book.ts";
import type { LoadOptions } from "../book/load-book.ts";
import type { Settings } from "../book/settings/settings.ts";
import type { Example } from "../examples/example.ts";
import { prettyFailures, prettySummary } from "../examples/reports/pretty.ts";
import type { BookReport } from "../examples/reports/report.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { reportBeforeTesting, withVerdicts } from "../pipeline/book-report.ts";
import { describeDetection, openBook } from "../pipeline/detect-edition.ts";
import type { Tester, TestOptions } from "../pipeline/tester.ts";
import { chooseEngine } from "../runners/choose-engine.ts";
import { askVersionEarly } from "../runners/rustc/toolchain.ts";
import { isModernEdition } from "../rust/common/editions.ts";
import { printNote, printProblems } from "./print-error.ts";
import { startProgress } from "./progress.ts";

/** Starts asking rustc for its version while the book loads, since the cache's keys will need it. */
export function anticipateRustc(settings: Settings): void {
  if (isModernEdition(settings.edition) && chooseEngine(settings) === "rustc") askVersionEarly();
}

/** Loads a book, and says so if its edition had to be found out. */
export async function loadBookWithNotes(path: string, options: LoadOptions, tester: Tester): Promise<Book> {
  const { book, detection } = await openBook(path, options, tester);
  if (detection) printNote("note", describeDetection(detection));
  return book;
}

/** Says so if the bundled compiler stands in for a rustc that is missing. */
export function noteMissingRustc({ settings }: Book, examples: Example[]): void {
  const isTodaysRust = ({ listing }: Example): boolean =>
    listing.language === "rust" && isModernEdition(listing.edition);
  if (settings.rust.engine !== "auto" || chooseEngine(settings) === "rustc" || !examples.some(isTodaysRust)) return;
  printNote("note", "there is no rustc on the PATH, so the bundled compiler judges today's Rust");
}

/** Prints the book's warnings and the progress on standard error. */
export async function testWithProgress(
  book: Book,
  examples: Example[],
  tester: Tester,
  options: TestOptions = {},
): Promise<BookReport> {
  noteMissingRustc(book, examples);
  const progress = startProgress(examples.length);
  try {
    // Started first, so that the toolchains are starting while the warnings are gathered.
    const verdicts = tester.test(book, examples, { ...options, onVerdict: progress.advance });
    const report = reportBeforeTesting(book);
    printProblems(book.root, "error", report.errors);
    printProblems(book.root, "warning", report.warnings);
    const finished = withVerdicts(report, await verdicts);
    progress.finish();
    printProblems(book.root, "warning", finished.warnings.slice(report.warnings.length));
    return finished;
  } finally {
    progress.finish();
  }
}

export const STRICT_FAILURE = "a warning is a failure under `strict`";

/** The failures and the summary. */
export function printReports(reports: BookReport[]): void {
  const failures = reports.map(({ root, verdicts }) => prettyFailures(verdicts, terminalStyle(process.stdout, root)));
  process.stdout.write(failures.join("") + prettySummary(reports, terminalStyle(process.stdout, ".")));
}
