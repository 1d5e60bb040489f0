import { resolve } from "node:path";
import type { Book, Warning } from "../book/book.ts";
import { BookError, requireChapters } from "../book/errors.ts";
import type { Overrides } from "../book/settings/settings.ts";
import type { Verdict } from "../examples/example.ts";
import { findExamples } from "../examples/find-examples.ts";
import { type History, readHistory } from "../history/history.ts";
import { deadLinks } from "../render/links/dead-links.ts";
import { checkOutputFolder } from "../render/output/check-output-folder.ts";
import type { KeptCopy } from "../render/output/kept-copies.ts";
import { writeSite } from "../render/output/write-site.ts";
import type { Result } from "../render/pages/example-view.ts";
import { renderSite } from "../render/site.ts";

import { reportBeforeTesting, withVerdicts } from "./book-report.ts";
import { openBook } from "./detect-edition.ts";
import { createTester, type TesterOptions, type TestOptions } from "./tester.ts";

const DEFAULT_OUT = "site";

/** The overrides apply when the book is given by its path. */
export interface BuildOptions extends TesterOptions, Overrides {
  /** The default is `site`, in the current folder. */
  out?: string;
  /** False shows every example as not tested. */
  test?: boolean;
  /** Compile the examples and run none. They are shown as only compiling. */
  compileOnly?: boolean;
}

export interface BuildReport {
  /** False when an example failed, or there is a warning under `strict`. The folder is then as it was. */
  ok: boolean;
  /** The absolute path of the output folder. */
  out: string;
  verdicts: Verdict[];
  /** The addresses of the site's files. */
  files: string[];
  /** Warnings about the theme, the redirects, and broken links and images. */
  warnings: Warning[];
  /** The files that someone had changed and the build replaced, each with where its copy is. */
  keptCopies: KeptCopy[];
  /** Why a book under git has no dates. */
  historyWarning: string | null;
}

/** Checks all that can be checked first, then calls `test`, and writes the site unless an example failed. */
export async function buildSite(
  book: Book,
  { out: folder = DEFAULT_OUT, compileOnly, test: isTested = true, strict }: BuildOptions,
  test: (options: TestOptions) => Promise<Verdict[]>,
): Promise<BuildReport> {
  if (book.errors.length > 0) throw Object.assign(new BookError(book.errors), { root: book.root });
  // A book without chapters is refused, or an empty site would replace the last one.
  requireChapters(book);
  const out = resolve(folder);
  const runsExamples = isTested && !compileOnly;
  const reading: Promise<History> = readHistory(book.root);
  const byExample = new Map<Verdict["example"], Result>();
  let history: History | null = null;
  const { files, sources, warnings } = renderSite(book, {
    verdictOf: (example) => byExample.get(example) ?? null,
    datesOf: (file) => history?.datesOf(file) ?? null,
    runsExamples,
    out,
  });
  checkOutputFolder(out, book, sources);
  warnings.push(...deadLinks(book, files));

  const tested = await test({ compileOnly, forSite: runsExamples });
  const verdicts = tested.filter(({ isSilent }) => !isSilent);
  for (const verdict of verdicts) byExample.set(verdict.example, verdict);
  history = await reading;
  const hasWarnings = (): boolean => {
    const ofBook = isTested ? withVerdicts(reportBeforeTesting(book), verdicts).warnings : book.warnings;
    return ofBook.length + warnings.length > 0 || Boolean(history?.warning);
  };
  const ok =
    verdicts.every(({ status }) => status !== "failed") && !((strict || book.settings.strict) && hasWarnings());
  const keptCopies = ok ? await writeSite(files, out) : [];
  return {
    ok,
    out,
    verdicts,
    keptCopies,
    files: ok ? [...files.keys()] : [],
    warnings,
    historyWarning: history.warning,
  };
}

/** What `doc build` does, without printing. */
export async function buildBook(source: Book | string, options: BuildOptions = {}): Promise<BuildReport> {
  const tester = createTester(options);
  try {
    const book = typeof source === "string" ? (await openBook(source, options, tester)).book : source;
    const examples = options.test === false ? [] : findExamples(book);
    return await buildSite(book, options, (testOptions) => tester.test(book, examples, testOptions));
  } finally {
    tester.close();
  }
}
