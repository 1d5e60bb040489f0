import { escapeHtml } from "../../book/escape-html.ts";
import { memoize } from "../../collections/memoize.ts";
import type { Listing } from "../../examples/example.ts";
import { linesOnPage } from "../../examples/reading/listing.ts";
import { highlight } from "../highlight/highlight.ts";
import { splitHighlightedLines } from "../highlight/spans.ts";
import type { Words } from "../words.ts";
import { type MarkedLine, titleOfListing, withMarks } from "./marked-lines.ts";

function withLineClasses(html: string, lines: MarkedLine[]): string {
  if (!lines.some(({ hidden, mark }) => hidden || mark)) return `${html}\n`;
  return splitHighlightedLines(html)
    .map((line, index) => {
      const name = lines[index]?.hidden ? "hidden-line" : lines[index]?.mark;
      return name ? `<span class="${name}">${line}\n</span>` : `${line}\n`;
    })
    .join("");
}

export function captionHtml(title: string, remark = ""): string {
  return `<p class="listing-title">${escapeHtml(title)}${remark && ` <span class="listing-remark">${escapeHtml(remark)}</span>`}</p>\n`;
}

export function preHtml(html: string, classes: string[]): string {
  const attribute = classes.length > 0 ? ` class="${escapeHtml(classes.join(" "))}"` : "";
  return `<pre tabindex="0"><code${attribute}>${html}</code></pre>`;
}

/** The code with its hidden lines, which the scripts read back from the page to run it. */
export const codeHtml = memoize((listing: Listing): string => {
  const { edition, classes } = listing;
  const [language, lines] = [
    listing.isShownAsWritten ? null : listing.language,
    withMarks(listing, linesOnPage(listing)),
  ];
  const html = highlight(lines.map(({ text }) => text).join("\n"), language, edition);
  const own = classes.filter((name) => /^[\p{L}_][\p{L}\d_-]*$/u.test(name) && name !== language);
  return preHtml(withLineClasses(html, lines), [...(language ? [`language-${language}`] : []), ...own]);
});

/** The code under the title that its author gave it, if any. */
export function titledCode(listing: Listing): string {
  const title = titleOfListing(listing) ?? listing.annotations.file;
  return (title ? captionHtml(title) : "") + codeHtml(listing);
}

/** A block that is no example, and so has no verdict. */
export function plainListing(listing: Listing): string {
  return `<div class="listing">\n${titledCode(listing)}\n</div>\n`;
}

export function outputListing(listing: Listing, wasCompared: boolean, words: Words): string {
  const caption = captionHtml(words.output, wasCompared ? "" : words.notChecked);
  return `<div class="listing expected-output">\n${caption}${codeHtml(listing)}\n</div>\n`;
}
