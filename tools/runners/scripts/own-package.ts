/** Node lets a package import itself by name only through `exports`. Its readers can do so through `main` as well. */
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { readPackage } from "./project.ts";

/**
 * The path that a specifier would mean if the package in `folder` were installed, or null if it names another. As for
 * any package, the entry point is found by `require`'s rules, and a path below it is taken as it is written.
 */
export function ownPackagePath(folder: string, specifier: string): string | null {
  const { name, exports } = readPackage(folder);
  if (!name || (exports !== undefined && exports !== null)) return null;
  if (specifier.startsWith(`${name}/`)) return join(folder, specifier.slice(name.length));
  try {
    return specifier === name ? createRequire(join(folder, sep)).resolve(join(folder, sep)) : null;
  } catch {
    // The package has not been built. Node's own error then says that it cannot be found.
    return null;
  }
}
