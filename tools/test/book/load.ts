import * as assert from "uvu/assert";
import { loadBook } from "../../book/load-book.ts";
import { folderWith } from "../doc.ts";

export function bookOf(files, options = {}) {
  return loadBook(folderWith(files), options);
}

/** An mdBook of one chapter, `src/a.md`. */
export function mdBookFiles(chapter, others = {}) {
  return { "book.toml": "", "src/SUMMARY.md": "- [A](a.md)\n", "src/a.md": chapter, ...others };
}

export function said(problems) {
  return problems.map(({ place, message }) => `${place.file}:${place.line}: ${message}`).join("\n");
}

export function refuses(files, kind, message) {
  let error = null;
  try {
    bookOf(files);
  } catch (caught) {
    error = caught;
  }
  assert.is(error?.name, kind, error?.stack ?? "the book was accepted");
  assert.match(error.message, message);
}

/** Property tests repeat exactly. */
export const SEEDED = { seed: 2012, numRuns: 200 };
