const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}

/** Highlighted code is most of a page, and has nothing to find. */
const TAG = /<(?!span class="hljs-)([a-z][a-z\d-]*)\s[^<>]*>/gi;
const ATTRIBUTE = /(?<=\s)([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;

export interface Attribute {
  /** This and the name are in lower case. */
  tag: string;
  name: string;
  value: string;
  start: number;
  length: number;
}

/** The attributes in rendered or raw HTML. Text and code are escaped there, so they never look like a tag. */
export function* attributesIn(html: string): Generator<Attribute> {
  for (const tag of html.matchAll(TAG)) {
    for (const attribute of tag[0].matchAll(ATTRIBUTE)) {
      const [whole, name = "", double, single, bare = ""] = attribute;
      const value = (double ?? single ?? bare).replaceAll("&quot;", '"').replaceAll("&amp;", "&");
      const start = tag.index + attribute.index;
      yield { tag: (tag[1] ?? "").toLowerCase(), name: name.toLowerCase(), value, start, length: whole.length };
    }
  }
}

/** `rewrite` gives an attribute's new value, or null to keep it. */
export function rewriteAttributes(html: string, rewrite: (attribute: Attribute) => string | null): string {
  let rewritten = "";
  let done = 0;
  for (const attribute of attributesIn(html)) {
    const value = rewrite(attribute);
    if (value === null || value === attribute.value) continue;
    rewritten += `${html.slice(done, attribute.start)}${attribute.name}="${escapeHtml(value)}"`;
    done = attribute.start + attribute.length;
  }
  return rewritten + html.slice(done);
}

export function isAnchor({ tag, name }: Attribute): boolean {
  return name === "id" || (name === "name" && tag === "a");
}

const URL_ATTRIBUTES = new Set(["href", "src", "poster", "data", "xlink:href"]);
const URL_IN_SRCSET = /(?<=(?:^|,)\s{0,20})[^\s,]+/g;

export function urlsOf({ name, value }: Attribute): string[] {
  if (name === "srcset") return value.match(URL_IN_SRCSET) ?? [];
  return URL_ATTRIBUTES.has(name) ? [value] : [];
}

/** An attribute's value with each URL in it rewritten; null if it holds none. */
export function withUrls({ name, value }: Attribute, rewrite: (url: string) => string): string | null {
  if (name === "srcset") return value.replace(URL_IN_SRCSET, rewrite);
  return URL_ATTRIBUTES.has(name) ? rewrite(value) : null;
}
