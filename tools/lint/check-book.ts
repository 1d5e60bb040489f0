import type { Book } from "../book/book.ts";
import { bookAround, pagesOfFile } from "../book/book-around.ts";
import { requireChapters } from "../book/errors.ts";
import type { Overrides } from "../book/settings/settings.ts";
import { openBook } from "../pipeline/detect-edition.ts";
import { createTester, type TesterOptions } from "../pipeline/tester.ts";
import type { Finding } from "./finding.ts";

export interface CheckReport {
  /** The folder that the places are relative to. */
  root: string;
  findings: Finding[];
  /** Whether the book's settings, or the caller, count a warning as a failure. */
  isStrict: boolean;
}

/** The edition decides where a fence ends, so a book that names none has it found out, as for testing. */
async function open(path: string, options: Overrides & TesterOptions): Promise<Book> {
  const tester = createTester(options);
  try {
    return (await openBook(path, { ...options, keepGoing: true }, tester)).book;
  } finally {
    tester.close();
  }
}

/** What `doc check` does, without printing. One chapter is checked within its book, where its links lead. */
export async function checkBook(source: Book | string, options: Overrides & TesterOptions = {}): Promise<CheckReport> {
  // remark is slow to load, and the library's other functions have no use for it.
  const { findProblems } = await import("./find-problems.ts");
  if (typeof source !== "string") {
    if (source.errors.length === 0) requireChapters(source);
    return { root: source.root, findings: findProblems(source), isStrict: source.settings.strict };
  }
  const folder = bookAround(source);
  const around = folder === null ? null : await open(folder, options);
  const chapters = around ? pagesOfFile(around, source) : [];
  if (around && chapters.length > 0)
    return { root: around.root, findings: findProblems(around, chapters), isStrict: around.settings.strict };
  return checkBook(await open(source, options));
}
