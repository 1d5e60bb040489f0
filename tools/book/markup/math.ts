/** Finds formulas before Markdown can take their `*` and `_` for emphasis. The renderer makes MathML of them. */
import type { StateBlock, StateInline } from "markdown-it";
import { lineText } from "../markdown/line-text.ts";
import { stateOf } from "../markdown/parse-env.ts";
import type { MathDelimiters } from "../settings/math.ts";
import { FENCE_LINE } from "./components.ts";
import { indentOf } from "./dialect.ts";

function formulaOf(text: string, { isEscaped }: MathDelimiters): string {
  return isEscaped ? text.replace(/\\([!-/:-@[-`{-~])/g, "$1") : text.replace(/^`([^`]*)`$/, "$1");
}

/** Where `right` stands from `start` on, passing over what a backslash escapes. */
function closingAt(text: string, start: number, right: string): number {
  for (let index = start; index < text.length; index++) {
    if (text.startsWith(right, index)) return index;
    if (text[index] === "\\") index++;
  }
  return -1;
}

/** As in Pandoc, so that "$5 or $6" and "$5-$6" stay prices. Nor does a formula end inside a code span. */
function isTightFormula(formula: string, after: string): boolean {
  return !/^\s|\s$/.test(formula) && !/\d/.test(after) && /^(?:`[^`]*`|[^`]*)$/.test(formula);
}

export function inlineMath(state: StateInline, silent: boolean): boolean {
  const { math, inlineLine } = stateOf(state.env);
  const delimiters = math.find(({ left }) => state.src.startsWith(left, state.pos));
  if (!delimiters) return false;
  const { left, right, isTight, isDisplayed } = delimiters;
  const start = state.pos + left.length;
  const end = closingAt(state.src, start, right);
  if (end <= start || end + right.length > state.posMax) return false;
  const formula = state.src.slice(start, end);
  if (isTight && !isTightFormula(formula, state.src[end + right.length] ?? "")) return false;
  if (!silent) {
    const token = state.push("math", "math", 0);
    token.content = formulaOf(formula, delimiters);
    const line = inlineLine + state.src.slice(0, state.pos).split("\n").length - 1;
    token.meta = { isDisplayed, line, written: left + formula + right };
  }
  state.pos = end + right.length;
  return true;
}

/** Whether the paragraph above a line has left a formula open, so that the line's `$$` ends that one. */
function closesFormulaAbove(state: StateBlock, line: number, delimiter: string): boolean {
  let count = 0;
  for (let above = line - 1; above >= state.line && !state.isEmpty(above); above--) {
    count +=
      lineText(state, above)
        .replace(/`[^`]*`/g, "")
        .split(delimiter).length - 1;
  }
  return count % 2 === 1;
}

/** A displayed formula on lines of its own, which may look like lists or headings. It never swallows a fence. */
export function blockMath(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const { math, generator } = stateOf(state.env);
  if (math.length === 0 || indentOf(state, line) >= 4) return false;
  const opening = lineText(state, line);
  const environment = generator === "mkdocs" ? /^\\begin(\{[a-z]+\*?\})/.exec(opening)?.[1] : undefined;
  const delimiters = math.find(({ left, isDisplayed }) => isDisplayed && opening.startsWith(left));
  const right = environment ? `\\end${environment}` : delimiters?.right;
  if (right === undefined) return false;
  if (silent && delimiters?.left === right && closesFormulaAbove(state, line, right)) return false;
  let text = "";
  for (let next = line; next < endLine; next++) {
    const own = next === line ? opening.slice(delimiters?.left.length) : lineText(state, next);
    if (FENCE_LINE.test(own)) return false;
    const end = closingAt(own, 0, right);
    text += end < 0 ? `${own}\n` : own.slice(0, end);
    if (end < 0) continue;
    if (own.slice(end + right.length).trim() !== "") return false;
    if (silent) return true;
    const token = state.push("math", "math", 0);
    token.content = delimiters ? formulaOf(text, delimiters) : text + right;
    token.meta = { isDisplayed: true, line };
    token.map = [line, next + 1];
    state.line = next + 1;
    return true;
  }
  return false;
}
