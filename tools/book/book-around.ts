import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isFile, MARKDOWN_EXTENSION, relativeName } from "../system/paths.ts";
import type { Book, Page } from "./book.ts";
import { enclosingBook } from "./locate.ts";
import { isWholeBook } from "./read-pages.ts";
import { startReading } from "./text/read-text.ts";

const SIGNS_OF_A_PROJECT = [".git", "package.json", "Cargo.toml", "pyproject.toml"];

/** The Markdown files of a project's top folder, or of the user's home, are not the chapters of one book. */
function isPlainBook(folder: string): boolean {
  if (isFile(join(folder, "index.md"))) return true;
  const isTop = folder === homedir() || folder === dirname(folder);
  return !isTop && !SIGNS_OF_A_PROJECT.some((name) => existsSync(join(folder, name)));
}

/** The folder of the book that `path` may be one chapter of; null if it is a folder, or a file that stands alone. */
export function bookAround(path: string): string | null {
  const file = resolve(path);
  const folder = dirname(file);
  if (!isFile(file) || !MARKDOWN_EXTENSION.test(file)) return null;
  return enclosingBook(file) ?? (isPlainBook(folder) && !isWholeBook(startReading(folder), file) ? folder : null);
}

export function pagesOfFile(book: Book, path: string): Page[] {
  const name = relativeName(book.root, resolve(path)).normalize();
  return book.pages.filter(({ file }) => file.normalize() === name);
}
