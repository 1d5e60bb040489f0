/** Whether a URL leads somewhere in the built site. It asks the code that builds the site, so the two agree. */
import { join, posix, resolve } from "node:path";
import type { Book, Page } from "../book/book.ts";
import { headingId } from "../book/markdown/headings.ts";
import { addressBookOf, anchorsOf, chapterLink } from "../book/markdown/links.ts";
import { isFile, MARKDOWN_EXTENSION, relativeName } from "../book/paths.ts";
import { didYouMean } from "../book/suggest.ts";
import { decodeUrlPath } from "../book/url-paths.ts";
import { addressOfOutsideImage } from "../render/files/book-files.ts";
import { redirectsByAddress } from "../render/files/redirects.ts";
import { perObject } from "../render/memoize.ts";
import type { SiteFiles } from "../render/site-files.ts";
import { resolveUrl } from "../render/urls.ts";
import { type Complaint, error, warning } from "./finding.ts";

export interface Link {
  url: string;
  kind: "link" | "image";
}

export type CheckLink = (link: Link, from: Page) => Complaint | null;

/** Those that browsers and the footnotes provide. */
const IMPLIED_ANCHOR = /^(?:|top|fn(?:ref)?\d+|:~:.*)$/;

/** For a suggestion. More would make a book with many broken links slow to check. */
const MOST_CANDIDATES = 1000;

function missingTarget(book: Book, { url, kind }: Link, from: Page, address: string): Complaint {
  const written = decodeUrlPath(url.replace(/[?#].*/s, ""));
  const exists = isFile(join(book.root, posix.dirname(from.file), written));
  if (kind === "image") return error("image", `the image \`${written}\` does not exist; correct its path`);
  if (exists && MARKDOWN_EXTENSION.test(written) && !address.startsWith("../")) {
    return error("link", `\`${written}\` is not a chapter, so it has no page; list it in the book's contents`);
  }
  if (exists)
    return error("link", `\`${written}\` lies outside the book, so the site lacks it; link to it by a full URL`);
  if (address.startsWith("../") && /(?:\.html|\/)$/.test(written)) {
    return warning("link", `\`${written}\` leads out of the site, so it cannot be checked`);
  }
  const neighbours = book.pages
    .slice(0, MOST_CANDIDATES)
    .map(({ file }) => posix.relative(posix.dirname(from.file), file));
  return error("link", `the link's target \`${written}\` does not exist${didYouMean(written, neighbours)}`);
}

export function createLinkChecker(book: Book, files: SiteFiles): CheckLink {
  const nameOf = (page: Page): string => relativeName(book.sourceFolder, resolve(book.root, page.file));
  // Of the pages that share a file, the first stands for it.
  const addresses = addressBookOf(
    book.pages.toReversed().map((page) => ({ name: nameOf(page), address: page.address })),
  );
  const pageAt = new Map(book.pages.map((page) => [page.address, page]));
  const redirects = redirectsByAddress(book.settings.site.redirects);
  const isSplit = book.layout === "single" && book.cover !== null;
  const anchorsAt = perObject(
    (page: Page) => new Set((isSplit && page === book.cover ? book.pages : [page]).flatMap(anchorsOf)),
  );

  const checkAnchor = (page: Page, fragment: string): Complaint | null => {
    const id = decodeUrlPath(fragment.slice(1));
    const anchors = anchorsAt(page);
    const isKnown = anchors.has(id) || (isSplit && anchors.has(headingId(id)));
    if (isKnown || IMPLIED_ANCHOR.test(id) || redirects.get(page.address)?.fragments[fragment]) return null;
    return error(
      "anchor",
      `${page.file} has no anchor \`#${id}\`${didYouMean(id, anchors.size <= MOST_CANDIDATES ? [...anchors] : [])}`,
    );
  };

  return (link, from) => {
    const href = link.kind === "link" ? chapterLink(link.url, nameOf(from), from.address, addresses) : link.url;
    // What starts at the host's root is beyond our knowledge, unless it names a Markdown file.
    const isRootedChapter = /^\/(?!\/)[^?#]*\.md(?:$|[?#])/i.test(link.url) && href.startsWith("/");
    const target = isRootedChapter ? resolveUrl(href.slice(1), "index.html") : resolveUrl(href, from.address);
    if (!target) return null;
    const candidates = [
      addressOfOutsideImage(target.address) ?? target.address,
      posix.join(target.address, "index.html"),
    ];
    const address = candidates.find((candidate) => files.has(candidate));
    if (address === undefined) return missingTarget(book, link, from, target.address);
    const page = address === from.address ? from : pageAt.get(address);
    return page ? checkAnchor(page, target.fragment) : null;
  };
}
