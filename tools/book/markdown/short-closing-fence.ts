/** In the Markdown of the historic editions, any run of three or more tildes closes a tilde fence. */
import type { MarkdownIt, StateBlock } from "markdown-it";
import { lineText } from "./line-text.ts";
import { stateOf } from "./parse-env.ts";

const OPENING = /^~{4,}/;
const CLOSING = /^~{3,}[ \t]*$/;
const HISTORIC_EDITION = /edition=?\d{4}[-_]\d\d/;

export function shortClosingFence(markdown: MarkdownIt): void {
  // It needs no `alt`: the built-in rule already says that such a line ends a paragraph.
  markdown.block.ruler.before("fence", "short_closing_fence", readFence);
}

function readFence(state: StateBlock, startLine: number, endLine: number): boolean {
  const opening = lineText(state, startLine);
  const markup = OPENING.exec(opening)?.[0];
  if (markup === undefined || !(stateOf(state.env).isHistoric || HISTORIC_EDITION.test(opening))) return false;
  const closingLine = findClosing(state, startLine, endLine);
  if (closingLine === null) return false;
  const token = state.push("fence", "code", 0);
  token.info = opening.slice(markup.length);
  token.content = state.getLines(startLine + 1, closingLine, state.sCount[startLine] ?? 0, true);
  token.markup = markup;
  token.map = [startLine, closingLine + 1];
  state.line = closingLine + 1;
  return true;
}

function findClosing(state: StateBlock, startLine: number, endLine: number): number | null {
  for (let line = startLine + 1; line < endLine; line++) {
    if (state.isEmpty(line)) continue;
    const indent = (state.sCount[line] ?? 0) - state.blkIndent;
    if (indent < 0) return null;
    if (indent < 4 && CLOSING.test(lineText(state, line))) return line;
  }
  return null;
}
