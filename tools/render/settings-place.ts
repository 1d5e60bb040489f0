import { basename } from "node:path";
import type { Book, Place } from "../book/book.ts";
import { lineOf } from "../book/errors.ts";
import { SETTINGS_FILES } from "../book/settings/load-settings.ts";
import { decodeFile } from "../book/text/read-text.ts";
import { withUnixLineEnds } from "../system/encoding.ts";
import { isFile, relativeName } from "../system/paths.ts";

/** The line of the book's settings that mentions `value`. */
export function settingsPlace(book: Book, value: string): Place {
  const places = book.sources
    .filter((path) => SETTINGS_FILES.includes(basename(path)) && isFile(path))
    .map((path) => {
      const file = relativeName(book.root, path);
      const lines = withUnixLineEnds(decodeFile(path, file).text).split("\n");
      return lineOf(file, lines.findIndex((line) => line.includes(value)) + 1);
    });
  return places.find(({ line }) => line > 0) ?? lineOf(places[0]?.file ?? "doc.toml", 1);
}
