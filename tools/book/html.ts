/** Reads raw or rendered HTML with a tokenizer, so that comments, scripts and a `>` in a value mislead nobody. */
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { escapeHtml } from "./escape-html.ts";

function ignore(): void {}

const IGNORING: TokenizerCallbacks = {
  onattribdata: ignore,
  onattribentity: ignore,
  onattribend: ignore,
  onattribname: ignore,
  oncdata: ignore,
  onclosetag: ignore,
  oncomment: ignore,
  ondeclaration: ignore,
  onend: ignore,
  onopentagend: ignore,
  onopentagname: ignore,
  onprocessinginstruction: ignore,
  onselfclosingtag: ignore,
  ontext: ignore,
  ontextentity: ignore,
};

function tokenize(html: string, callbacks: Partial<TokenizerCallbacks>): void {
  const tokenizer = new Tokenizer({}, { ...IGNORING, ...callbacks });
  tokenizer.write(html);
  tokenizer.end();
}

export interface Attribute {
  /** The tag's name. Both it and the attribute's name are in lower case. */
  tag: string;
  /** The offset of the tag, which groups the attributes of one tag. */
  tagStart: number;
  name: string;
  value: string;
  start: number;
  length: number;
}

/** Highlighted code is most of a page, and a text without these names need not be read. */
const MAY_REFER_OR_BE_NAMED = /(?:id|name|href|src|srcset|poster|data)\s*=|url\(#/i;

/** The attributes of all tags; but none if the text cannot hold an anchor or a URL. */
export function attributesIn(html: string): Attribute[] {
  if (!MAY_REFER_OR_BE_NAMED.test(html)) return [];
  const attributes: Attribute[] = [];
  let current: Attribute = { tag: "", tagStart: 0, name: "", value: "", start: 0, length: 0 };
  tokenize(html, {
    onopentagname: (start, end) => {
      current = { ...current, tag: html.slice(start, end).toLowerCase(), tagStart: start };
    },
    onattribname: (start, end) => {
      current = { ...current, name: html.slice(start, end).toLowerCase(), value: "", start };
    },
    onattribdata: (start, end) => {
      current.value += html.slice(start, end);
    },
    onattribentity: (codePoint) => {
      current.value += String.fromCodePoint(codePoint);
    },
    onattribend: (_quote, end) => {
      current.length = end - current.start;
      attributes.push(current);
    },
  });
  return attributes;
}

/** What a reader sees of the HTML, with a space for each tag. */
export function textOfHtml(html: string): string {
  let text = "";
  let isShown = true;
  const enter = (name: string): void => {
    isShown = name !== "script" && name !== "style";
    text += " ";
  };
  tokenize(html, {
    onopentagname: (start, end) => enter(html.slice(start, end).toLowerCase()),
    onclosetag: () => enter(""),
    ontext: (start, end) => {
      if (isShown) text += html.slice(start, end);
    },
    ontextentity: (codePoint) => {
      text += String.fromCodePoint(codePoint);
    },
  });
  return text;
}

/** `rewrite` gives an attribute's new value, or null to keep it. */
export function rewriteAttributes(html: string, rewrite: (attribute: Attribute) => string | null): string {
  let rewritten = "";
  let done = 0;
  for (const attribute of attributesIn(html)) {
    const value = rewrite(attribute);
    if (value === null) continue;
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
  if (name === "srcset") return value.replace(URL_IN_SRCSET, (url) => rewrite(url));
  return URL_ATTRIBUTES.has(name) ? rewrite(value) : null;
}
