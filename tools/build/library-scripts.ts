import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "../installation.ts";
import { dataScript, libraryScriptName } from "../render/browser-data.ts";
import { LIBRARY_RULES } from "../rust/editions/library.ts";
import { EDITION_NAMES } from "../rust/editions/names.ts";

const LIBRARY = join(packageRoot, "tools", "rust", "library");

/** By file name: a script for each standard library, which holds the texts of its files by their paths. */
export function libraryScripts(): Map<string, string> {
  const paths = readdirSync(LIBRARY, { recursive: true, encoding: "utf8" })
    .map((path) => path.split(sep).join("/"))
    .filter((path) => path.endsWith(".rs"))
    .sort();
  return new Map(
    EDITION_NAMES.map((edition) => {
      const folders = ["base", LIBRARY_RULES[edition].folder];
      const texts = paths
        .filter((path) => folders.some((folder) => path.startsWith(`${folder}/`)))
        .map((path) => [path, readFileSync(join(LIBRARY, path), "utf8")]);
      const name = libraryScriptName(edition);
      return [`${name}.js`, dataScript(name, Object.fromEntries(texts))];
    }),
  );
}
