/** Keeps files' texts between loads of a book, so that only those which changed are read again. */
import { type Stats, statSync } from "node:fs";
import type { Decoded } from "./encoding.ts";

/** By absolute path. */
export type FileCache = Map<string, { stamp: string; decoded: Decoded }>;

/** The coarsest clock of a file system. A file that changed within it may change again and keep its times. */
const SETTLED_AFTER_MS = 2000;

function settledStamp(path: string): string | null {
  let stats: Stats;
  try {
    stats = statSync(path);
  } catch {
    // Reading it will say what is wrong.
    return null;
  }
  const { ino, size, mtimeMs, ctimeMs } = stats;
  return Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLED_AFTER_MS ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : null;
}

export function readThrough(cache: FileCache, path: string, read: () => Decoded): Decoded {
  const stamp = settledStamp(path);
  const known = cache.get(path);
  if (known?.stamp === stamp) return known.decoded;
  const decoded = read();
  if (stamp !== null) cache.set(path, { stamp, decoded });
  return decoded;
}
