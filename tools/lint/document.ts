/** One Markdown file as remark sees it, which unlike markdown-it knows the column of every link. */
import type { Nodes, Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Page, Place } from "../book/book.ts";
import { placeIn } from "../book/includes/expand-includes.ts";

export interface Document {
  /** One, except in a single-file book. */
  pages: [Page, ...Page[]];
  text: string;
  tree: Root;
  /** Takes an offset in `text`, and follows includes. */
  placeAt: (offset: number) => Place;
}

// The book's own parse has found the code, so what is still indented is prose, as in a definition list.
const parser = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [{ disable: { null: ["codeIndented"] } }])
  .use(remarkGfm);

/** Blanks the code blocks that the book's parse found, so that both parsers agree on where prose is. */
function proseLines(pages: Document["pages"]): string[] {
  const lines = pages[0].source.text.split("\n");
  for (const { token } of pages.flatMap((page) => page.blocks)) lines.fill("", ...(token.map ?? [0, 0]));
  return lines;
}

export function parseDocument(pages: Document["pages"]): Document {
  const lines = proseLines(pages);
  const text = lines.join("\n");
  const lineStarts = [0];
  for (const line of lines) lineStarts.push((lineStarts.at(-1) ?? 0) + line.length + 1);
  const placeAt = (offset: number): Place => {
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return placeIn(pages[0].source, pages[0].file, line, offset - (lineStarts[line] ?? 0) + 1);
  };
  return { pages, text, tree: parser.parse(text), placeAt };
}

export function rangeOf(node: Nodes): [start: number, end: number] {
  return [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
}
