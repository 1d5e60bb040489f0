import { escapeHtml } from "../../book/escape-html.ts";
import { memoize } from "../../collections/memoize.ts";
import type { Listing } from "../../examples/example.ts";
import { highlight } from "../highlight/highlight.ts";
import { splitHighlightedLines } from "../highlight/spans.ts";

function withHiddenLines(html: string, { lines }: Listing): string {
  if (!lines.some(({ hidden }) => hidden)) return `${html}\n`;
  return splitHighlightedLines(html)
    .map((line, index) => (lines[index]?.hidden ? `<span class="hidden-line">${line}\n</span>` : `${line}\n`))
    .join("");
}

/** The code with its hidden lines, which the scripts read back from the page to run it. */
export const codeHtml = memoize((listing: Listing): string => {
  const { language, edition, classes, lines, annotations } = listing;
  const html = highlight(lines.map(({ text }) => text).join("\n"), language, edition);
  const own = classes.filter((name) => /^[\p{L}_][\p{L}\d_-]*$/u.test(name) && name !== language);
  const names = [...(language ? [`language-${language}`] : []), ...own];
  const attribute = names.length > 0 ? ` class="${escapeHtml(names.join(" "))}"` : "";
  const title = annotations.output ? "Output" : annotations.file;
  const caption = title ? `<p class="listing-title">${escapeHtml(title)}</p>\n` : "";
  return `${caption}<pre tabindex="0"><code${attribute}>${withHiddenLines(html, listing)}</code></pre>`;
});

/** A block that is no example, and so has no verdict. */
export function plainListing(listing: Listing): string {
  return `<div class="listing${listing.annotations.output ? " expected-output" : ""}">\n${codeHtml(listing)}\n</div>\n`;
}
