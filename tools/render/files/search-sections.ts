import type { Token } from "markdown-it";
import type { Book, Page } from "../../book/book.ts";
import { textOfHtml } from "../../book/html.ts";
import { isCode } from "../../book/markdown/code-blocks.ts";
import { hrefOf } from "../../book/url-paths.ts";
import type { Listing } from "../../examples/example.ts";
import { listingsOf } from "../../examples/find-examples.ts";
import { linesOnPage } from "../../examples/reading/listing.ts";
import type { SearchSection } from "../browser-data.ts";
import { inlineText } from "../plain-text.ts";

/** All white space but a single blank, which is most of it and needs no replacing. */
const UNTIDY_SPACE = /\s{2,}|[^\S ]/g;

function shownText(listing: Listing): string {
  return linesOnPage(listing)
    .filter(({ hidden }) => !hidden)
    .map(({ text }) => text)
    .join(" ");
}

function withText(section: Omit<SearchSection, "text">, texts: string[]): SearchSection {
  return { ...section, text: texts.join(" ").replace(UNTIDY_SPACE, " ").trim() };
}

function* sectionsOfPage(page: Page, listings: Listing[]): Generator<SearchSection> {
  const listingOf = new Map(listings.map((listing) => [listing.block.token, listing]));
  const textOf = (token: Token): string => {
    if (token.type === "inline") return inlineText(token);
    if (token.type === "html_block") return textOfHtml(token.content);
    const listing = isCode(token) && listingOf.get(token);
    return listing ? shownText(listing) : "";
  };

  const href = hrefOf(page.address);
  let section = { href, title: page.title, chapter: "" };
  let texts: string[] = [];
  let previous: Token | undefined;
  for (const token of page.tokens) {
    if (previous?.type !== "heading_open") {
      const text = textOf(token);
      if (text !== "") texts.push(text);
    } else if (previous === page.tokens[0]) {
      section.title = inlineText(token);
    } else {
      yield withText(section, texts);
      const fragment = encodeURIComponent(String(previous.attrGet("id")));
      section = { href: `${href}#${fragment}`, title: inlineText(token), chapter: page.title };
      texts = [];
    }
    previous = token;
  }
  yield withText(section, texts);
}

/** What can be found in a book: its pages, cut at their headings. */
export function* searchSections(book: Book): Generator<SearchSection> {
  for (const page of book.pages) yield* sectionsOfPage(page, listingsOf(book, page));
}
