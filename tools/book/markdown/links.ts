/** Points the links of a page at addresses instead of Markdown files. */
import { posix } from "node:path";
import type { Token } from "markdown-it";
import type { Page } from "../book.ts";
import { decodeUrlPath, MARKDOWN_EXTENSION } from "../paths.ts";
import { headingId } from "./headings.ts";

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const HTML_LINK = /(<a\s[^<>]*?\bhref\s*=\s*)(["'])([^"'<>]*)\2/gi;
const HTML_ANCHOR = /<[a-z][^<>]*?\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

/** How an author may spell a page, in lower case and composed, with the page's address. */
export type AddressBook = Map<string, string>;

export function addressBookOf(chapters: { name: string; address: string }[]): AddressBook {
  const spellings = chapters.flatMap(({ name, address }): [string, string][] => [
    [name.replace(MARKDOWN_EXTENSION, ".html"), address],
    [name.replace(MARKDOWN_EXTENSION, ".md"), address],
    [name, address],
  ]);
  // The exact spellings come last, so that they win where two files differ only in case.
  const loose = spellings.map(([name, address]): [string, string] => [looseSpelling(name), address]);
  return new Map([...loose, ...spellings]);
}

function looseSpelling(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** The `href` for a link in the chapter `name` (relative to the source folder), which is shown at `address`. */
export function chapterLink(href: string, name: string, address: string, addresses: AddressBook): string {
  const [, path = "", suffix = ""] = /^([^?#]*)(.*)$/s.exec(href) ?? [];
  if (path === "" || EXTERNAL.test(href)) return href;
  const decoded = decodeUrlPath(path);
  const target = decoded.startsWith("/") ? decoded.slice(1) : posix.join(posix.dirname(name), decoded);
  const known = addresses.get(target) ?? addresses.get(looseSpelling(target));
  if (known !== undefined) return urlFrom(address, known) + suffix;
  return path.replace(/(^|\/)readme\.md$/i, "$1index.md").replace(MARKDOWN_EXTENSION, ".html") + suffix;
}

function urlFrom(from: string, to: string): string {
  return posix
    .relative(`/${posix.dirname(from)}`, `/${to}`)
    .split("/")
    .map(encodeURIComponent)
    .join("/");
}

function withChildren(tokens: Token[]): Token[] {
  const all: Token[] = [];
  for (const token of tokens) {
    all.push(token);
    if (token.children) for (const child of token.children) all.push(child);
  }
  return all;
}

function isHtml(token: Token): boolean {
  return token.type === "html_block" || token.type === "html_inline";
}

export function rewriteLinks(tokens: Token[], rewrite: (href: string) => string): void {
  for (const token of withChildren(tokens)) {
    if (token.type === "link_open") token.attrSet("href", rewrite(String(token.attrGet("href"))));
    else if (isHtml(token)) {
      token.content = token.content.replace(HTML_LINK, (_, start: string, quote: string, href: string) =>
        [start, quote, rewrite(href).replaceAll("'", "%27"), quote].join(""),
      );
    }
  }
}

/** The ids of a page's headings and of its raw HTML. */
export function anchorsOf(page: Page): string[] {
  const html = withChildren(page.tokens).filter(isHtml);
  const written = html.flatMap((token) => [...token.content.matchAll(HTML_ANCHOR)]);
  return [...page.headings.map(({ id }) => id), ...written.map((match) => match[1] ?? match[2] ?? match[3] ?? "")];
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
