/** Reads a book again and again, and parses only the chapters that changed. */
import { join, resolve } from "node:path";
import type { Book } from "../book/book.ts";
import { type LoadOptions, loadBook } from "../book/load-book.ts";
import { SETTINGS_FILES } from "../book/settings/load-settings.ts";
import type { Overrides } from "../book/settings/settings.ts";
import { stampOf } from "../book/text/file-cache.ts";
import { type Detection, openBook } from "../pipeline/detect-edition.ts";
import type { Tester } from "../pipeline/tester.ts";

export interface BookReader {
  /** Reads the book. Detecting its edition is slow, so the last answer is reused unless the settings have changed. */
  read: () => Promise<Book>;
  /** Finds the edition out again if the book's code has changed, and tells whether it is now another. */
  hasNewEdition: (book: Book) => Promise<boolean>;
}

function settingsStamp({ settings }: Book): string {
  return SETTINGS_FILES.map((name) => stampOf(join(settings.folder, name))).join();
}

function codeOf({ pages }: Book): string {
  return JSON.stringify(pages.flatMap(({ blocks }) => blocks.map(({ token, info }) => [info, token.content])));
}

export function createBookReader(
  path: string,
  overrides: Overrides,
  tester: Tester,
  onDetection: (detection: Detection) => void,
): BookReader {
  const options: LoadOptions = { ...overrides, keepGoing: true, pageCache: new Map(), fileCache: new Map() };
  let last: { book: Book; edition: string | undefined; isSettled: boolean; stamp: string; code: string } | null = null;

  const open = async (loadOptions: LoadOptions): Promise<Book> => {
    const { book, detection } = await openBook(resolve(path), loadOptions, tester);
    const edition = detection?.edition ?? overrides.edition;
    if (detection && (!last || edition !== last.edition)) onDetection(detection);
    const isSettled = !detection && (book.settings.edition !== null || book.settings.isMdBook);
    last = { book, edition, isSettled, stamp: settingsStamp(book), code: isSettled ? "" : codeOf(book) };
    return book;
  };

  return {
    read: async () => {
      if (!last || last.stamp !== settingsStamp(last.book)) return open(options);
      return loadBook(path, { ...options, edition: last.edition });
    },
    hasNewEdition: async (book) => {
      const before = last;
      if (!before || before.isSettled || before.code === codeOf(book)) return false;
      await open({ ...options, pageCache: undefined });
      return last?.edition !== before.edition;
    },
  };
}
