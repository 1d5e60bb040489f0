/** The ids of headings, and in an mdBook those of definition terms. */

import type { StateCore, Token } from "markdown-it";
import type { Heading } from "../book.ts";
import type { Generator } from "../settings/settings.ts";
import { stateOf } from "./parse-env.ts";
import { sluggerOf } from "./slugs.ts";

const BRACES_AT_END = /\{([^{}<>\\\n]*)\}$/;
const ATTRIBUTE = /^(?:[#.].+|[\w-]+=.*)$/;

/** The id of the first heading with this text, as mdBook makes it: without combining marks. */
export function headingId(text: string): string {
  return idKeeping(text, () => /[^\p{Alphabetic}\p{N}_-]/gu) || "section";
}

/** A heading's id with its combining marks kept, since many scripts cannot be read without them. */
function idWithMarks(text: string): string {
  return idKeeping(text, () => /[^\p{Alphabetic}\p{M}\p{N}_-]|\p{Variation_Selector}/gu) || "section";
}

/** A pattern for all scripts takes milliseconds to compile, so it is made only for a text that needs it. */
function idKeeping(text: string, dropped: () => RegExp): string {
  const dashed = text.trim().toLowerCase().replace(/\s/g, "-");
  return dashed.replace(/^[ -~]*$/.test(dashed) ? /[^\w-]/g : dropped(), "");
}

export function plainText(tokens: Token[]): string {
  return tokens.map(textOf).join("");
}

function textOf({ type, content, hidden }: Token): string {
  if (type === "text" || type === "text_special" || type === "code_inline" || type === "math") return content;
  return (type === "softbreak" && !hidden) || type === "hardbreak" ? " " : "";
}

/** What the parse notes in the `meta` of a `heading_open` or `dt_open` token. */
interface Notes {
  /** Braces that only mdBook takes for attributes. */
  braces?: string;
  /** The text before its punctuation was made smart. */
  typed?: string;
  /** Further ids, under which links may know the heading. */
  aliases?: string[];
  /** The id by the rule of release 0.1, whose sites are linked to. */
  firstId?: string;
}

function notesOf(open: Token): Notes {
  open.meta ??= {};
  return open.meta;
}

export function aliasesOf(open: Token): string[] {
  return notesOf(open).aliases ?? [];
}

/** The id that names a section's page in a single-file book, which must stay as it was published. */
export function addressIdOf(open: Token): string {
  return notesOf(open).firstId ?? String(open.attrGet("id"));
}

interface Titled {
  open: Token;
  inline: Token;
}

function titled(tokens: Token[], withTerms = false): Titled[] {
  const found: Titled[] = [];
  tokens.forEach((open, index) => {
    const inline = open.type === "heading_open" || (withTerms && open.type === "dt_open") ? tokens[index + 1] : null;
    if (inline) found.push({ open, inline });
  });
  return found;
}

/** Takes `{#id .class}` out of each heading, before its text is parsed. To mdBook, any braces there are attributes. */
export function readHeadingAttributes({ tokens, env }: StateCore): void {
  for (const { open, inline } of titled(tokens)) {
    const braces = inline.content.endsWith("}") ? BRACES_AT_END.exec(inline.content) : null;
    if (!braces) continue;
    const words = (braces[1] ?? "").replace(/^:|^\/\*|\*\/$/g, "").match(/(?:"[^"]*"|\S)+/g) ?? [""];
    const isPlain = words.every((word) => ATTRIBUTE.test(word));
    if (!isPlain && !stateOf(env).mdBook) continue;
    const text = inline.content.slice(0, braces.index).trimEnd();
    if (!isPlain) notesOf(open).braces = inline.content.slice(text.length);
    inline.content = text;
    for (const word of words) {
      if (/^#./.test(word)) open.attrSet("id", word.slice(1));
      else if (/^\../.test(word)) open.attrJoin("class", word.slice(1));
    }
  }
}

export function noteTypedHeadings(tokens: Token[]): void {
  for (const { open, inline } of titled(tokens)) notesOf(open).typed = plainText(inline.children ?? []);
}

/** Gives each id once, and then with `-1`, `-2` and so on. */
function numbering(taken: Set<string>): (base: string) => string {
  const repeats = new Map<string, number>();
  return (base) => {
    let count = repeats.get(base) ?? 0;
    let id = base;
    while (taken.has(id)) id = `${base}-${++count}`;
    if (count > 0) repeats.set(base, count);
    taken.add(id);
    return id;
  };
}

/** mdBook counts the number of a footnote, and not a hard break. */
function mdBookText({ children }: Token): string {
  const textIn = (child: Token): string => (child.type === "hardbreak" ? "" : textOf(child));
  return (children ?? [])
    .map((child) => (child.type === "footnote_ref" ? Number(child.meta?.id) + 1 : textIn(child)))
    .join("");
}

/**
 * Gives every heading its `id`. An id that an older rule or another generator would give it becomes an alias, unless another heading has
 * that id.
 */
export function identifyHeadings(tokens: Token[], isMdBook: boolean, generator: Generator | null = null): void {
  const all = titled(tokens, isMdBook);
  const written = all.flatMap(({ open }) => open.attrGet("id")?.toString() ?? []);
  const rule = (): ((base: string) => string) => numbering(new Set(written));
  const [asTyped, asShown, composed, uncomposed, asMdBook] = [rule(), rule(), rule(), rule(), rule()];
  const asGenerator = sluggerOf(generator);
  const beforeSection = numbering(new Set());

  const idsOf = ({ open, inline }: Titled): string[] => {
    const notes = notesOf(open);
    const [text, braces] = [plainText(inline.children ?? []), notes.braces ?? ""];
    const own = open.attrGet("id")?.toString();
    if (own !== undefined && braces === "") return [own];
    if (open.type === "dt_open") return [asMdBook(headingId(mdBookText(inline)))];
    notes.firstId = asShown(headingId(text + braces));
    if (!isMdBook)
      return [composed(idWithMarks(text.normalize())), notes.firstId, uncomposed(idWithMarks(text)), asGenerator(text)];
    const base = headingId(mdBookText(inline));
    // Up to 0.5.2, mdBook numbered an empty id too.
    const empty = base === "section" && !/section/i.test(text) ? beforeSection("") : "";
    return [own ?? asMdBook(base), asTyped(headingId((notes.typed ?? text) + braces)), notes.firstId, empty];
  };
  const found = all.map((each) => ({ open: each.open, ids: idsOf(each) }));
  const taken = new Set(["", ...found.map(({ ids: [id] }) => id)]);
  for (const { open, ids } of found) {
    open.attrSet("id", ids[0] ?? "");
    const aliases = [...new Set(ids)].filter((id) => !taken.has(id));
    for (const id of aliases) taken.add(id);
    if (aliases.length > 0) notesOf(open).aliases = aliases;
  }
}

export function headingsOf(tokens: Token[]): Heading[] {
  return titled(tokens).map(({ open, inline }) => ({
    level: Number(open.tag.slice(1)),
    id: String(open.attrGet("id")),
    text: plainText(inline.children ?? []).trim(),
  }));
}
