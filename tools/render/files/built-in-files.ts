import { readdirSync } from "node:fs";
import { distPath } from "../../installation.ts";
import type { HistoricEdition } from "../../rust/common/editions.ts";
import { libraryScriptName } from "../browser-data.ts";

/** Absolute paths by address: those of our scripts, styles and fonts that the book has a use for. */
export function builtInFiles(hasSearch: boolean, runnableEditions: HistoricEdition[]): Map<string, string> {
  const fonts = readdirSync(distPath("theme")).filter((name) => name.endsWith(".woff2"));
  const names = ["site.css", "site.js", "favicon.svg", "licences.txt", ...fonts];
  if (hasSearch) names.push("search.js");
  if (runnableEditions.length > 0) names.push("runner.js", "editor.js", "interpreter.js");
  names.push(...runnableEditions.map((edition) => `${libraryScriptName(edition)}.js`));
  return new Map(names.map((name) => [`proofbook/${name}`, distPath("theme", name)]));
}
