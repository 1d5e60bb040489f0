const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const SPECIAL = /[&<>"]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, "g");

function escapeOf(character: string): string {
  return ESCAPES[character] ?? character;
}

export function escapeHtml(text: string): string {
  // Most texts are single words of code, for which the test is far cheaper than the replacement.
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, escapeOf) : text;
}

/** Highlighted code is most of a page, and has nothing to find. */
const TAG = /<(?!span class="hljs-)([a-z][a-z\d-]*)\s[^<>]*>/gi;
const ATTRIBUTE = /(?<=\s)([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;
const REFERS_OR_IS_NAMED = /\s(?:id|name|href|src|srcset|poster|data|xlink:href)\s*=|url\(#/i;

export interface Attribute {
  /** This and the name are in lower case. */
  tag: string;
  name: string;
  value: string;
  start: number;
  length: number;
}

/**
 * The attributes of the tags that have an anchor or a URL, in rendered or raw HTML. Text and code are escaped there,
 * so they never look like a tag.
 */
export function attributesIn(html: string): Attribute[] {
  const attributes: Attribute[] = [];
  // `matchAll` would copy its pattern for every tag. Each loop runs until it fails, which resets its pattern.
  for (let tag = TAG.exec(html); tag; tag = TAG.exec(html)) {
    if (!REFERS_OR_IS_NAMED.test(tag[0])) continue;
    const tagName = (tag[1] ?? "").toLowerCase();
    for (let found = ATTRIBUTE.exec(tag[0]); found; found = ATTRIBUTE.exec(tag[0])) {
      const written = found[2] ?? found[3] ?? found[4] ?? "";
      attributes.push({
        tag: tagName,
        name: (found[1] ?? "").toLowerCase(),
        value: written.includes("&") ? written.replaceAll("&quot;", '"').replaceAll("&amp;", "&") : written,
        start: tag.index + found.index,
        length: found[0].length,
      });
    }
  }
  return attributes;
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
