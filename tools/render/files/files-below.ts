import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { SITE_MANIFEST } from "../../book/layouts/markdown-files.ts";
import { isFile, isFolder, isInside } from "../../book/paths.ts";

/** Cargo and other tools put this file into folders of build products. */
const CACHE_TAG = "CACHEDIR.TAG";

export function isBuildProduct(folder: string): boolean {
  return [SITE_MANIFEST, CACHE_TAG].some((name) => isFile(join(folder, name)));
}

export function isPrivateName(name: string): boolean {
  return name === "node_modules" || (name.startsWith(".") && name !== ".well-known");
}

/**
 * The files that can be published from a folder, in a fixed order: nothing hidden or built, and nothing that a
 * symbolic link fetches from outside `boundary`.
 */
export function filesBelow(root: string, boundary: string = root): string[] {
  const realBoundary = realpathSync(boundary);
  const visit = (folder: string, above: string[]): string[] => {
    const real = realpathSync(folder);
    if (above.includes(real) || (folder !== root && isBuildProduct(folder))) return [];
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (isPrivateName(entry.name)) return [];
      if (entry.isFile()) return [path];
      if (!isFile(path) && !isFolder(path)) return [];
      if (entry.isSymbolicLink() && !isInside(realBoundary, realpathSync(path))) return [];
      return isFolder(path) ? visit(path, [...above, real]) : [path];
    });
  };
  return visit(root, []).sort();
}
