import { readdirSync } from "node:fs";
import type { Book } from "../../book/book.ts";
import { distPath } from "../../installation.ts";
import { engineScriptsOf, type PageLanguage } from "../browser-data.ts";
import { hasDiagram } from "../pages/diagrams.ts";
import { hasFormulas } from "../theme/theme.ts";

const MATH_FONTS = ["Temml.woff2", "stix-two-math-latin-400-normal.woff2"];

/** Absolute paths by address: those of our scripts, styles and fonts that the book has a use for. */
export function builtInFiles(book: Book, runnable: PageLanguage[]): Map<string, string> {
  const fonts = readdirSync(distPath("theme")).filter((name) => name.endsWith(".woff2") && !MATH_FONTS.includes(name));
  const names = ["site.css", "site.js", "favicon.svg", "licences.txt", ...fonts];
  if (book.settings.site.search) names.push("search.js");
  if (hasFormulas(book)) names.push("math.css", ...MATH_FONTS);
  if (book.pages.some(hasDiagram)) names.push("mermaid.js", "mermaid-licences.txt");
  if (runnable.length > 0) names.push("runner.js", "editor.js");
  for (const { worker, library } of runnable.map(engineScriptsOf)) {
    names.push(`${worker}.js`, ...(library === null ? [] : [`${library}.js`]));
  }
  return new Map(names.map((name) => [`proofbook/${name}`, distPath("theme", name)]));
}
