/** What the commands that test a book print along the way. */
import type { Book } from "../book/book.ts";
import type { LoadOptions } from "../book/load-book.ts";
import type { Settings } from "../book/settings/settings.ts";
import { describeDetection, openBook } from "../examples/detect-edition.ts";
import type { Example } from "../examples/example.ts";
import { prettyFailures, prettySummary } from "../examples/reports/pretty.ts";
import { type BookReport, reportOn } from "../examples/reports/report.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import type { Tester, TestOptions } from "../examples/tester.ts";
import { askVersionEarly } from "../runners/rustc/toolchain.ts";
import { isHistoricEdition } from "../rust/common/editions.ts";
import { printNote, printProblems } from "./print-error.ts";
import { startProgress } from "./progress.ts";

/** For `onSettings`, when the cache will be used: its keys hold the compiler's version. */
export function anticipateRustc({ edition }: Settings): void {
  if (edition !== null && !isHistoricEdition(edition)) askVersionEarly();
}

/** Loads a book, and says so if its edition had to be found out. */
export async function openAloud(path: string, options: LoadOptions, tester: Tester): Promise<Book> {
  const { book, detection } = await openBook(path, options, tester);
  if (detection) printNote("note", describeDetection(detection));
  return book;
}

/** Prints the book's warnings and the progress on standard error. */
export async function testAloud(
  book: Book,
  examples: Example[],
  tester: Tester,
  options: TestOptions = {},
): Promise<BookReport> {
  const progress = startProgress(examples.length);
  try {
    // Started first, so that the toolchains are starting while the warnings are gathered.
    const verdicts = tester.test(book, examples, { ...options, onVerdict: progress.advance });
    const report = reportOn(book, []);
    printProblems(book.root, "warning", report.warnings);
    return { ...report, verdicts: await verdicts };
  } finally {
    progress.finish();
  }
}

/** The failures and the summary. */
export function printReports(reports: BookReport[]): void {
  const failures = reports.map(({ root, verdicts }) => prettyFailures(verdicts, terminalStyle(process.stdout, root)));
  process.stdout.write(failures.join("") + prettySummary(reports, terminalStyle(process.stdout, ".")));
}
