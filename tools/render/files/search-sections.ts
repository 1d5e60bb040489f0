import type { Token } from "markdown-it";
import type { Page } from "../../book/book.ts";
import type { Listing } from "../../examples/example.ts";
import type { SearchSection } from "../browser-data.ts";
import { inlineText, rawHtmlText } from "../plain-text.ts";
import { hrefOf } from "../urls.ts";

function shownText({ lines }: Listing): string {
  return lines.flatMap(({ text, hidden }) => (hidden ? [] : text)).join(" ");
}

/** What can be found on a page, cut at its headings. */
export function searchSections(page: Page, listings: Listing[]): SearchSection[] {
  const listingOf = new Map(listings.map((listing) => [listing.block.token, listing]));
  const textOf = (token: Token): string => {
    if (token.type === "inline") return inlineText(token);
    if (token.type === "html_block") return rawHtmlText(token.content);
    const listing = listingOf.get(token);
    return listing ? shownText(listing) : "";
  };

  const href = hrefOf(page.address);
  let section: SearchSection = { href, title: page.title, chapter: "", text: "" };
  const sections = [section];
  for (const [index, token] of page.tokens.entries()) {
    const previous = page.tokens[index - 1];
    if (previous?.type !== "heading_open") {
      section.text += ` ${textOf(token)}`;
    } else if (index === 1) {
      section.title = inlineText(token);
    } else {
      const fragment = encodeURIComponent(String(previous.attrGet("id")));
      section = { href: `${href}#${fragment}`, title: inlineText(token), chapter: page.title, text: "" };
      sections.push(section);
    }
  }
  return sections.map((found) => ({ ...found, text: found.text.replace(/\s+/g, " ").trim() }));
}
