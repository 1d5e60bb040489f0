import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isFile, isFolder, isInside } from "../system/paths.ts";
import { SITE_MANIFEST } from "./layouts/markdown-files.ts";

/** Cargo and other tools put this file into folders of build products. */
const CACHE_TAG = "CACHEDIR.TAG";
const PRODUCT_MARKS = [SITE_MANIFEST, CACHE_TAG];

export function isBuildProduct(folder: string): boolean {
  return PRODUCT_MARKS.some((name) => isFile(join(folder, name)));
}

export function isPrivateName(name: string): boolean {
  return name === "node_modules" || (name.startsWith(".") && name !== ".well-known");
}

/**
 * The files that can be published from a folder, in a fixed order: nothing built, no name that `isLeftOut`, and nothing
 * that a symbolic link fetches from outside `boundary`.
 */
export function filesBelow(root: string, boundary: string = root, isLeftOut = isPrivateName): string[] {
  const realBoundary = realpathSync(boundary);
  const files: string[] = [];
  const visit = (folder: string, real: string, above: string[]): void => {
    if (above.includes(real)) return;
    const entries = readdirSync(folder, { withFileTypes: true });
    if (folder !== root && entries.some(({ name }) => PRODUCT_MARKS.includes(name)) && isBuildProduct(folder)) return;
    for (const entry of entries.filter(({ name }) => !isLeftOut(name))) {
      const path = join(folder, entry.name);
      if (entry.isFile()) {
        files.push(path);
      } else if (entry.isDirectory()) {
        visit(path, join(real, entry.name), [...above, real]);
      } else if (entry.isSymbolicLink() && (isFile(path) || isFolder(path))) {
        const target = realpathSync(path);
        if (!isInside(realBoundary, target)) continue;
        if (isFile(path)) files.push(path);
        else visit(path, target, [...above, real]);
      }
    }
  };
  visit(root, realpathSync(root), []);
  return files.sort();
}
