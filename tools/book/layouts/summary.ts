/** SUMMARY.md, in mdBook's grammar. */
import { dirname, join } from "node:path";
import type { MarkdownIt, Token } from "markdown-it";
import { groupBy } from "../../collections/group-by.ts";
import { existingFile, MARKDOWN_EXTENSION, relativeName } from "../../system/paths.ts";
import type { Place } from "../book.ts";
import { lineOf } from "../errors.ts";
import { MAX_NESTING } from "../limits.ts";
import { plainText } from "../markdown/headings.ts";
import { EXTERNAL } from "../markdown/links.ts";
import { envFor, PLAIN_MARKDOWN, stateOf } from "../markdown/parse-env.ts";
import { splitFrontMatter } from "../text/front-matter.ts";
import { type Reading, readText } from "../text/read-text.ts";
import { decodeUrlPath } from "../url-paths.ts";
import { chapterClaims } from "./chapter-list.ts";
import type { ChapterEntry, ContentsEntry } from "./contents.ts";

interface Link {
  title: string;
  target: string;
  /** Counted from the paragraph's first line. */
  lineOffset: number;
  startsLine: boolean;
}

/** CommonMark does not take a target with spaces for a link, but its author does. */
const LINK_WITH_SPACES = /^\[(.*)\]\((.*)\)\s*$/;
const LIST_ITEM_WITH_LINK = /^\s*(?:[-*+]|\d+[.)])\s+\[.*\]\(/m;

interface Parsed {
  text: string;
  tokens: Token[];
  tooDeepAt: number | null;
}

/** A preview reads the same summary on every save. */
let lastParsed: Parsed | null = null;

function parse(text: string, markdown: MarkdownIt): Parsed {
  if (lastParsed?.text === text) return lastParsed;
  const env = envFor(PLAIN_MARKDOWN);
  const tokens = markdown.parse(text, env);
  lastParsed = { text, tokens, tooDeepAt: stateOf(env).tooDeepAt };
  return lastParsed;
}

export function summaryEntries(
  reading: Reading,
  summaryPath: string,
  markdown: MarkdownIt,
  isMdBook: boolean,
): ContentsEntry[] {
  const folder = dirname(summaryPath);
  const file = relativeName(reading.root, summaryPath);
  const { tokens, tooDeepAt } = parse(splitFrontMatter(readText(reading, summaryPath) ?? "").body, markdown);
  const claim = chapterClaims(reading, folder);
  const refuse = (place: Place, message: string): void => void reading.errors.push({ place, message });

  const pathsOf = (target: string): string[] =>
    [...new Set([decodeUrlPath(target), target])].map((name) => join(folder, name.replaceAll("\\", "/")));
  const linksByToken = new Map(tokens.filter(({ type }) => type === "inline").map((token) => [token, linksIn(token)]));
  const byTarget = groupBy([...linksByToken.values()].flat(), ({ target }) => target);
  /** A link in running text counts as a chapter only if no list entry names the same file. */
  const namesUnlisted = ({ target }: Link): boolean =>
    MARKDOWN_EXTENSION.test(target) && byTarget.get(target)?.length === 1 && pathsOf(target).some(existingFile);
  const isBareChapter = (link: Link): boolean =>
    link.startsLine || (isMdBook ? !EXTERNAL.test(link.target) : namesUnlisted(link));

  const chapterOf = ({ title, target, lineOffset }: Link, start: Place, numbered: boolean): ChapterEntry => {
    const path = target === "" ? null : claim(pathsOf(target), lineOf(file, start.line + lineOffset));
    return { kind: "chapter", title: title || null, path, numbered, children: [] };
  };

  const entries: ContentsEntry[] = [];
  /** The chapter of each list item that is open, or null before its link. */
  const items: (ChapterEntry | null)[] = [];
  let hasTitle = false;
  for (const [index, token] of tokens.entries()) {
    const place = lineOf(file, (token.map?.[0] ?? 0) + 1);
    const previous = tokens[index - 1];
    if (token.type === "list_item_open") items.push(null);
    else if (token.type === "list_item_close") items.pop();
    else if (token.type === "hr" && items.length === 0) entries.push({ kind: "separator" });
    else if (previous?.type === "heading_open" && previous.tag === "h1") {
      if (hasTitle || entries.length > 0) entries.push({ kind: "part", title: plainText(token.children ?? []) });
      hasTitle = true;
    } else if (["inline", "code_block"].includes(token.type) && LIST_ITEM_WITH_LINK.test(token.content)) {
      const linesBefore = token.content.split("\n").findIndex((line) => LIST_ITEM_WITH_LINK.test(line));
      const message = "this item is indented too far to be part of the list; indent it 2 to 4 spaces past its parent";
      refuse(lineOf(file, place.line + linesBefore), message);
    } else if (token.type === "inline") {
      const all = linksByToken.get(token) ?? [];
      const first = items.at(-1) === null ? all[0] : undefined;
      const links = all.filter((link) =>
        items.length === 0 ? isBareChapter(link) : link === first || (link.startsLine && namesUnlisted(link)),
      );
      if (items.at(-1) === null && !(first?.startsLine && first.lineOffset === 0)) {
        refuse(place, "a list item must start with a link, as in `- [Title](file.md)`, or `- [Title]()` for a draft");
      }
      const siblings = items.slice(0, -1).findLast((item) => item !== null)?.children ?? entries;
      for (const link of links) {
        const chapter = chapterOf(link, place, items.length > 0);
        siblings.push(chapter);
        if (items.length > 0) items[items.length - 1] = chapter;
      }
      // A separator directly under a link makes a heading of it in Markdown.
      if (previous?.markup === "-" && items.length === 0 && links.length > 0) entries.push({ kind: "separator" });
    }
  }
  if (tooDeepAt !== null) refuse(lineOf(file, tooDeepAt + 1), `chapters nest past the limit of ${MAX_NESTING / 2}`);
  return entries;
}

function linksIn(inline: Token): Link[] {
  const links: Link[] = [];
  let lineOffset = 0;
  let line: Token[] = [];
  let open: { link: Link; text: Token[] } | null = null;
  const endLine = (): void => {
    const isPlain = open === null && !line.some(({ type }) => type === "link_close");
    const [, title, target] = (isPlain && LINK_WITH_SPACES.exec(plainText(line))) || [];
    if (title !== undefined && target !== undefined)
      links.push({ title, target: target.trim(), lineOffset, startsLine: true });
    lineOffset++;
    line = [];
  };
  for (const child of inline.children ?? []) {
    open?.text.push(child);
    line.push(child);
    if (child.type === "softbreak" || child.type === "hardbreak") {
      endLine();
    } else if (child.type === "link_open") {
      const startsLine = links.at(-1)?.lineOffset !== lineOffset && plainText(line).trim() === "";
      open = { link: { title: "", target: String(child.attrGet("href")), lineOffset, startsLine }, text: [] };
    } else if (child.type === "link_close" && open) {
      links.push({ ...open.link, title: plainText(open.text).trim() });
      open = null;
    }
  }
  endLine();
  return links;
}
