import type { Book, Page, Warning } from "../book/book.ts";
import type { Settings } from "../book/settings/settings.ts";
import type { Example, Listing } from "./example.ts";
import { doubtsAbout } from "./reading/doubts.ts";
import { indentedFences } from "./reading/indented-fences.ts";
import { type PageExamples, readExamples } from "./reading/page-examples.ts";
import { unusedFiles } from "./reading/unused-files.ts";

const readPages = new WeakMap<Page, PageExamples & { settingsKey: string }>();

const settingsKeys = new WeakMap<Settings, string>();

function keyOf(settings: Settings): string {
  const { isMdBook, edition, run, languages } = settings;
  const key = settingsKeys.get(settings) ?? JSON.stringify([isMdBook, edition, run, [...languages]]);
  settingsKeys.set(settings, key);
  return key;
}

/** Kept, so that a page's examples and listings are the same objects for everyone who asks. */
function readPage({ settings }: Book, page: Page): PageExamples {
  const settingsKey = keyOf(settings);
  const known = readPages.get(page);
  if (known?.settingsKey === settingsKey) return known;
  const read = { ...readExamples(page, settings), settingsKey };
  readPages.set(page, read);
  return read;
}

function allPages({ pages, notFoundPage }: Book): Page[] {
  return notFoundPage ? [...pages, notFoundPage] : pages;
}

/** One for each of the page's blocks, in their order. */
export function listingsOf(book: Book, page: Page): Listing[] {
  return readPage(book, page).listings;
}

export function examplesOf(book: Book, page: Page): Example[] {
  return readPage(book, page).examples;
}

export function findExamples(book: Book): Example[] {
  return allPages(book).flatMap((page) => examplesOf(book, page));
}

/** How many blocks of each language are not tested, the most first. */
export function untestedLanguages(book: Book): Map<string, number> {
  const counts = new Map<string, number>();
  for (const language of allPages(book).flatMap((page) => readPage(book, page).untested)) {
    counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  return new Map([...counts].sort(([, left], [, right]) => right - left));
}

/** About annotations, and about examples that check less than they seem to. */
export function exampleWarnings(book: Book): Warning[] {
  return allPages(book).flatMap((page) => {
    const { warnings, examples, listings } = readPage(book, page);
    return [
      ...warnings,
      ...examples.flatMap(doubtsAbout),
      ...unusedFiles(listings, examples, book.settings),
      ...indentedFences(listings, book.settings),
    ];
  });
}
