/** What remark reads of a file: all of its prose, at once unless the file is very long. */
import type { Token } from "markdown-it";
import type { Page } from "../book/book.ts";
import { isCode } from "../book/markdown/code-blocks.ts";

export interface Piece {
  lines: string[];
  /** The piece's first line in the file, counted from 0. */
  firstLine: number;
}

/** remark needs gigabytes for a text of a hundred thousand lines. */
const LINES_PER_PIECE = 1000;
/** From this length on, a piece may also end inside a block: a table, a quote or a paragraph. */
const MOST_LINES = 1200;

/** Pieces start where an outermost block or its list item does, if one comes soon enough. */
function pieceStarts(tokens: Token[]): number[] {
  const starts = [0];
  let latest = 0;
  const startAt = (line: number): void => {
    latest = line;
    starts.push(line);
  };
  for (const { type, level, map } of tokens) {
    if (!map) continue;
    const isOutermost = level === (type === "list_item_open" ? 1 : 0);
    if (map[0] >= latest + (isOutermost ? LINES_PER_PIECE : MOST_LINES)) startAt(map[0]);
    while (type === "inline" && map[1] > latest + 2 * MOST_LINES) startAt(latest + MOST_LINES);
  }
  return starts;
}

/** remark would take the brackets of a formula, or of a generator's own markup, for links. */
function blankMarkup({ type, map, children }: Token, lines: string[]): void {
  if (map && (type === "math" || type === "unshown")) lines.fill("", map[0], map[1]);
  for (const { meta } of children?.filter((child) => child.type === "math") ?? []) {
    for (const [offset, part] of String(meta?.written).split("\n").entries()) {
      const line = Number(meta?.line) + offset;
      lines[line] = lines[line]?.replace(part, "x".repeat(part.length)) ?? "";
    }
  }
}

/** `pages` are those of one file. */
export function piecesOf(pages: [Page, ...Page[]]): Piece[] {
  const lines = pages[0].source.text.split("\n");
  const tokens = pages.flatMap((page) => page.tokens);
  // The book's own parse decides what is code, since remark would end some fences elsewhere.
  for (const { map } of tokens.filter(isCode)) if (map) lines.fill("", map[0], map[1]);
  for (const token of tokens) blankMarkup(token, lines);
  return pieceStarts(tokens).map((firstLine, index, starts) => ({
    firstLine,
    lines: lines.slice(firstLine, starts[index + 1]),
  }));
}
