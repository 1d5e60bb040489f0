/** The library: load a book, test it, build its site. */
export type { Book, CodeBlock, Heading, Layout, OutlineEntry, Page, Place, Warning } from "./book/book.ts";
export { BookError, UsageError } from "./book/errors.ts";
export { type LoadOptions, loadBook } from "./book/load-book.ts";
export type { Settings } from "./book/settings/settings.ts";
export type { Diagnostic, Example, Expectation, Listing, Outcome, Verdict } from "./examples/example.ts";
export { findExamples } from "./examples/find-examples.ts";
export { describeFailure } from "./examples/reports/describe-failure.ts";
export type { Summary } from "./examples/reports/report.ts";
export { type CheckReport, checkBook } from "./lint/check-book.ts";
export type { Finding } from "./lint/finding.ts";
export { type BuildOptions, type BuildReport, buildBook } from "./pipeline/build-book.ts";
export { type ExportOptions, exportProject } from "./pipeline/export-project.ts";
export { type TestBookOptions, type TestReport, testBook } from "./pipeline/test-book.ts";
export { createTester, type Tester, type TesterOptions, type TestOptions } from "./pipeline/tester.ts";
