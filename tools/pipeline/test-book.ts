import type { Book } from "../book/book.ts";
import type { Overrides } from "../book/settings/settings.ts";
import { findExamples } from "../examples/find-examples.ts";
import { type BookReport, type Summary, summarize } from "../examples/reports/report.ts";
import { filterExamples, type Shard, shardOf } from "../examples/select.ts";
import { isAtFault, reportBeforeTesting, withVerdicts } from "./book-report.ts";
import { openBook } from "./detect-edition.ts";
import { createTester, type TesterOptions, type TestOptions } from "./tester.ts";

/** The overrides apply when the book is given by its path. */
export interface TestBookOptions extends TesterOptions, TestOptions, Overrides {
  /** With several, the examples that any of them matches. */
  filter?: string | string[];
  shard?: Shard;
  allowEmpty?: boolean;
}

export interface TestReport extends BookReport {
  summary: Summary;
  /** Whether `doc test` would exit with 0. */
  ok: boolean;
}

/** What `doc test` does, without printing. */
export async function testBook(source: Book | string, options: TestBookOptions = {}): Promise<TestReport> {
  const tester = createTester(options);
  try {
    const book = typeof source === "string" ? (await openBook(source, options, tester)).book : source;
    const { examples, unmatched } = filterExamples(findExamples(book), [options.filter ?? []].flat());
    const verdicts = await tester.test(book, options.shard ? shardOf(examples, options.shard) : examples, options);
    const report = withVerdicts(reportBeforeTesting(book), verdicts);
    const isEmpty = unmatched.length > 0 || examples.every(({ role }) => role === "change");
    const ok =
      !isAtFault(report, book.settings.strict || options.strict === true) && (!isEmpty || options.allowEmpty === true);
    return { ...report, summary: summarize(report.verdicts), ok };
  } finally {
    tester.close();
  }
}
