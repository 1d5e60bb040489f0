/** Formulas as MathML, which browsers draw without a script. */
import { createRequire } from "node:module";
import type { Token } from "markdown-it";
import type { Book, Page, Warning } from "../../book/book.ts";
import { escapeHtml } from "../../book/escape-html.ts";
import { placeIn } from "../../book/includes/expand-includes.ts";
import { lazy } from "../../collections/lazy.ts";
import { memoize } from "../../collections/memoize.ts";

/** It takes tens of milliseconds to load, which a book without formulas is spared. */
const temml = lazy((): typeof import("temml").default => createRequire(import.meta.url)("temml"));

export function isFenceOf(token: Token, language: "math" | "mermaid"): boolean {
  return token.type === "fence" && token.info.includes(language) && /^[\s{.]*(\w+)/.exec(token.info)?.[1] === language;
}

function isFormula(token: Token): boolean {
  return token.type === "math" || isFenceOf(token, "math");
}

export const formulasOf = memoize((page: Page): Token[] => {
  const formulas: Token[] = [];
  for (const token of page.tokens) {
    if (isFormula(token)) formulas.push(token);
    for (const child of token.children ?? []) if (child.type === "math") formulas.push(child);
  }
  return formulas;
});

interface Typeset {
  html: Map<Token, string>;
  warnings: Warning[];
}

const typesetPages = new WeakMap<Page, Typeset & { macros: string }>();

/** A page's formulas are made together, since one may define a macro with `\gdef` for those after it. */
export function typeset({ settings }: Book, page: Page): Typeset {
  const known = typesetPages.get(page);
  if (known?.macros === JSON.stringify(settings.mathMacros)) return known;
  const macros = { ...settings.mathMacros };
  const result: Typeset = { html: new Map(), warnings: [] };
  for (const token of formulasOf(page)) {
    const displayMode = token.type === "fence" || token.meta?.isDisplayed === true;
    try {
      const math = temml().renderToString(token.content, { displayMode, macros, throwOnError: true });
      result.html.set(token, displayMode ? `<span class="formula" tabindex="0">${math}</span>` : math);
    } catch (error) {
      const reason = (error instanceof Error ? error.message : String(error))
        .replace(/ at (?:position \d+|end of input):.*/s, "")
        .trim();
      const place = placeIn(page.source, page.file, Number(token.meta?.line ?? token.map?.[0] ?? 0), 1);
      result.warnings.push({ place, message: `this formula is shown as it is written: ${reason}` });
      result.html.set(token, `<code class="broken-formula">${escapeHtml(token.content)}</code>`);
    }
  }
  typesetPages.set(page, { ...result, macros: JSON.stringify(settings.mathMacros) });
  return result;
}
