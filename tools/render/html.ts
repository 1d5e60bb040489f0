import { posix } from "node:path";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}

/** An address as it is written in a link. */
export function hrefOf(address: string): string {
  return address.split("/").map(encodeURIComponent).join("/");
}

/** What leads from the page at `address` back to the site's root: nothing, `../`, `../../` and so on. */
export function rootOf(address: string): string {
  return "../".repeat(address.split("/").length - 1);
}

export function decodeUrlPart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export interface LocalUrl {
  /** Relative to the site's root. It starts with `../` when the link leaves the site. */
  address: string;
  query: string;
  /** With its `#`, and still encoded. */
  fragment: string;
}

/** Where a link on the page at `from` leads; null when it names a scheme or a host, or starts at the host's root. */
export function resolveUrl(url: string, from: string): LocalUrl | null {
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(url)) return null;
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  const address = path === "" ? from : posix.join(posix.dirname(from), decodeUrlPart(path));
  return { address, query, fragment };
}

const TAG = /<([a-z][a-z\d-]*)\s[^<>]*>/gi;
const ATTRIBUTE = /(\s)([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;

/** Returns the attribute's new value, or null to keep it. Values have `&amp;` decoded. */
export type AttributeRewriter = (name: string, value: string, tag: string) => string | null;

/** Visits the attributes in rendered or raw HTML. Text and code are escaped there, so they never look like a tag. */
export function rewriteAttributes(html: string, rewrite: AttributeRewriter): string {
  return html.replace(TAG, (tag, tagName: string) => {
    // Highlighted code is most of a page, and has nothing to rewrite.
    if (tag.startsWith('<span class="hljs-')) return tag;
    return tag.replace(ATTRIBUTE, (attribute, space: string, name: string, double, single, bare) => {
      const value: string = (double ?? single ?? bare).replaceAll("&amp;", "&").replaceAll("&quot;", '"');
      const changed = rewrite(name.toLowerCase(), value, tagName.toLowerCase());
      return changed === null ? attribute : `${space}${name}="${escapeHtml(changed)}"`;
    });
  });
}

const URL_ATTRIBUTES = new Set(["href", "src", "poster", "data", "xlink:href"]);

/** Like `rewriteAttributes`, for each URL: those of a `srcset` too. */
export function rewriteUrls(html: string, rewrite: (url: string) => string | null): string {
  return rewriteAttributes(html, (name, value) => {
    if (name === "srcset")
      return value.replace(/(?<=^|,)(\s*)([^\s,]+)/g, (_, space, url) => space + (rewrite(url) ?? url));
    return URL_ATTRIBUTES.has(name) ? rewrite(value) : null;
  });
}
