/** Keeps files' texts between loads of a book, so that only those which changed are read again. */
import { statSync } from "node:fs";
import type { Decoded } from "../../system/encoding.ts";

interface KnownFile {
  stamp: string;
  /** When the file first had this stamp, by our own clock: that of a shared folder can be hours off. */
  seenAt: number;
  /** Null until the file was read so late that any further save must change its stamp. */
  decoded: Decoded | null;
}

/** By absolute path. */
export type FileCache = Map<string, KnownFile>;

/** More than a tick of the coarsest file system's clock. Two saves within one tick can leave the same stamp. */
export const SETTLED_AFTER_MS = 2500;

/** Changes when the file does. Null when it cannot be reached. */
export function stampOf(path: string): string | null {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return null;
  }
}

export function readThrough(cache: FileCache, path: string, read: () => Decoded): Decoded {
  const stamp = stampOf(path);
  // The file cannot be reached, so `read` is left to report why.
  if (stamp === null) return read();
  const known = cache.get(path);
  if (known?.stamp !== stamp) cache.set(path, { stamp, seenAt: performance.now(), decoded: null });
  else if (performance.now() - known.seenAt > SETTLED_AFTER_MS) known.decoded ??= read();
  return cache.get(path)?.decoded ?? read();
}
