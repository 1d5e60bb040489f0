import { relative } from "node:path";
import type { Book } from "../book/book.ts";
import { defaultBookPath } from "../book/locate.ts";
import type { Verdict } from "../examples/example.ts";
import { findExamples } from "../examples/find-examples.ts";
import { plural } from "../examples/reports/pretty.ts";
import { printable } from "../examples/reports/style.ts";
import { buildSite } from "../pipeline/build-book.ts";
import { createTester, type Tester, type TestOptions } from "../pipeline/tester.ts";
import { overridesOf, type SharedFlags } from "./flags.ts";
import { printNote, printProblems } from "./print-error.ts";
import { anticipateRustc, loadBookWithNotes, printReports, STRICT_FAILURE, testWithProgress } from "./testing.ts";

export interface BuildFlags extends SharedFlags {
  out: string;
  test: boolean;
  compileOnly?: boolean;
}

async function testUnlessSkipped(
  book: Book,
  flags: BuildFlags,
  tester: Tester,
  options: TestOptions,
): Promise<Verdict[]> {
  if (!flags.test) {
    printProblems(book.root, "warning", book.warnings);
    return [];
  }
  const report = await testWithProgress(book, findExamples(book), tester, options);
  printReports([report]);
  return report.verdicts;
}

export async function buildCommand(path: string | undefined, flags: BuildFlags): Promise<number> {
  const tester = createTester(flags);
  try {
    const onSettings = flags.test && flags.cache ? anticipateRustc : undefined;
    const options = { ...overridesOf(flags), keepGoing: flags.test, onSettings };
    const book = await loadBookWithNotes(path ?? defaultBookPath(), options, tester);
    if (book.errors.length > 0) {
      await testUnlessSkipped(book, flags, tester, { compileOnly: flags.compileOnly });
      printNote("error", "the site was not built, because an include or a chapter is broken");
      return 1;
    }
    const report = await buildSite(book, flags, (testing) => testUnlessSkipped(book, flags, tester, testing));
    printProblems(book.root, "warning", report.warnings);
    if (report.historyWarning) printNote("warning", report.historyWarning);
    if (!report.ok) {
      const hasFailure = report.verdicts.some(({ status }) => status === "failed");
      printNote(
        "error",
        `the site was not built, because ${hasFailure ? "an example failed; mend it, or pass --no-test" : STRICT_FAILURE}`,
      );
      return 1;
    }
    for (const { file, copy } of report.keptCopies) {
      printNote("warning", `${file} was changed by hand, and is now replaced; a copy is kept at ${copy}`);
    }
    const nearby = relative(".", report.out);
    const folder = nearby.startsWith("..") ? report.out : nearby || ".";
    process.stdout.write(`Built ${plural(book.pages.length, "page")} in ${printable(folder)}\n`);
    return book.settings.strict && report.keptCopies.length > 0 ? 1 : 0;
  } finally {
    tester.close();
  }
}
