/** What remark gets to read of a file. It is slow, and takes gigabytes for a long text, so it gets little at a time. */
import type { Token } from "markdown-it";
import type { Page } from "../book/book.ts";
import { doubtfulLines, STARTS_MARKUP } from "./doubtful-lines.ts";
import type { LinkChecker } from "./targets.ts";

export interface Piece {
  lines: string[];
  /** Counted from 0. */
  firstLine: number;
}

const LINES_PER_PIECE = 200;
/** From this length on, a piece may also end inside a block: a table, a quote or a paragraph. */
const MOST_LINES = 1000;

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

/** `pages` are those of one file. */
export function piecesOf(pages: [Page, ...Page[]], links: LinkChecker): Piece[] {
  const lines = doubtfulLines(pages, links);
  if (lines.length === 0) return [];
  return pieceStarts(pages.flatMap((page) => page.tokens))
    .map((firstLine, index, starts) => ({ firstLine, lines: lines.slice(firstLine, starts[index + 1]) }))
    .filter((piece) => piece.lines.some((line) => STARTS_MARKUP.test(line)));
}
