import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { lazy } from "../collections/lazy.ts";
import { packageRoot } from "../installation.ts";
import type { ReadLibraryFile } from "../rust/api.ts";
import type { Dialect } from "../rust/common/editions.ts";
import { libraryIndexes } from "../rust/historic/load-crates.ts";

function readLibrary(
  dialect: Dialect,
  indexesOf: (read: ReadLibraryFile) => Iterable<[string, string]>,
): Map<string, string> {
  const folder = join(packageRoot, "tools", "rust", dialect, "library");
  const read = (path: string): string => readFileSync(join(folder, path), "utf8");
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.split(sep).join("/"))
    .filter((path) => path.endsWith(".rs"))
    .sort();
  return new Map([...paths.map((path): [string, string] => [path, read(path)]), ...indexesOf(read)]);
}

/** For each dialect, by path: the texts of its standard library, and the indexes that are made from them. */
export const libraryFiles: Record<Dialect, () => Map<string, string>> = {
  historic: lazy(() => readLibrary("historic", libraryIndexes)),
  modern: lazy(() => readLibrary("modern", () => [])),
};
