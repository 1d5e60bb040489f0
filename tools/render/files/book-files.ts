/** Which of a book's own files, other than its chapters, go into the site. */

import { join } from "node:path";
import type { Token } from "markdown-it";
import type { Book, Page } from "../../book/book.ts";
import { filesBelow, isPrivateName } from "../../book/files-below.ts";
import { attributesIn, urlsOf } from "../../book/html.ts";
import { SITE_MANIFEST } from "../../book/layouts/markdown-files.ts";
import { repositoryAround } from "../../book/locate.ts";
import { isHtml } from "../../book/markdown/links.ts";
import { memoize } from "../../collections/memoize.ts";
import { existingFile, isFile, isInside, relativeName } from "../../system/paths.ts";
import { foldersAbove, isSafeAddress } from "../site-files.ts";
import { resolveUrl } from "../urls.ts";

/** Hosts read these, though no page links to them. */
const HOSTING_FILES = ["CNAME", ".nojekyll", "robots.txt", "_headers", "_redirects"];

/** The data of version control, and the usual homes of secrets. */
const NEVER_PUBLISHED = /^\.(?:git|hg|svn|env(?:\..*)?|npmrc|netrc|ssh)$/i;

const MEDIA = /\.(?:a?png|avif|gif|jpe?g|svg|webp|ico|mp[34]|og[gv]|webm)$/i;

function urlsIn(token: Token, urls: Set<string>): void {
  if (token.type === "link_open") urls.add(String(token.attrGet("href")));
  if (token.type === "image") urls.add(String(token.attrGet("src")));
  if (isHtml(token)) {
    for (const url of attributesIn(token.content).flatMap(urlsOf)) urls.add(url);
  }
  if (token.children) for (const child of token.children) urlsIn(child, urls);
}

/** What a page links to or shows, relative to the source folder. */
export const targetsOf = memoize((page: Page): string[] => {
  const urls = new Set<string>();
  for (const token of page.tokens) urlsIn(token, urls);
  return [...urls].flatMap((url) => resolveUrl(url, page.address)?.address ?? []);
});

/** Where an image from above the source folder goes. Null for any other target, which keeps its address. */
export function addressOfOutsideImage(target: string): string | null {
  if (!target.startsWith("../") || !MEDIA.test(target)) return null;
  return `proofbook/images/${target.replaceAll("../", "up/")}`;
}

function isInBuiltSite(book: Book, address: string): boolean {
  return foldersAbove(address).some((folder) => isFile(join(book.sourceFolder, folder, SITE_MANIFEST)));
}

function staticFilesOf({ root, sourceFolder }: Book): string[] {
  // When the source folder is also the project's root, its hidden files are not meant for readers.
  const isLeftOut = sourceFolder === root ? isPrivateName : (name: string) => NEVER_PUBLISHED.test(name);
  return filesBelow(sourceFolder, repositoryAround(root) ?? root, isLeftOut);
}

/**
 * Absolute paths by address. An mdBook publishes its whole source folder. Any other book may share its folder with a
 * project's private files, so it publishes only what its pages point at.
 */
export function bookFiles(book: Book, out?: string): Map<string, string> {
  const { sourceFolder, pages, notFoundPage } = book;
  const files = new Map<string, string>();
  for (const path of book.layout === "mdbook" ? staticFilesOf(book) : []) {
    if (path.endsWith(".md") || (out !== undefined && isInside(out, path))) continue;
    files.set(relativeName(sourceFolder, path), path);
  }
  const targets = new Set([
    ...HOSTING_FILES,
    ...[...pages, ...(notFoundPage ? [notFoundPage] : [])].flatMap(targetsOf),
  ]);
  for (const page of pages) targets.delete(page.address);
  for (const target of targets) {
    const address = addressOfOutsideImage(target) ?? target;
    const path = isSafeAddress(address) ? existingFile(join(sourceFolder, target)) : null;
    if (path && !isInBuiltSite(book, address)) files.set(address, path);
  }
  return files;
}
