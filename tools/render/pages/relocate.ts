/** A page's HTML is written for its own address. These make it hold at another. */
import type { Page } from "../../book/book.ts";
import { type Attribute, isAnchor, rewriteAttributes, withUrls } from "../../book/html.ts";
import { decodeUrlPath } from "../../book/url-paths.ts";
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

/** Gives each chapter's ids a prefix of its own, and turns links between chapters into links within the page. */
export function* printedTogether(pages: Page[], contentOf: (page: Page) => string[], root: string): Generator<string> {
  const prefixes = new Map(pages.map(({ address }, index) => [address, `chapter-${index + 1}`]));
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
    for (const piece of contentOf(page)) yield rewriteAttributes(piece, rewrite);
    yield "</section>\n";
  }
}
