import type { Token } from "markdown-it";
import type { Page } from "../../book/book.ts";
import { hrefOf } from "../../book/url-paths.ts";
import type { Listing } from "../../examples/example.ts";
import type { SearchSection } from "../browser-data.ts";
import { inlineText, rawHtmlText } from "../plain-text.ts";

/** All white space but a single blank, which is most of it and needs no replacing. */
const UNTIDY_SPACE = /\s{2,}|[^\S ]/g;

function shownText({ lines }: Listing): string {
  return lines
    .filter(({ hidden }) => !hidden)
    .map(({ text }) => text)
    .join(" ");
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
  let previous: Token | undefined;
  for (const token of page.tokens) {
    if (previous?.type !== "heading_open") {
      const text = textOf(token);
      if (text !== "") section.text += ` ${text}`;
    } else if (previous === page.tokens[0]) {
      section.title = inlineText(token);
    } else {
      const fragment = encodeURIComponent(String(previous.attrGet("id")));
      section = { href: `${href}#${fragment}`, title: inlineText(token), chapter: page.title, text: "" };
      sections.push(section);
    }
    previous = token;
  }
  return sections.map((found) => ({ ...found, text: found.text.replace(UNTIDY_SPACE, " ").trim() }));
}
