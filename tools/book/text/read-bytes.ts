import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { errorCode } from "../../system/errors.ts";
import { MEGABYTE } from "../../system/sizes.ts";
import type { Place } from "../book.ts";
import { bookErrorAt, lineOf } from "../errors.ts";
import { MAX_FILE_BYTES } from "../limits.ts";

/** One buffer is reused for small files, since allocating one for each chapter costs more than reading it. */
const sharedBuffer = Buffer.allocUnsafeSlow(256 * 1024);

function readOpenFile(descriptor: number, place: Place): Buffer {
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) throw bookErrorAt(place, "this is not a regular file");
  if (stats.size > MAX_FILE_BYTES) {
    throw bookErrorAt(place, `the file is over the limit of ${MAX_FILE_BYTES / MEGABYTE} MB; split it`);
  }
  const fits = stats.size < sharedBuffer.length;
  // Reading from a position leaves the file's own at its start.
  const isWhole = fits && readSync(descriptor, sharedBuffer, 0, sharedBuffer.length, 0) === stats.size;
  return isWhole ? sharedBuffer.subarray(0, stats.size) : readFileSync(descriptor);
}

/** Reads a file. The returned buffer is valid only until the next call. `file` is the name that errors use. */
export function readBytes(path: string, file: string): Buffer {
  const place = lineOf(file, 1);
  try {
    // Opening a named pipe would otherwise wait for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      return readOpenFile(descriptor, place);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    const code = errorCode(error);
    if (code === null) throw error;
    throw bookErrorAt(place, `cannot read the file (${code}); check that it exists and that you may read it`);
  }
}
