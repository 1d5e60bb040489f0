import { resolve } from "node:path";
import * as v from "valibot";
import type { Book, Warning } from "../../book/book.ts";
import { readToml } from "../../book/settings/toml-file.ts";
import { didYouMean } from "../../book/suggest.ts";
import { startReading } from "../../book/text/read-text.ts";
import { memoize } from "../../collections/memoize.ts";
import { isFile } from "../../system/paths.ts";
import { ENGLISH, isWordName, type Words } from "../words.ts";

export const WORDS_FILE = "words.toml";

interface BookWords {
  /** The words that the book replaces. */
  own: Partial<Words>;
  all: Words;
  warnings: Warning[];
}

export const readWords = memoize(({ root, settings }: Book): BookWords => {
  const path = resolve(settings.folder, settings.site.theme, WORDS_FILE);
  if (!isFile(path)) return { own: {}, all: ENGLISH, warnings: [] };
  const { data, placeOf } = readToml(startReading(root), path, v.record(v.string(), v.string()));
  const own: Partial<Words> = {};
  const warnings: Warning[] = [];
  for (const [name, text] of Object.entries(data)) {
    if (isWordName(name)) own[name] = text;
    else
      warnings.push({
        place: placeOf(name),
        message: `the theme has no word \`${name}\`${didYouMean(name, Object.keys(ENGLISH))}`,
      });
  }
  return { own, all: { ...ENGLISH, ...own }, warnings };
});

export function wordsOf(book: Book): Words {
  return readWords(book).all;
}
