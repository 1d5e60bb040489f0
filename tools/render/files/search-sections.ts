import type { Token } from "markdown-it";
import type { Book, Page } from "../../book/book.ts";
import { textOfHtml } from "../../book/html.ts";
import { isCode } from "../../book/markdown/code-blocks.ts";
import { hrefOf } from "../../book/url-paths.ts";
import type { Listing } from "../../examples/example.ts";
import { listingsOf } from "../../examples/find-examples.ts";
import { linesOnPage } from "../../examples/reading/listing.ts";
import type { SearchSection } from "../browser-data.ts";
import { positionsIn } from "../contents.ts";
import { inlineText } from "../plain-text.ts";

/** Matches any white space except a single space, which is the common case and needs no replacing. */
const UNTIDY_SPACE = /\s{2,}|[^\S ]/g;

function shownText(listing: Listing): string {
  return linesOnPage(listing)
    .filter(({ hidden }) => !hidden)
    .map(({ text }) => text)
    .join(" ");
}

function tidied(texts: string[]): string {
  return texts.join(" ").replace(UNTIDY_SPACE, " ").trim();
}

type Heading = Omit<SearchSection, "text" | "code">;

function* sectionsOfPage(page: Page, listings: Listing[], listedAs: string, chapter: string): Generator<SearchSection> {
  const listingOf = new Map(listings.map((listing) => [listing.block.token, listing]));
  const href = hrefOf(page.address);
  let heading: Heading = { href, title: page.title, chapter };
  let texts: string[] = [];
  let code: string[] = [];
  const section = (): SearchSection => ({
    ...heading,
    ...(heading.href === href && heading.title !== listedAs && { listedAs }),
    text: tidied(texts),
    ...(code.length > 0 && { code: tidied(code) }),
  });

  let previous: Token | undefined;
  for (const token of page.tokens) {
    const listing = isCode(token) && listingOf.get(token);
    if (listing) code.push(shownText(listing));
    else if (token.type === "html_block") texts.push(textOfHtml(token.content));
    else if (previous?.type !== "heading_open") texts.push(token.type === "inline" ? inlineText(token) : "");
    else if (previous === page.tokens[0]) heading.title = inlineText(token);
    else {
      yield section();
      heading = {
        href: `${href}#${encodeURIComponent(String(previous.attrGet("id")))}`,
        title: inlineText(token),
        chapter,
      };
      [texts, code] = [[], []];
    }
    previous = token;
  }
  yield section();
}

/** What can be found in a book: its pages, cut at their headings. */
export function* searchSections(book: Book): Generator<SearchSection> {
  const positions = positionsIn(book.outline);
  for (const page of book.pages) {
    const { title = page.title, number, parent } = positions.get(page) ?? {};
    const above = parent && positions.get(parent)?.title;
    const chapter = [number, above && `${above} ›`, title].filter(Boolean).join(" ");
    yield* sectionsOfPage(page, listingsOf(book, page), title, chapter);
  }
}
