/** Heading ids, as mdBook makes them. */
import type { Token } from "markdown-it";
import type { Heading } from "../book.ts";

const ATTRIBUTE = /^(?:[#.][^{}]+|[\w-]+=[^{}]*)$/;

/** The id of the first heading with this text. */
export function headingId(text: string): string {
  const dashed = text.trim().toLowerCase().replace(/\s/g, "-");
  // The pattern for all scripts takes milliseconds to compile.
  const id = dashed.replace(/^[ -~]*$/.test(dashed) ? /[^\w-]/g : /[^\p{Alphabetic}\p{N}_-]/gu, "");
  return id || "section";
}

export function plainText(tokens: Token[]): string {
  return tokens.map(textOf).join("");
}

function textOf({ type, content }: Token): string {
  if (type === "text" || type === "code_inline") return content;
  return type === "softbreak" || type === "hardbreak" ? " " : "";
}

/** Gives every heading its `id`, and takes `{#id .class}` out of its text. */
export function identifyHeadings(tokens: Token[]): void {
  const headings = headingTokens(tokens);
  for (const { open, children } of headings) applyAttributes(open, children);
  const taken = new Set(headings.map(({ open }) => open.attrGet("id")));
  const repeats = new Map<string, number>();
  for (const { open, children } of headings) {
    if (open.attrGet("id") !== null) continue;
    const base = headingId(plainText(children));
    let count = repeats.get(base) ?? 0;
    let id = base;
    while (taken.has(id)) id = `${base}-${++count}`;
    if (count > 0) repeats.set(base, count);
    taken.add(id);
    open.attrSet("id", id);
  }
}

export function headingsOf(tokens: Token[]): Heading[] {
  return headingTokens(tokens).map(({ open, children }) => ({
    level: Number(open.tag.slice(1)),
    id: String(open.attrGet("id")),
    text: plainText(children).trim(),
  }));
}

function headingTokens(tokens: Token[]): { open: Token; children: Token[] }[] {
  const found: { open: Token; children: Token[] }[] = [];
  tokens.forEach((open, index) => {
    if (open.type === "heading_open") found.push({ open, children: tokens[index + 1]?.children ?? [] });
  });
  return found;
}

function applyAttributes(open: Token, children: Token[]): void {
  const last = children.at(-1);
  const brace = last?.type === "text" && last.content.endsWith("}") ? last.content.lastIndexOf("{") : -1;
  if (!last || brace < 0) return;
  const words = last.content
    .slice(brace + 1, -1)
    .trim()
    .split(/\s+/);
  if (!words.every((word) => ATTRIBUTE.test(word))) return;
  last.content = last.content.slice(0, brace).trimEnd();
  for (const word of words) {
    if (word.startsWith("#")) open.attrSet("id", word.slice(1));
    else if (word.startsWith(".")) open.attrJoin("class", word.slice(1));
  }
}
