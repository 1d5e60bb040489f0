import type { Book } from "../book/book.ts";
import type { Overrides } from "../book/settings/settings.ts";
import { findExamples } from "../examples/find-examples.ts";
import { type BookReport, type Summary, summarize } from "../examples/reports/report.ts";
import { filterExamples, type Shard, shardOf } from "../examples/select.ts";
import { reportOn } from "./book-report.ts";
import { openBook } from "./detect-edition.ts";
import { createTester, type TesterOptions, type TestOptions } from "./tester.ts";

/** The overrides apply when the book is given by its path. */
export interface TestBookOptions extends TesterOptions, TestOptions, Overrides {
  filter?: string;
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
    const found = findExamples(book);
    const matching = options.filter === undefined ? found : filterExamples(found, options.filter);
    const verdicts = await tester.test(book, options.shard ? shardOf(matching, options.shard) : matching, options);
    const summary = summarize(verdicts);
    const ok = summary.failed === 0 && book.errors.length === 0 && (matching.length > 0 || options.allowEmpty === true);
    return { ...reportOn(book, verdicts), summary, ok };
  } finally {
    tester.close();
  }
}
