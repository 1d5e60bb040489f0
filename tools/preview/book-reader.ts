/** Reads a book again and again, and parses only the chapters that changed. */
import { join, resolve } from "node:path";
import type { Book } from "../book/book.ts";
import { type LoadOptions, loadBook } from "../book/load-book.ts";
import { SETTINGS_FILES } from "../book/settings/load-settings.ts";
import type { Overrides } from "../book/settings/settings.ts";
import { stampOf } from "../book/text/file-cache.ts";
import { type Detection, openBook } from "../pipeline/detect-edition.ts";
import type { Tester } from "../pipeline/tester.ts";

export function createBookReader(
  path: string,
  overrides: Overrides,
  tester: Tester,
  onDetection: (detection: Detection) => void,
): () => Promise<Book> {
  const options: LoadOptions = { ...overrides, keepGoing: true, pageCache: new Map(), fileCache: new Map() };
  let last: { book: Book; edition: string | undefined; stamp: string } | null = null;
  const settingsStamp = ({ settings }: Book): string =>
    SETTINGS_FILES.map((name) => stampOf(join(settings.folder, name))).join();

  return async () => {
    // Finding out the edition is slow, so the answer stands until the settings change.
    if (last && last.stamp === settingsStamp(last.book)) return loadBook(path, { ...options, edition: last.edition });
    const { book, detection } = await openBook(resolve(path), options, tester);
    if (detection) onDetection(detection);
    last = { book, edition: detection?.edition ?? overrides.edition, stamp: settingsStamp(book) };
    return book;
  };
}
