import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isFile } from "../../system/paths.ts";

/** The nearest folder, from `folder` upwards, that has one of these files. */
export function projectAround(folder: string, markers: string[]): string | null {
  if (markers.some((marker) => isFile(join(folder, marker)))) return folder;
  const parent = dirname(folder);
  return parent === folder ? null : projectAround(parent, markers);
}

export function readPackage(folder: string): {
  name?: string;
  version?: string;
  exports?: unknown;
  bin?: { tsc?: string };
} {
  const path = join(folder, "package.json");
  try {
    return isFile(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  } catch {
    // Node reports a broken package.json to the example that needs it.
    return {};
  }
}
