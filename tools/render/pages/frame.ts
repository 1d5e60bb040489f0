/** What the templates are told about the book around a page. */
import type { Book } from "../../book/book.ts";
import { hrefOf } from "../../book/url-paths.ts";
import { joined, type Pieces } from "../site-files.ts";
import type { Theme } from "../theme/theme.ts";
import type { PageView } from "./page-view.ts";

/** Null unless the settings give the site's URL in full. */
export function publishedUrl({ settings }: Book, address: string): string | null {
  const { url } = settings.site;
  return url && /^https?:\/\//i.test(url) ? `${url.replace(/\/$/, "")}/${hrefOf(address)}` : null;
}

/** The path at which the site is published, with a slash at its end; empty when the settings do not say. */
export function publishedPath({ settings }: Book): string {
  const { url } = settings.site;
  return url ? url.replace(/^https?:\/\/[^/]*/i, "").replace(/\/?$/, "/") : "";
}

export function printAddressOf({ settings, pages }: Book): string | null {
  if (!settings.site.print) return null;
  return pages.some(({ address }) => address.toLowerCase() === "print.html") ? "proofbook/print.html" : "print.html";
}

/** Stands for a page's text while its frame is rendered. */
const PLACE_OF_CONTENT = "<\0>";

/** Puts a page's text into its frame without making one string of them. */
export function* framed(content: Pieces, renderFrame: (content: string) => string): Generator<string> {
  const frame = renderFrame(PLACE_OF_CONTENT);
  const place = frame.indexOf(PLACE_OF_CONTENT);
  // A book's own template may escape the text, repeat it or leave it out.
  if (place < 0 || frame.indexOf("\0") !== frame.lastIndexOf("\0")) {
    yield renderFrame(joined(content));
    return;
  }
  yield frame.slice(0, place);
  yield* content;
  yield frame.slice(place + PLACE_OF_CONTENT.length);
}

/** The values that an mdBook's `head.hbs` and `header.hbs` are written for. */
function mdBookValues({ title, settings: { site } }: Book, page: PageView, root: string): object {
  const path = (page.source ?? page.href.replace(/\.html$/, ".md")).replace(/(^|\/)readme\.md$/i, "$1index.md");
  return {
    path,
    path_to_root: root,
    book_title: title,
    chapter_title: page.title,
    title: page.kind === "print" ? title : `${page.title} - ${title}`,
    description: site.description ?? "",
    language: site.language,
    text_direction: site.direction,
    section: page.number ? `${page.number}.` : undefined,
    base_url: page.kind === "missing" ? root || "/" : undefined,
    is_print: page.kind === "print",
    is_index: page.href === "index.html",
    print_enable: site.print,
    search_enabled: site.search,
    git_repository_url: site.repository,
    git_repository_edit_url: page.editUrl,
    default_theme: site.scheme === "dark" ? "navy" : "light",
    preferred_dark_theme: "navy",
  };
}

/** `root` leads from the page to the site's root. */
export function frameContext(book: Book, theme: Theme): (page: PageView, content: string, root: string) => object {
  const { language, direction, scheme, search, repository, authors } = book.settings.site;
  const aboutBook = { title: book.title, authors: authors.join(", "), language, direction, scheme, search, repository };
  const printAddress = printAddressOf(book);
  return (page, content, root) => {
    const linkTo = (address: string): string => root + hrefOf(address);
    return {
      ...(book.settings.isMdBook && mdBookValues(book, page, root)),
      root,
      version: theme.version,
      favicon: linkTo(theme.favicon),
      styles: theme.styles.map(linkTo),
      scripts: theme.scripts.map(linkTo),
      book: { ...aboutBook, printHref: printAddress && linkTo(printAddress) },
      page: {
        ...page,
        content,
        fullTitle: page.title === book.title ? page.title : `${page.title} · ${book.title}`,
        hasNeighbours: Boolean(page.previous ?? page.next),
        unlisted: page.kind === "print" || page.kind === "missing",
      },
    };
  };
}
