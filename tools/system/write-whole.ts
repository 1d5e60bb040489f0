import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { atExit } from "./clean-up.ts";
import { errorCode } from "./errors.ts";

/** Replaces a file so that it is whole, old or new, at every moment. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const forget = atExit(discard);
  try {
    writeFileSync(draft, content);
    const [old, fresh] = [statSync(path, { throwIfNoEntry: false }), statSync(draft)];
    if (old && (old.uid !== fresh.uid || old.gid !== fresh.gid)) chownSync(draft, old.uid, old.gid);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, path);
  } finally {
    forget();
    discard();
  }
}

/** Whether a file is marked read-only, even for root, whom the system would allow to write it. */
export function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** What the file grows by is written first, so that a full disk leaves the old text whole. */
function writeInPlace(path: string, content: Uint8Array): void {
  const { size } = statSync(path);
  const descriptor = openSync(path, "r+");
  const write = (start: number, end: number): void => {
    for (let done = start; done < end; ) done += writeSync(descriptor, content, done, end - done, done);
  };
  let length = size;
  try {
    write(size, content.length);
    length = content.length;
    write(0, Math.min(size, length));
  } finally {
    ftruncateSync(descriptor, length);
    closeSync(descriptor);
  }
}

/** Gives a user's file new content, and keeps its owner, its mode and its other names. */
export function rewriteFile(path: string, content: Uint8Array): void {
  if (statSync(path).nlink > 1) {
    writeInPlace(path, content);
    return;
  }
  try {
    writeWhole(path, content);
  } catch (error) {
    // We may write the file, but cannot create a replacement beside it or give that its owner, so it is written in
    // place.
    if (!["EPERM", "EACCES", "EBUSY"].includes(errorCode(error) ?? "")) throw error;
    writeInPlace(path, content);
  }
}
