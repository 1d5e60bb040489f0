/**
 * remark is many times slower than markdown-it, and is needed only for the column of a problem. So the book's own parse
 * clears every block that it can, and remark gets a text from which their markup is gone.
 */
import type { Token } from "markdown-it";
import type { Page } from "../book/book.ts";
import { isCode } from "../book/markdown/code-blocks.ts";
import { forEachToken, isHtml } from "../book/markdown/links.ts";
import { decodeUrlPath } from "../book/url-paths.ts";
import { attributesIn, isAnchor, urlsOf } from "../render/html.ts";
import { PLACEHOLDER } from "./links.ts";
import type { LinkChecker } from "./targets.ts";

/** Every link, reference and anchor has one of these, but for a bare URL, which is taken on trust. */
export const STARTS_MARKUP = /[[<]/;
const ALL_MARKUP = new RegExp(STARTS_MARKUP, "g");

const LINK_DEFINITION = /^[\s>]*\[[^^[\]][^[\]]*\]:\s*([^\s<\\&]+)\s*$/;
const FOOTNOTE_DEFINITION = /\[\^[^\]]+\]:/;

/** What it takes to clear a token of one page. */
interface Evidence {
  page: Page;
  links: LinkChecker;
  /** How often each id stands in the file. */
  idCounts: Map<string, number>;
}

function countIds(pages: Page[]): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (id: string): void => void counts.set(id, (counts.get(id) ?? 0) + 1);
  for (const { headings, tokens } of pages) {
    for (const { id } of headings) count(id);
    forEachToken(tokens, (token) => {
      if (isHtml(token)) for (const { value } of attributesIn(token.content).filter(isAnchor)) count(value);
    });
  }
  return counts;
}

function isSoundUrl(url: string, { page, links }: Evidence): boolean {
  return !PLACEHOLDER.test(decodeUrlPath(url)) && links.isSound(url, page);
}

function isSound(token: Token, evidence: Evidence): boolean {
  const { type, content, children } = token;
  // A bracket that is left in the text may be a reference without its definition.
  if (type === "text") return !content.includes("[");
  if (type === "link_open") return isSoundUrl(String(token.attrGet("href")), evidence);
  if (type === "image") return isSoundUrl(String(token.attrGet("src")), evidence);
  if (type === "inline") {
    // A book that was loaded only for its examples has left its paragraphs unparsed.
    return children?.length ? children.every((child) => isSound(child, evidence)) : content === "";
  }
  if (!isHtml(token)) return true;
  return attributesIn(content).every((attribute) =>
    isAnchor(attribute)
      ? evidence.idCounts.get(attribute.value) === 1
      : urlsOf(attribute).every((url) => isSoundUrl(url, evidence)),
  );
}

/** The cells have no lines of their own, so their row answers for them. */
function isSoundRow(tokens: Token[], start: number, evidence: Evidence): boolean {
  for (let index = start, token = tokens[index]; token && token.type !== "tr_close"; token = tokens[++index]) {
    if (!isSound(token, evidence)) return false;
  }
  return true;
}

function isSoundDefinition(line: string): boolean {
  const url = LINK_DEFINITION.exec(line)?.[1];
  // A target that is broken shows in the links that use it.
  return url !== undefined && !PLACEHOLDER.test(url);
}

/** The lines of the pages' one file, with what was cleared painted over. Empty if nothing is in doubt. */
export function doubtfulLines(pages: [Page, ...Page[]], links: LinkChecker): string[] {
  const lines = pages[0].source.text.split("\n");
  const idCounts = countIds(pages);
  // These keep their markup, since a doubtful block may cite them.
  const soundFootnoteLines = new Set<number>();
  for (const page of pages) {
    const evidence = { page, links, idCounts };
    page.tokens.forEach((token, index, tokens) => {
      const { type, map, level } = token;
      if (!map || !(isCode(token) || isHtml(token) || type === "inline" || type === "tr_open")) return;
      if (!(type === "tr_open" ? isSoundRow(tokens, index, evidence) : isSound(token, evidence))) return;
      const before = tokens[index - 1];
      // A heading's lines include its underline.
      const [start, end] = (before?.type === "heading_open" && before.map) || map;
      const definesFootnote = FOOTNOTE_DEFINITION.test(lines[start] ?? "") && !isCode(token);
      // The marks of a table, a list or a quote stay, so that remark reads the blocks beside this one aright.
      const keepsMarks = type === "tr_open" || (type === "inline" && level > 1);
      for (let line = start; line < end; line++) {
        if (definesFootnote) soundFootnoteLines.add(line);
        else lines[line] = keepsMarks ? (lines[line] ?? "").replace(ALL_MARKUP, "x") : "";
      }
    });
  }
  const isDoubtful = (text: string, line: number): boolean =>
    STARTS_MARKUP.test(text) && !soundFootnoteLines.has(line) && !isSoundDefinition(text);
  return lines.some(isDoubtful) ? lines : [];
}
