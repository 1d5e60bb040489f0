import type { Book, Page, Project, Warning } from "../book/book.ts";
import type { Settings } from "../book/settings/settings.ts";
import { memoize } from "../collections/memoize.ts";
import type { Example, Listing } from "./example.ts";
import { uncheckedFiles } from "./files/unchecked.ts";
import { readProject } from "./projects/read-project.ts";
import { warningsAbout } from "./reading/example-warnings.ts";
import { indentedFences } from "./reading/indented-fences.ts";
import { type PageExamples, readExamples } from "./reading/page-examples.ts";

const readPages = new WeakMap<Page, PageExamples & { settingsKey: string }>();

const settingsKeys = new WeakMap<Settings, string>();

function keyOf(settings: Settings): string {
  const { isMdBook, edition, manifestEdition, untagged, run, languages, notebooks } = settings;
  const key =
    settingsKeys.get(settings) ??
    JSON.stringify([isMdBook, edition, manifestEdition, untagged, run, [...languages], notebooks]);
  settingsKeys.set(settings, key);
  return key;
}

/** A project's page depends on those before it, so it is read anew with each book. */
const projectPagesOf = memoize(
  (book: Book) => new Map(book.projects.flatMap((project) => [...readProject(book, project)])),
);

/** Reads a page once, so that every caller gets the same objects for its examples and listings. */
function readPage(book: Book, page: Page): PageExamples {
  const { settings } = book;
  const inProject = projectPagesOf(book).get(page);
  if (inProject) return inProject;
  const settingsKey = keyOf(settings);
  const known = readPages.get(page);
  if (known?.settingsKey === settingsKey) return known;
  const read = { ...readExamples(page, book), settingsKey };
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

/** The page's examples, and every change that it makes to a file. */
export function stepsOfPage(book: Book, page: Page): Example[] {
  return readPage(book, page).steps;
}

export function findExamples(book: Book): Example[] {
  return allPages(book).flatMap((page) => examplesOf(book, page));
}

/** All steps of a project, even if only one of its chapters was loaded. */
export function stepsOfProject(book: Book, project: Project): Example[] {
  return project.pages.flatMap((page) => readPage(book, page).steps);
}

/** How many blocks of each language are not tested, the most first. */
export function untestedLanguages(book: Book): Map<string, number> {
  const counts = new Map<string, number>();
  for (const language of allPages(book).flatMap((page) => readPage(book, page).untested)) {
    counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  return new Map([...counts].sort(([, left], [, right]) => right - left));
}

/** The book's warnings about annotations, and about examples that check less than they seem to. */
export function exampleWarnings(book: Book): Warning[] {
  const ofPages = allPages(book).flatMap((page) => {
    const { warnings, examples, steps, listings } = readPage(book, page);
    return [
      ...warnings,
      ...examples.flatMap(warningsAbout),
      ...(projectPagesOf(book).has(page) ? [] : uncheckedFiles(steps, book.settings)),
      ...indentedFences(listings, book.settings),
    ];
  });
  return [
    ...ofPages,
    ...book.projects.flatMap((project) => uncheckedFiles(stepsOfProject(book, project), book.settings)),
  ];
}
