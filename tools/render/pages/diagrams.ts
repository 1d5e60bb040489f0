/** Mermaid diagrams. A page holds their source, which theme/scripts/page/diagrams.ts replaces by a drawing. */
import type { Token } from "markdown-it";
import type { Page } from "../../book/book.ts";
import { escapeHtml } from "../../book/escape-html.ts";
import { memoize } from "../../collections/memoize.ts";
import { isFenceOf } from "./math.ts";

export function diagramHtml({ content }: Token): string {
  return `<pre class="mermaid">${escapeHtml(content)}</pre>\n`;
}

/** mdbook-mermaid, and some authors, write the element themselves. */
export const hasDiagram = memoize(({ tokens }: Page): boolean =>
  tokens.some(
    (token) =>
      isFenceOf(token, "mermaid") ||
      (token.type === "html_block" && /class=["']?[^<>"']*\bmermaid\b/.test(token.content)),
  ),
);
