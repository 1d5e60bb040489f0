/** A page's HTML has links relative to its own address. These functions adapt it to another address. */
import type { Page } from "../../book/book.ts";
import { rewriteAttributes, withUrls } from "../../book/html.ts";
import { addressOfOutsideImage, targetsOf } from "../files/book-files.ts";
import { type LocalUrl, linkFrom, resolveUrl, rootOf } from "../urls.ts";

function withLocalUrls(html: string[], from: string, rewrite: (target: LocalUrl, url: string) => string): string[] {
  const relink = (url: string): string => {
    const target = resolveUrl(url, from);
    return target ? rewrite(target, url) : url;
  };
  return html.map((piece) => rewriteAttributes(piece, (attribute) => withUrls(attribute, relink)));
}

/** Points images from above the source folder at their copies in the site. */
export function withOutsideImages(html: string[], page: Page): string[] {
  if (!targetsOf(page).some(addressOfOutsideImage)) return html;
  return withLocalUrls(html, page.address, (target, url) => {
    const address = addressOfOutsideImage(target.address);
    return address ? linkFrom(rootOf(page.address), { ...target, address }) : url;
  });
}

/** Rewrites the links of the page at `from` for another page, from which `root` leads to the site's root. */
export function relocated(html: string[], from: string, root: string): string[] {
  return withLocalUrls(html, from, (target, url) => (url.startsWith("#") ? url : linkFrom(root, target)));
}
