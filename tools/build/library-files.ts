import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "../installation.ts";
import { lazy } from "../runners/lazy.ts";
import { libraryIndexes } from "../rust/historic/load-crates.ts";

const LIBRARY = join(packageRoot, "tools", "rust", "historic", "library");

/** By path: the texts of the Rust library, and the indexes that are made from them. */
export const libraryFiles = lazy((): Map<string, string> => {
  const read = (path: string): string => readFileSync(join(LIBRARY, path), "utf8");
  const paths = readdirSync(LIBRARY, { recursive: true, encoding: "utf8" })
    .map((path) => path.split(sep).join("/"))
    .filter((path) => path.endsWith(".rs"))
    .sort();
  return new Map([...paths.map((path) => [path, read(path)] as const), ...libraryIndexes(read)]);
});
