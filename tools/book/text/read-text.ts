/** The one way in which an author's files are read. */

import { type Decoded, decode, EncodingError, lineAt, withUnixLineEnds } from "../../system/encoding.ts";
import { relativeName } from "../../system/paths.ts";
import type { Warning } from "../book.ts";
import { BookError, bookErrorAt, lineOf } from "../errors.ts";
import { type FileCache, readThrough } from "./file-cache.ts";
import { readBytes } from "./read-bytes.ts";

/** What loading one book has read and found so far. */
export interface Reading {
  root: string;
  /** By absolute path; null for a file that is missing or unreadable. */
  texts: Map<string, string | null>;
  warnings: Warning[];
  errors: Warning[];
  /** Set only by callers that load the book repeatedly, such as the preview. */
  fileCache?: FileCache;
}

export function startReading(root: string, { fileCache }: Pick<Reading, "fileCache"> = {}): Reading {
  return { root, texts: new Map(), warnings: [], errors: [], fileCache };
}

/** `file` is the name that errors use. */
export function decodeFile(path: string, file: string): Decoded {
  try {
    return decode(readBytes(path, file));
  } catch (error) {
    throw error instanceof EncodingError ? bookErrorAt(lineOf(file, error.line), error.message) : error;
  }
}

/** A file's text with LF line ends; or null, with the reason among the reading's errors. */
export function readText(reading: Reading, path: string): string | null {
  const known = reading.texts.get(path);
  if (known !== undefined) return known;
  const text = readAfresh(reading, path);
  reading.texts.set(path, text);
  return text;
}

function readAfresh(reading: Reading, path: string): string | null {
  const file = relativeName(reading.root, path);
  try {
    const read = (): Decoded => decodeFile(path, file);
    const { text, encoding } = reading.fileCache ? readThrough(reading.fileCache, path, read) : read();
    if (encoding.name === "windows-1252") {
      const offset = text.search(/\P{ASCII}/u);
      const place = lineOf(file, lineAt(text, offset));
      const [sample] = text.slice(offset, offset + 12).split(/[\r\n]/);
      const message = `this file is not UTF-8, so it is read as Windows-1252, which gives "${sample}" here; save it as UTF-8 to be sure`;
      reading.warnings.push({ place, message });
    }
    return withUnixLineEnds(text);
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    reading.errors.push(...error.problems);
    return null;
  }
}
