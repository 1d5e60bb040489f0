/** The whole book on one page, after its title and contents. */
import type { Book } from "../../book/book.ts";
import { escapeHtml } from "../../book/escape-html.ts";
import { type Attribute, isAnchor, rewriteAttributes, withUrls } from "../../book/html.ts";
import { decodeUrlPath } from "../../book/url-paths.ts";
import type { ContentsEntry } from "../browser-data.ts";
import { contentsOf, positionsIn } from "../contents.ts";
import { wordsOf } from "../theme/book-words.ts";
import type { Theme } from "../theme/theme.ts";
import { linkFrom, resolveUrl } from "../urls.ts";
import type { Content } from "./content.ts";

function linkedWithin(entries: ContentsEntry[], idsByAddress: Map<string, string>): ContentsEntry[] {
  return entries.map((entry) => ({
    ...entry,
    href: entry.href && `#${idsByAddress.get(decodeUrlPath(entry.href))}`,
    children: entry.children && linkedWithin(entry.children, idsByAddress),
  }));
}

/** Gives each chapter's ids a prefix of its own, and turns links between chapters into links within the page. */
export function* printedBook(book: Book, theme: Theme, content: Content, root: string): Generator<string> {
  const { pages } = book;
  const positions = positionsIn(book.outline);
  const prefixes = new Map(pages.map(({ address }, index) => [address, `chapter-${index + 1}`]));
  yield `<h1>${escapeHtml(book.title)}</h1>\n`;
  yield theme.render("cover", { root: "", contents: linkedWithin(contentsOf(book.outline), prefixes) });
  for (const page of pages) {
    const own = prefixes.get(page.address);
    const relink = (url: string): string => {
      const target = resolveUrl(url, page.address);
      if (!target) return url;
      const prefix = prefixes.get(target.address);
      if (!prefix) return linkFrom(root, target);
      const id = decodeUrlPath(target.fragment.slice(1));
      return id ? `#${prefix}-${encodeURIComponent(id)}` : `#${prefix}`;
    };
    const rewrite = (attribute: Attribute): string | null => {
      if (isAnchor(attribute)) return `${own}-${attribute.value}`;
      // An inline drawing refers to its own parts like this.
      if (attribute.value.includes("url(#")) return attribute.value.replaceAll("url(#", `url(#${own}-`);
      return withUrls(attribute, relink);
    };
    yield `<section class="print-chapter" id="${own}">\n`;
    const number = positions.get(page)?.number;
    if (number) yield `<p class="eyebrow">${escapeHtml(wordsOf(book).chapter)} ${number}</p>\n`;
    for (const piece of content.of(page)) yield rewriteAttributes(piece, rewrite);
    yield "</section>\n";
  }
}
