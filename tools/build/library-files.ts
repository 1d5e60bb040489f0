import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { lazy } from "../collections/lazy.ts";
import { packageRoot } from "../installation.ts";
import type { ReadLibraryFile } from "../rust/api.ts";
import type { Dialect } from "../rust/common/editions.ts";
import { libraryIndexes } from "../rust/historic/load-crates.ts";
import { libraryIndexFiles } from "../rust/modern/library-index.ts";

function libraryFolder(dialect: Dialect): string {
  return join(packageRoot, "tools", "rust", dialect, "library");
}

function readerFor(dialect: Dialect): ReadLibraryFile {
  return (path) => readFileSync(join(libraryFolder(dialect), path), "utf8");
}

function historicFiles(): Map<string, string> {
  const read = readerFor("historic");
  const paths = readdirSync(libraryFolder("historic"), { recursive: true, encoding: "utf8" })
    .map((path) => path.split(sep).join("/"))
    .filter((path) => path.endsWith(".rs"))
    .sort();
  return new Map([...paths.map((path): [string, string] => [path, read(path)]), ...libraryIndexes(read)]);
}

/** For each dialect, by path: what ships of its standard library. Today's needs only its index, and not its source. */
export const libraryFiles: Record<Dialect, () => Map<string, string>> = {
  historic: lazy(historicFiles),
  modern: lazy(() => libraryIndexFiles(readerFor("modern"))),
};
