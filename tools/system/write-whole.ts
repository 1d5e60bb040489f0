import { chmodSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { atExit } from "./clean-up.ts";

/** Replaces a file so that it is whole, old or new, at every moment. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const forget = atExit(discard);
  try {
    writeFileSync(draft, content);
    const mode = statSync(path, { throwIfNoEntry: false })?.mode;
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    forget();
    discard();
  }
}
