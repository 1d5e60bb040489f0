/** Whether a URL leads somewhere in the built site. It asks the code that builds the site, so the two agree. */
import { join, posix, resolve } from "node:path";
import type { Book, Page } from "../../book/book.ts";
import { headingId } from "../../book/markdown/headings.ts";
import { addressBookOf, anchorsOf, chapterLink } from "../../book/markdown/links.ts";
import { didYouMean } from "../../book/suggest.ts";
import { decodeUrlPath } from "../../book/url-paths.ts";
import { memoize } from "../../collections/memoize.ts";
import { isFile, MARKDOWN_EXTENSION, relativeName } from "../../system/paths.ts";
import { addressOfOutsideImage } from "../files/book-files.ts";
import { redirectsByAddress } from "../files/redirects.ts";
import type { SiteFiles } from "../site-files.ts";
import { type LocalUrl, resolveUrl } from "../urls.ts";

export interface Link {
  url: string;
  kind: "link" | "image";
}

export interface LinkFault {
  rule: "link" | "anchor" | "image";
  message: string;
  /** False where the target lies beyond the site, and may well exist. */
  isCertain: boolean;
}

function error(rule: LinkFault["rule"], message: string): LinkFault {
  return { rule, message, isCertain: true };
}

export interface LinkChecker {
  /** Takes a link as its author wrote it. */
  check: (link: Link, from: Page) => LinkFault | null;
}

/** Fragments that need no id in the page: those that browsers and footnotes provide. */
const IMPLIED_ANCHOR = /^(?:|top|fn(?:ref)?\d+|:~:.*)$/;

/** The most files to compare when suggesting a target. More would make a book with many broken links slow to check. */
const MOST_CANDIDATES = 1000;

const chaptersByFolder = memoize((_: Book) => new Map<string, string[]>());

function chaptersSeenFrom(book: Book, folder: string): string[] {
  const known = chaptersByFolder(book);
  const paths =
    known.get(folder) ?? book.pages.slice(0, MOST_CANDIDATES).map(({ file }) => posix.relative(folder, file));
  known.set(folder, paths);
  return paths;
}

function missingTarget(book: Book, { url, kind }: Link, from: Page, address: string): LinkFault {
  const written = decodeUrlPath(url.replace(/[?#].*/s, ""));
  const exists = isFile(join(book.root, posix.dirname(from.file), written));
  if (kind === "image") return error("image", `the image \`${written}\` does not exist; correct its path`);
  if (exists && MARKDOWN_EXTENSION.test(written) && !address.startsWith("../")) {
    return error("link", `\`${written}\` is not a chapter, so it has no page; list it in the book's contents`);
  }
  if (exists)
    return error("link", `\`${written}\` lies outside the book, so the site lacks it; link to it by a full URL`);
  if (address.startsWith("../") && /(?:\.html|\/)$/.test(written)) {
    return { rule: "link", message: `\`${written}\` leads out of the site, so it cannot be checked`, isCertain: false };
  }
  const neighbours = chaptersSeenFrom(book, posix.dirname(from.file));
  return error("link", `the link's target \`${written}\` does not exist${didYouMean(written, neighbours)}`);
}

function missingAnchor(page: Page, fragment: string, anchors: Set<string>): LinkFault {
  const id = decodeUrlPath(fragment.slice(1));
  const suggestion = didYouMean(id, anchors.size <= MOST_CANDIDATES ? [...anchors] : []);
  return error("anchor", `${page.file} has no anchor \`#${id}\`${suggestion}`);
}

export function createLinkChecker(book: Book, files: SiteFiles): LinkChecker {
  const nameOf = (page: Page): string => relativeName(book.sourceFolder, resolve(book.root, page.file));
  // Where several pages come from one file, a link to that file leads to the first.
  const addresses = addressBookOf(
    book.pages.toReversed().map((page) => ({ name: nameOf(page), address: page.address })),
    book.settings.generator,
  );
  const pageAt = new Map(book.pages.map((page) => [page.address, page]));
  const redirects = redirectsByAddress(book.settings.site.redirects);
  const isSplit = book.layout === "single" && book.cover !== null;
  const anchorsAt = memoize(
    (page: Page) => new Set((isSplit && page === book.cover ? book.pages : [page]).flatMap(anchorsOf)),
  );

  const hasAnchor = (page: Page, fragment: string): boolean => {
    const id = decodeUrlPath(fragment.slice(1));
    if (IMPLIED_ANCHOR.test(id) || redirects.get(page.address)?.fragments[fragment]) return true;
    return anchorsAt(page).has(id) || (isSplit && anchorsAt(page).has(headingId(id)));
  };

  const fileAt = ({ address }: LocalUrl): string | undefined => {
    const own = addressOfOutsideImage(address) ?? address;
    if (files.has(own)) return own;
    const index = posix.join(address, "index.html");
    return files.has(index) ? index : undefined;
  };

  const check: LinkChecker["check"] = (link, from) => {
    const href = link.kind === "link" ? chapterLink(link.url, nameOf(from), from.address, addresses) : link.url;
    // What starts at the host's root is beyond our knowledge, unless it names a Markdown file.
    const isRootedChapter = /^\/(?!\/)[^?#]*\.md(?:$|[?#])/i.test(link.url) && href.startsWith("/");
    const target = isRootedChapter ? resolveUrl(href.slice(1), "index.html") : resolveUrl(href, from.address);
    if (!target) return null;
    const address = fileAt(target);
    if (address === undefined) return missingTarget(book, link, from, target.address);
    const page = address === from.address ? from : pageAt.get(address);
    return !page || hasAnchor(page, target.fragment) ? null : missingAnchor(page, target.fragment, anchorsAt(page));
  };
  return { check };
}
