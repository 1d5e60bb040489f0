import type { Book } from "../book/book.ts";
import { BookError } from "../book/errors.ts";
import { defaultBookPath } from "../book/locate.ts";
import type { Example, Verdict } from "../examples/example.ts";
import { findExamples } from "../examples/find-examples.ts";
import { githubReport } from "../examples/reports/github.ts";
import { jsonReport } from "../examples/reports/json.ts";
import { junitReport } from "../examples/reports/junit.ts";
import { plural, prettySummary } from "../examples/reports/pretty.ts";
import { allVerdicts, type BookReport } from "../examples/reports/report.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { tapReport } from "../examples/reports/tap.ts";
import { filterExamples, type Shard, shardOf } from "../examples/select.ts";
import { createTester, type Tester } from "../pipeline/tester.ts";
import { overridesOf, type SharedFlags } from "./flags.ts";
import { printNote, printProblems } from "./print-error.ts";
import { anticipateRustc, loadBookWithNotes, printReports, testWithProgress } from "./testing.ts";

const MACHINE_FORMATS = { json: jsonReport, junit: junitReport, github: githubReport, tap: tapReport };

export interface TestFlags extends SharedFlags {
  compileOnly?: boolean;
  includeIgnored?: boolean;
  filter?: string;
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
      books.push(await loadBookWithNotes(path, { ...overridesOf(flags), examplesOnly: true, onSettings }, tester));
    } catch (error) {
      if (!(error instanceof BookError)) throw error;
      const root = error.root ?? path;
      printProblems(root, "error", error.problems);
      reports.push({ root, verdicts: [], untested: new Map(), warnings: [], errors: error.problems });
    }
  }
  const isBroken = reports.length > 0;
  const found = books.flatMap(findExamples);
  const matching = flags.filter === undefined ? found : filterExamples(found, flags.filter);
  const chosen = new Set<Example>(flags.shard ? shardOf(matching, flags.shard) : matching);
  for (const book of books) {
    const examples = findExamples(book).filter((example) => chosen.has(example));
    const report = await testWithProgress(book, examples, tester, {
      compileOnly: flags.compileOnly,
      includeIgnored: flags.includeIgnored,
    });
    reports.push(flags.update ? { ...report, verdicts: await update(book, report.verdicts) } : report);
  }

  if (flags.format !== "pretty") process.stdout.write(MACHINE_FORMATS[flags.format](reports));
  if (books.length > 0 && flags.format === "pretty") printReports(reports);
  else if (books.length > 0) process.stderr.write(prettySummary(reports, terminalStyle(process.stderr, ".")));

  const isEmpty = matching.length === 0 && !isBroken && !flags.allowEmpty;
  if (isEmpty) printNote("error", emptiness(found.length, flags.filter));
  return isBroken || isEmpty || allVerdicts(reports).some(({ status }) => status === "failed") ? 1 : 0;
}

function emptiness(found: number, filter: string | undefined): string {
  if (found > 0) return `the filter \`${filter}\` matches none of the ${plural(found, "example")}`;
  return "no examples were found; tag a block `rust`, set an edition, switch on a language with --run, or pass --allow-empty";
}

async function update(book: Book, verdicts: Verdict[]): Promise<Verdict[]> {
  const { updateOutputs } = await import("../examples/update.ts");
  const { updated, refusals } = updateOutputs(book, verdicts);
  printProblems(book.root, "error", refusals);
  printNote("note", `updated ${plural(updated.length, "output block")}`);
  const mended = new Set(updated);
  return verdicts.map((verdict) =>
    mended.has(verdict)
      ? { ...verdict, status: "passed", reason: null, mismatch: null, diagnostics: verdict.diagnostics.slice(1) }
      : verdict,
  );
}
