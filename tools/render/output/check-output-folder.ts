import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Book } from "../../book/book.ts";
import { UsageError } from "../../book/errors.ts";
import { isFile, isInside } from "../../system/paths.ts";
import { themeFolderOf } from "../theme/theme.ts";

const ADVICE = "build into another folder with --out";

/** Follows symbolic links as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** Refuses a folder that is or holds anything that the site is made from. All paths are absolute. */
export function checkOutputFolder(folder: string, book: Book, otherSources: string[]): void {
  if (isFile(folder)) throw new UsageError(`${folder} is a file, not a folder; ${ADVICE}`);
  const real = realPath(folder);
  if (isInside(realPath(themeFolderOf(book)), real)) {
    throw new UsageError(`${folder} is where the book keeps its theme; ${ADVICE}`);
  }
  // A folder that is yet to be made holds nothing.
  if (!existsSync(folder)) return;
  const sources = [book.root, book.sourceFolder, ...book.sources, ...otherSources];
  const held = sources.find((source) => existsSync(source) && isInside(real, realpathSync.native(source)));
  if (held) throw new UsageError(`${folder} holds sources of the book (${held}); ${ADVICE}`);
}
