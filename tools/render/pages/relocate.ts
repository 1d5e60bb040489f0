/** A page's HTML is written for its own address. These make it hold at another. */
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

/** For a page that stands where `root` leads to the site's root. */
export function relocated(html: string[], from: string, root: string): string[] {
  return withLocalUrls(html, from, (target, url) => (url.startsWith("#") ? url : linkFrom(root, target)));
}
