/** From a book, its verdicts and its dates to the files of its site. Nothing is rendered until it is asked for. */

import { posix, resolve } from "node:path";
import type { Book, Warning } from "../book/book.ts";
import { hrefOf } from "../book/url-paths.ts";
import { findExamples } from "../examples/find-examples.ts";
import type { History } from "../history/history.ts";
import { isModernEdition } from "../rust/common/editions.ts";
import { dataScript, listScript } from "./browser-data.ts";
import { checkCollisions } from "./collision-check.ts";
import { contentsOf } from "./contents.ts";
import { bookFiles } from "./files/book-files.ts";
import { builtInFiles } from "./files/built-in-files.ts";
import { downloadsOf, zipOf } from "./files/downloads.ts";
import { type Redirect, redirectsByAddress } from "./files/redirects.ts";
import { searchSections } from "./files/search-sections.ts";
import { sitemap } from "./files/sitemap.ts";
import { createContent } from "./pages/content.ts";
import type { VerdictOf } from "./pages/example-view.ts";
import { publishedPath, publishedUrl } from "./pages/frame.ts";
import { formulasOf, typeset } from "./pages/math.ts";
import { pageLanguageOf } from "./pages/page-program.ts";
import { framedPages } from "./pages/pages.ts";
import { settingsPlace } from "./settings-place.ts";
import { isSafeAddress, type Pieces, type SiteFiles } from "./site-files.ts";
import { readWords } from "./theme/book-words.ts";
import { withResources } from "./theme/resources.ts";
import { loadTheme } from "./theme/theme.ts";
import { rootOf } from "./urls.ts";

export interface SiteOptions {
  /** Without it, every example is shown as not tested. */
  verdictOf?: VerdictOf;
  /** Whether the verdicts come from running the examples. Only then can today's Rust turn out to run in a page. */
  runsExamples?: boolean;
  datesOf?: History["datesOf"];
  /** The absolute path of the folder that the site goes into, which is no part of the book even when it lies in it. */
  out?: string;
  /** Where the site is served, if that is not where the settings publish it. */
  rootPath?: string;
}

export interface Site {
  files: SiteFiles;
  /** Absolute paths of the book's files that the site is made from, besides those in `book.sources`. */
  sources: string[];
  warnings: Warning[];
}

function whyNotRedirected(address: string, { url }: Redirect, files: SiteFiles): string | null {
  if (!isSafeAddress(address)) return "lies outside the site";
  return url !== null && files.has(address) ? "is still a file of the site" : null;
}

function redirectsOf(book: Book, otherAddresses: string[]): Map<string, Redirect> {
  const { isMdBook, site } = book.settings;
  // An mdBook that says where it is published means the host's root by `/`.
  if (isMdBook && publishedPath(book).length > 1) return redirectsByAddress(site.redirects);
  const pages = book.pages.map(({ address }) => address);
  const own = new Set(["index.html", ...pages, ...otherAddresses, ...redirectsByAddress(site.redirects).keys()]);
  return redirectsByAddress({ ...folderRedirects(book, own), ...site.redirects }, (address) => own.has(address));
}

/** From `guide/`, where MkDocs published `guide.md`, to its page. */
function folderRedirects({ settings, pages }: Book, taken: Set<string>): Record<string, string> {
  const moved = pages.filter(
    ({ address }) => settings.site.folderAddresses && posix.basename(address) !== "index.html",
  );
  const redirects = moved.map(({ address }) => [
    address.replace(/\.html$/, "/index.html"),
    `../${hrefOf(posix.basename(address))}`,
  ]);
  return Object.fromEntries(redirects.filter(([from = ""]) => !taken.has(from)));
}

export function renderSite(book: Book, options: SiteOptions = {}): Site {
  const { verdictOf = () => null, datesOf = () => null, rootPath = publishedPath(book) } = options;
  const { site } = book.settings;
  const theme = loadTheme(book);
  const content = createContent(book, theme, verdictOf);
  const ownFiles = [...bookFiles(book, options.out), ...theme.copies];
  const redirects = redirectsOf(
    book,
    ownFiles.map(([address]) => address),
  );
  const runnable = findExamples(book)
    .filter(({ listing }) => options.runsExamples || !isModernEdition(listing.edition))
    .flatMap((example) => pageLanguageOf(book, example) ?? []);
  const downloads = downloadsOf(book);
  const warnings = [
    ...theme.warnings,
    ...downloads.warnings,
    ...book.pages.flatMap((page) => (formulasOf(page).length > 0 ? typeset(book, page).warnings : [])),
  ];

  const files: SiteFiles = new Map();
  const addText = (address: string, render: () => Pieces): void => void files.set(address, { kind: "text", render });
  // What a page refers to comes first: a browser that opens the site during a build then finds it in place.
  for (const [address, source] of [...ownFiles, ...builtInFiles(book, runnable)]) {
    const filledIn =
      book.settings.isMdBook && theme.copies.has(address) && withResources(address, source, theme.addressOfResource);
    files.set(address, filledIn || { kind: "copy", source });
  }
  for (const download of downloads.byPage.values())
    files.set(download.address, { kind: "bytes", make: () => zipOf(download) });
  addText("proofbook/contents.js", () => [
    dataScript("contents", contentsOf(book.outline)),
    dataScript("unfolded-levels", site.unfoldedLevels),
    dataScript("words", readWords(book).own),
  ]);
  if (site.search) addText("proofbook/search-index.js", () => listScript("search-index", searchSections(book)));
  for (const [address, render] of framedPages({ book, theme, content, datesOf, redirects, rootPath })) {
    addText(address, render);
  }
  if (publishedUrl(book, "") !== null && !files.has("sitemap.xml")) {
    const entries = (): Parameters<typeof sitemap>[0] =>
      book.pages.map(({ address, file }) => ({
        url: publishedUrl(book, address) ?? "",
        modified: datesOf(resolve(book.root, file))?.modified,
      }));
    addText("sitemap.xml", () => [sitemap(entries())]);
  }

  for (const [address, redirect] of redirects) {
    const reason = whyNotRedirected(address, redirect, files);
    if (reason)
      warnings.push({
        place: settingsPlace(book, address),
        message: `\`${address}\` ${reason}, so it is not redirected`,
      });
    if (reason || files.has(address)) continue;
    const url = redirect.url ?? `${rootOf(address)}index.html`;
    addText(address, () => [
      theme.render("redirect", { book: site, url, fragments: JSON.stringify(redirect.fragments) }),
    ]);
  }
  warnings.push(...checkCollisions(book, files));
  return { files, sources: [...ownFiles.map(([, source]) => source), ...theme.templateFiles], warnings };
}
