/** In an mdBook a table's row may be indented, to align its numbers. markdown-it would take it for a block of Rust. */
import type { MarkdownIt, StateBlock } from "markdown-it";
import { lineText } from "./line-text.ts";
import { stateOf } from "./parse-env.ts";

const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[-|: \t]+$/;

export function indentedTableRows(markdown: MarkdownIt): void {
  markdown.block.ruler.before("table", "indented_table_rows", unindentRows);
}

/** Only prepares the lines for the rule that reads tables. */
function unindentRows(state: StateBlock, startLine: number, endLine: number): boolean {
  const indentOf = (line: number): number => (state.sCount[line] ?? 0) - state.blkIndent;
  const isTable =
    stateOf(state.env).mdBook &&
    startLine + 2 < endLine &&
    indentOf(startLine) < 4 &&
    DELIMITER_ROW.test(lineText(state, startLine + 1)) &&
    lineText(state, startLine).includes("|");
  if (!isTable) return false;
  for (let line = startLine + 2; line < endLine && lineText(state, line).includes("|"); line++) {
    if (indentOf(line) < 0) break;
    state.sCount[line] = state.blkIndent;
  }
  return false;
}
