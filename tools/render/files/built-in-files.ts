import { readdirSync } from "node:fs";
import { distPath } from "../../installation.ts";
import { engineScriptsOf, type PageLanguage } from "../browser-data.ts";

/** Absolute paths by address: those of our scripts, styles and fonts that the book has a use for. */
export function builtInFiles(hasSearch: boolean, runnable: PageLanguage[]): Map<string, string> {
  const fonts = readdirSync(distPath("theme")).filter((name) => name.endsWith(".woff2"));
  const names = ["site.css", "site.js", "favicon.svg", "licences.txt", ...fonts];
  if (hasSearch) names.push("search.js");
  if (runnable.length > 0) names.push("runner.js", "editor.js");
  for (const { worker, library } of runnable.map(engineScriptsOf)) {
    names.push(`${worker}.js`, ...(library === null ? [] : [`${library}.js`]));
  }
  return new Map(names.map((name) => [`proofbook/${name}`, distPath("theme", name)]));
}
