import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { errorCode } from "../../system/errors.ts";
import { isFolder, isInside, isMeantAsFile, MARKDOWN_EXTENSION, relativeName } from "../../system/paths.ts";
import { bookErrorAt, lineOf } from "../errors.ts";

/** The file by which a folder is known to be a site that we built. */
export const SITE_MANIFEST = ".proofbook-site.json";

/** Absolute paths of the Markdown files below a folder, in natural order. `excluded` holds absolute paths. */
export function markdownFilesBelow(root: string, excluded: string[] = []): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const linkedFolders: string[] = [];
  const visit = (folder: string): void => {
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = entriesOf(root, folder);
    if (folder !== root && entries.some(({ name }) => name === SITE_MANIFEST)) return;
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.name.startsWith(".") || entry.name === "node_modules" || excluded.includes(path)) continue;
      if (entry.isDirectory()) visit(path);
      else if (entry.isSymbolicLink() && isFolder(path)) linkedFolders.push(path);
      else if (MARKDOWN_EXTENSION.test(entry.name) && (entry.isFile() || isMeantAsFile(path))) files.push(path);
    }
  };
  visit(root);
  // Links come last, so that a folder with two names keeps its real one. One that leads upwards is a cycle.
  const realRoot = realpathSync(root);
  for (const folder of linkedFolders) {
    if (!isInside(realpathSync(folder), realRoot)) visit(folder);
  }
  const keyed = files.map((path) => ({ path, key: naturalKey(relativeName(root, path)) }));
  return keyed
    .sort((left, right) => compare(left.key, right.key) || compare(left.path, right.path))
    .map(({ path }) => path);
}

function entriesOf(root: string, folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((left, right) => compare(left.name, right.name));
  } catch (error) {
    const place = lineOf(relativeName(root, folder) || ".", 1);
    throw bookErrorAt(place, `cannot read the folder (${errorCode(error)}); check that you may read it`);
  }
}

function compare(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

/** Sorts `2` before `10`, and a folder's index before its other files, the same in every locale. */
function naturalKey(name: string): string {
  return name
    .replace(MARKDOWN_EXTENSION, "")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/(^|\/)(index|readme)$/, "$1")
    .replace(/\d+/g, (digits) => digits.padStart(20, "0"))
    .replaceAll("/", "\u0001");
}
