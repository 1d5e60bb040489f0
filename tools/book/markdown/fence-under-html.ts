/**
 * CommonMark lets an HTML block run to the next blank line, so a fence directly under `<details>` is neither shown
 * as code nor tested. Here the fence ends the HTML block, and so do a component and the line of a container.
 */

import type { MarkdownIt, StateBlock } from "markdown-it";
import { startsWithComponent } from "../markup/components.ts";
import { isContainerLine } from "../markup/containers.ts";
import { hasBoxes } from "../markup/dialect.ts";
import { lineText } from "./line-text.ts";
import { stateOf } from "./parse-env.ts";

const ORDINARY_TAG = /^<\/?(?!(?:script|pre|style|textarea)\b)[a-z]/i;
const VERBATIM_START = /<(?:script|pre|style|textarea)\b|<!--/i;
const FENCE = /^(?:`{3,}[^`]*$|~{3,})/;

export function fenceUnderHtml(markdown: MarkdownIt): void {
  const htmlBlock = markdown.block.ruler.getRules("")[markdown.block.ruler.__find__("html_block")];
  if (!htmlBlock) throw new Error("markdown-it has no rule `html_block`");
  markdown.block.ruler.before("html_block", "fence_under_html", (state, startLine, endLine) => {
    const fenceLine = findFence(state, startLine, endLine);
    return fenceLine !== null && htmlBlock(state, startLine, fenceLine, false);
  });
}

function findFence(state: StateBlock, startLine: number, endLine: number): number | null {
  if (!ORDINARY_TAG.test(lineText(state, startLine))) return null;
  for (let line = startLine; line < endLine && !state.isEmpty(line); line++) {
    const indent = (state.sCount[line] ?? 0) - state.blkIndent;
    const text = lineText(state, line);
    if (indent < 0 || (VERBATIM_START.test(text) && !text.includes("-->"))) return null;
    const { mdx, generator } = stateOf(state.env);
    if ((indent < 4 || mdx || generator === "mkdocs") && FENCE.test(text)) return line;
    if (line > startLine && mdx && startsWithComponent(text)) return line;
    if (indent < 4 && text.startsWith(":::") && isContainerLine(text) && hasBoxes(state)) return line;
  }
  return null;
}
