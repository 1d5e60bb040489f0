/** Points the links of a page at addresses instead of Markdown files. */

import type { Token } from "markdown-it";
import { MARKDOWN_EXTENSION } from "../../system/paths.ts";
import type { Page } from "../book.ts";
import { attributesIn, isAnchor, rewriteAttributes, withUrls } from "../html.ts";
import type { Generator } from "../settings/settings.ts";
import { decodeUrlPath, nameBeside, partsOfUrl, urlFrom } from "../url-paths.ts";
import { aliasesOf, headingId } from "./headings.ts";

export const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** Maps each spelling of a page's file name, in lower case and Unicode NFC, to the page's address. */
export type AddressBook = Map<string, string>;

export function addressBookOf(
  chapters: { name: string; address: string }[],
  generator: Generator | null = null,
): AddressBook {
  const addresses: AddressBook = new Map();
  // The exact spellings come last, so that they win where two files differ only in case.
  for (const spell of [looseSpelling, String]) {
    for (const { name, address } of chapters) {
      const spelled = spell(name);
      addresses.set(spelled.replace(MARKDOWN_EXTENSION, ".html"), address);
      addresses.set(spelled.replace(MARKDOWN_EXTENSION, ".md"), address);
      addresses.set(spelled, address);
      for (const short of generator === null ? [] : shortSpellings(spelled, generator)) addresses.set(short, address);
    }
  }
  return addresses;
}

/** Other generators take a link to a page without its extension, or to its folder. */
function shortSpellings(name: string, generator: Generator): string[] {
  const stem = name.replace(MARKDOWN_EXTENSION, "");
  // Docusaurus drops the numbers that put files in order, and serves the pages below `/docs/`.
  const stems =
    generator === "docusaurus"
      ? [stem, stem.replace(/(?<=^|\/)\d+[-_.]+/g, "")].flatMap((each) => [each, `docs/${each}`])
      : [stem];
  return stems.flatMap((each) => {
    const folder = each.replace(/(?:^|\/)(?:index|readme)$/i, "");
    return folder === "" ? [each, "", ".", "./"] : [each, folder, `${folder}/`];
  });
}

function looseSpelling(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** The `href` for a link in the chapter `name` (relative to the source folder), which is shown at `address`. */
export function chapterLink(href: string, name: string, address: string, addresses: AddressBook): string {
  if (EXTERNAL.test(href)) return href;
  const { path, query, fragment } = partsOfUrl(href);
  if (path === "") return href;
  const suffix = query + fragment;
  const decoded = decodeUrlPath(path);
  const target = decoded.startsWith("/") ? decoded.slice(1) : nameBeside(name, decoded);
  // MkDocs shows a page at `name/`, and leaves a link to a folder as it is.
  const fromOwnFolder = (): string | undefined =>
    decoded.endsWith("/")
      ? addresses.get(nameBeside(name.replace(MARKDOWN_EXTENSION, "/index.md"), `./${decoded}`))
      : undefined;
  const known = addresses.get(target) ?? addresses.get(looseSpelling(target)) ?? fromOwnFolder();
  if (known !== undefined) return urlFrom(address, known) + suffix;
  return path.replace(/(^|\/)readme\.md$/i, "$1index.md").replace(MARKDOWN_EXTENSION, ".html") + suffix;
}

export function forEachToken(tokens: Token[], visit: (token: Token) => void): void {
  for (const token of tokens) {
    visit(token);
    token.children?.forEach(visit);
  }
}

export function isHtml(token: Token): boolean {
  return token.type === "html_block" || token.type === "html_inline";
}

/** `rewrite` is told whether the URL is a link's or that of something shown, and about which line it stands on. */
export function rewriteUrls(tokens: Token[], rewrite: (url: string, isLink: boolean, line: number) => string): void {
  let line = 0;
  forEachToken(tokens, (token) => {
    line = token.map?.[0] ?? (token.type === "softbreak" ? line + 1 : line);
    if (token.type === "link_open") token.attrSet("href", rewrite(String(token.attrGet("href")), true, line));
    else if (token.type === "image") token.attrSet("src", rewrite(String(token.attrGet("src")), false, line));
    else if (isHtml(token)) {
      // An anchor is written out again too, so that a link checker which reads only `id="name"` finds it.
      token.content = rewriteAttributes(token.content, (attribute) => {
        const isLink = attribute.tag === "a" || attribute.tag === "area";
        return isAnchor(attribute) ? attribute.value : withUrls(attribute, (url) => rewrite(url, isLink, line));
      });
    }
  });
}

export function rewriteLinks(tokens: Token[], rewrite: (href: string) => string): void {
  rewriteUrls(tokens, (url, isLink) => (isLink ? rewrite(url) : url));
}

/** The ids of a page's headings, terms and footnotes, and of its raw HTML. */
export function anchorsOf(page: Page): string[] {
  const ids: string[] = [];
  forEachToken(page.tokens, (token) => {
    const id = token.attrGet("id");
    if (id !== null) ids.push(String(id), ...aliasesOf(token));
    if (isHtml(token)) for (const { value } of attributesIn(token.content).filter(isAnchor)) ids.push(value);
  });
  return ids;
}

/** In a file that was split into pages, `#anchor` follows its target to whichever page has it. */
export function relinkAnchors(pages: Page[]): void {
  const owners = new Map(pages.toReversed().flatMap((page) => anchorsOf(page).map((id): [string, Page] => [id, page])));
  for (const page of pages) {
    rewriteLinks(page.tokens, (href) => {
      if (!href.startsWith("#") || href === "#") return href;
      const written = decodeUrlPath(href.slice(1));
      // The tools that such files were written for kept punctuation in ids, as in `#what-next?`.
      const id = owners.has(written) ? written : headingId(written);
      const owner = owners.get(id);
      if (!owner) return href;
      return `${owner === page ? "" : urlFrom(page.address, owner.address)}#${encodeURIComponent(id)}`;
    });
  }
}
