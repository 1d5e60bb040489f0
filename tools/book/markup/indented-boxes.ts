/** MkDocs: `!!! tip "Title"`, `??? note` and `=== "Label"`, each with its text indented below it. */
import type { StateBlock } from "markdown-it";
import { lineText } from "../markdown/line-text.ts";
import { pushBox, pushTab } from "./boxes.ts";
import { hasBoxes, indentOf, readNested } from "./dialect.ts";

const BOX = /^(!!!|\?\?\?\+?) ?([A-Za-z][\w-]*)((?: +[\w-]+)*)(?: +"(.*)")?\s*$/;
const TAB = /^===([!+]{0,2}) +"(.*)"\s*$/;

/** The text is indented by four, but a line that is indented less is still meant to belong to it. */
function readBody(state: StateBlock, line: number, endLine: number): void {
  const first = state.skipEmptyLines(line + 1);
  const depth = first < endLine ? (state.sCount[first] ?? 0) - (state.sCount[line] ?? 0) : 0;
  if (depth < 2) state.line = line + 1;
  else readNested(state, line + 1, endLine, (state.sCount[line] ?? 0) + Math.min(depth, 4));
}

export function indentedBox(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const first = state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)];
  if ((first !== "!" && first !== "?" && first !== "=") || indentOf(state, line) >= 4 || !hasBoxes(state)) return false;
  const text = lineText(state, line);
  const [box, tab] = [BOX.exec(text), TAB.exec(text)];
  if (silent) return box !== null || tab !== null;
  if (box) {
    const [, marker, kind = "", , title = null] = box;
    const fold = marker === "!!!" ? null : marker === "???" ? "closed" : "open";
    pushBox(state, { kind, title, fold }, line, () => readBody(state, line, endLine));
  } else if (tab) {
    const [, marks = "", label = ""] = tab;
    const options = { isChosen: marks.includes("+"), startsSet: marks.includes("!") };
    pushTab(state, label, line, options, () => readBody(state, line, endLine));
  }
  return box !== null || tab !== null;
}
