/** Every HTML page that has the theme's frame: chapters, the index, the print page and the 404 page. */

import { posix, resolve } from "node:path";
import type { Book, OutlineEntry, Page } from "../../book/book.ts";
import { escapeHtml } from "../../book/escape-html.ts";
import { hrefOf } from "../../book/url-paths.ts";
import type { History } from "../../history/history.ts";
import { relativeName } from "../../system/paths.ts";
import { contentsOf, positionsIn } from "../contents.ts";
import type { Redirect } from "../files/redirects.ts";
import { isSafeAddress, type Pieces } from "../site-files.ts";
import { wordsOf } from "../theme/book-words.ts";
import type { Theme } from "../theme/theme.ts";
import { rootOf } from "../urls.ts";
import type { Content } from "./content.ts";
import { frameContext, framed, printAddressOf, publishedUrl } from "./frame.ts";
import { dayView, editUrlOf, type LinkView, openingWords, type PageView, sectionsOf } from "./page-view.ts";
import { printedBook } from "./print-page.ts";
import { relocated } from "./relocate.ts";

export interface PageInputs {
  book: Book;
  theme: Theme;
  content: Content;
  datesOf: History["datesOf"];
  redirects: Map<string, Redirect>;
  /** What leads to the site's root from an address that is not known in advance. */
  rootPath: string;
}

const INDEX = "index.html";

/** An mdBook, or a book whose first file is a chapter, opens with that chapter. */
function isCover(book: Book, page: Page, number: string | null | undefined): boolean {
  return page === book.cover || (book.layout !== "mdbook" && page.address === INDEX && !number);
}

function chapterViews({ book, content, datesOf, redirects }: PageInputs): (page: Page, at: string) => PageView {
  const positions = positionsIn(book.outline);
  const listed = book.pages.filter((page) => page === book.cover || positions.has(page));
  const indexes = new Map(listed.map((page, index) => [page, index]));
  return (page, at) => {
    const root = rootOf(at);
    const linkTo = (other: Page | null | undefined): LinkView | undefined =>
      other ? { title: positions.get(other)?.title ?? other.title, href: root + hrefOf(other.address) } : undefined;
    const index = indexes.get(page) ?? Number.NaN;
    const position = positions.get(page);
    const dates = datesOf(resolve(book.root, page.file));
    const ofBook = book.settings.site.description;
    const moved = at === page.address ? redirects.get(at)?.fragments : undefined;
    return {
      kind: isCover(book, page, position?.number) ? "cover" : "chapter",
      title: page.title,
      href: hrefOf(page.address),
      source: relativeName(book.sourceFolder, resolve(book.root, page.file)),
      content: at === page.address ? content.of(page) : relocated(content.of(page), page.address, root),
      description: page.description ?? (at === INDEX ? ofBook : null) ?? openingWords(page) ?? ofBook,
      url: publishedUrl(book, page.address),
      number: position?.number,
      parent: linkTo(position?.parent),
      previous: linkTo(listed[index - 1]),
      next: linkTo(listed[index + 1]),
      sections: sectionsOf(page),
      created: dates ? dayView(dates.created, wordsOf(book)) : undefined,
      modified: dates ? dayView(dates.modified, wordsOf(book)) : undefined,
      editUrl: editUrlOf(book, page),
      movedFragments: moved && JSON.stringify(moved),
    };
  };
}

function isAfterCover(entry: OutlineEntry): boolean {
  return entry.kind !== "chapter" || entry.page?.address !== INDEX || entry.children.length > 0;
}

/** The index of a book that has no text for one. */
function plainCover(book: Book): PageView {
  const { description } = book.settings.site;
  const [first] = book.pages;
  return {
    kind: "cover",
    title: book.title,
    href: INDEX,
    content: [`<h1>${escapeHtml(book.title)}</h1>\n`, description ? `<p>${escapeHtml(description)}</p>\n` : ""],
    description,
    url: publishedUrl(book, INDEX),
    next: first && { title: first.title, href: hrefOf(first.address) },
  };
}

/** mdBook names the page after its source, and a host may be set up with that name. */
function notFoundAddresses({ settings, notFoundPage }: Book): string[] {
  const { notFound } = settings.site;
  if (!notFound) return [];
  const named = posix.normalize(notFound).replace(/\.md$/, ".html");
  return settings.isMdBook && notFoundPage && isSafeAddress(named) ? ["404.html", named] : ["404.html"];
}

function notFoundView({ book, content, rootPath }: PageInputs): PageView {
  const page = book.notFoundPage;
  const { notFound, notFoundText } = wordsOf(book);
  const notice = `<h1>${escapeHtml(notFound)}</h1>\n<p>${escapeHtml(notFoundText)}</p>\n`;
  const html = page ? relocated(content.of(page), page.address, rootPath) : [notice];
  return {
    kind: "missing",
    title: page?.title ?? notFound,
    href: "404.html",
    content: html,
    standsAnywhere: rootPath === "",
  };
}

/** By address, a function that renders the page. */
export function framedPages(inputs: PageInputs): Map<string, () => Pieces> {
  const { book, theme, content, rootPath } = inputs;
  const viewOf = chapterViews(inputs);
  const contextOf = frameContext(book, theme);
  const render = (page: PageView, root: string): Pieces => {
    const ofCover = page.kind === "cover" && {
      contents: contentsOf(book.outline.filter(isAfterCover)),
      tally: content.tally(),
    };
    return framed(page.content, (html) => theme.render("page", { ...contextOf(page, html, root), ...ofCover }));
  };

  const pages = new Map<string, () => Pieces>();
  const opensWithChapter = ["mdbook", "summary", "single"].includes(book.layout) ? book.pages[0] : undefined;
  pages.set(INDEX, () => render(opensWithChapter ? viewOf(opensWithChapter, INDEX) : plainCover(book), ""));
  for (const address of notFoundAddresses(book)) pages.set(address, () => render(notFoundView(inputs), rootPath));
  for (const page of book.pages)
    pages.set(page.address, () => render(viewOf(page, page.address), rootOf(page.address)));

  const printAddress = printAddressOf(book);
  if (printAddress) {
    const root = rootOf(printAddress);
    const view = { kind: "print", title: book.title, href: printAddress } as const;
    pages.set(printAddress, () => render({ ...view, content: printedBook(book, theme, content, root) }, root));
  }
  const frame: PageView = { kind: "missing", title: wordsOf(book).contents, href: "", content: [] };
  pages.set("proofbook/contents.html", () => [
    theme.render("contents", { ...contextOf(frame, "", "../"), contents: contentsOf(book.outline), isFrame: true }),
  ]);
  return pages;
}
