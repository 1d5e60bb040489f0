import type { Book } from "../book/book.ts";
import { BookError } from "../book/errors.ts";
import { defaultBookPath } from "../book/locate.ts";
import type { Example, Verdict } from "../examples/example.ts";
import { findExamples } from "../examples/find-examples.ts";
import { githubReport } from "../examples/reports/github.ts";
import { jsonReport } from "../examples/reports/json.ts";
import { junitReport } from "../examples/reports/junit.ts";
import { jsonList, prettyList, withEarlierSteps } from "../examples/reports/list.ts";
import { plural, prettySummary } from "../examples/reports/pretty.ts";
import type { BookReport } from "../examples/reports/report.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { tapReport } from "../examples/reports/tap.ts";
import { filterExamples, type Shard, shardOf } from "../examples/select.ts";
import { isAtFault } from "../pipeline/book-report.ts";
import { createTester, type Tester } from "../pipeline/tester.ts";
import { overridesOf, type SharedFlags } from "./flags.ts";
import { printNote, printProblems } from "./print-error.ts";
import { anticipateRustc, loadBookWithNotes, printReports, STRICT_FAILURE, testWithProgress } from "./testing.ts";

const MACHINE_FORMATS = { json: jsonReport, junit: junitReport, github: githubReport, tap: tapReport };

export interface TestFlags extends SharedFlags {
  compileOnly?: boolean;
  includeIgnored?: boolean;
  filter?: string[];
  list?: boolean;
  shard?: Shard;
  update?: boolean;
  allowEmpty?: boolean;
  format: "pretty" | keyof typeof MACHINE_FORMATS;
}

export async function testCommand(paths: string[], flags: TestFlags): Promise<number> {
  const tester = createTester(flags);
  try {
    return await testBooks(paths.length > 0 ? paths : [defaultBookPath()], flags, tester);
  } finally {
    tester.close();
  }
}

async function testBooks(paths: string[], flags: TestFlags, tester: Tester): Promise<number> {
  const books: Book[] = [];
  const reports: BookReport[] = [];
  const onSettings = flags.cache ? anticipateRustc : undefined;
  for (const path of paths) {
    try {
      const options = { ...overridesOf(flags), examplesOnly: true, keepGoing: true, onSettings };
      books.push(await loadBookWithNotes(path, options, tester));
    } catch (error) {
      if (!(error instanceof BookError)) throw error;
      const root = error.root ?? path;
      printProblems(root, "error", error.problems);
      reports.push({ root, verdicts: [], untested: new Map(), warnings: [], errors: error.problems });
    }
  }
  const isBroken = reports.length > 0 || books.some(({ errors }) => errors.length > 0);
  const found = books.flatMap(findExamples);
  const { examples: matching, unmatched } = filterExamples(found, flags.filter ?? []);
  const chosen = new Set<Example>(flags.shard ? shardOf(matching, flags.shard) : matching);
  const selections = books.map((book) => ({
    book,
    examples: findExamples(book).filter((example) => chosen.has(example)),
  }));
  const passes = flags.list ? list(selections, flags) : await testAll(selections, reports, flags, tester);

  const findsNothing = unmatched.length > 0 || (passes && matching.every(({ role }) => role === "change"));
  const isEmpty = findsNothing && !isBroken && !flags.allowEmpty;
  if (isEmpty) printNote("error", emptiness(books, found.length, unmatched));
  return isBroken || isEmpty || !passes ? 1 : 0;
}

interface Selection {
  book: Book;
  examples: Example[];
}

function list(selections: Selection[], { format }: TestFlags): true {
  const lists = selections.map(({ book, examples }) => ({ book, examples: withEarlierSteps(book, examples) }));
  for (const { book, examples } of lists) {
    printProblems(book.root, "error", book.errors);
    if (format !== "json") process.stdout.write(prettyList(book, examples, terminalStyle(process.stdout, book.root)));
  }
  if (format === "json") process.stdout.write(jsonList(lists));
  return true;
}

/** `unread` has the reports on the books that could not be loaded. */
async function testAll(
  selections: Selection[],
  unread: BookReport[],
  flags: TestFlags,
  tester: Tester,
): Promise<boolean> {
  const { compileOnly, includeIgnored, format } = flags;
  const reports = [...unread];
  let failsOnWarnings = false;
  for (const { book, examples } of selections) {
    const report = await testWithProgress(book, examples, tester, {
      compileOnly,
      includeIgnored,
      goesOnAfterMismatch: flags.update,
    });
    reports.push(flags.update ? { ...report, verdicts: await update(book, report.verdicts) } : report);
    failsOnWarnings ||= book.settings.strict && report.warnings.length > 0;
  }
  if (format !== "pretty") process.stdout.write(MACHINE_FORMATS[format](reports));
  if (selections.length > 0 && format === "pretty") printReports(reports);
  else if (selections.length > 0) process.stderr.write(prettySummary(reports, terminalStyle(process.stderr, ".")));
  if (failsOnWarnings) printNote("error", STRICT_FAILURE);
  return !failsOnWarnings && !reports.some((report) => isAtFault(report, false));
}

function emptiness(books: Book[], found: number, [filter]: string[]): string {
  if (found > 0 && filter !== undefined)
    return `the filter \`${filter}\` matches none of the ${plural(found, "example")}`;
  const remedies = [
    "tag a block `rust`",
    ...(books.some(({ settings }) => settings.edition !== null) ? [] : ["set an edition"]),
    books.some(({ settings }) => settings.run.length > 0)
      ? "write one in a language that is on"
      : "switch on a language with --run",
  ];
  return `no examples were found; ${remedies.join(", ")}, or pass --allow-empty`;
}

async function update(book: Book, verdicts: Verdict[]): Promise<Verdict[]> {
  const { updateOutputs } = await import("../examples/update.ts");
  const { updated, errors } = updateOutputs(book, verdicts);
  printProblems(book.root, "error", errors);
  printNote("note", `updated ${plural(updated.length, "block")}`);
  const mended = new Set(updated);
  return verdicts.map((verdict) =>
    mended.has(verdict)
      ? { ...verdict, status: "passed", reason: null, mismatch: null, diagnostics: verdict.diagnostics.slice(1) }
      : verdict,
  );
}
