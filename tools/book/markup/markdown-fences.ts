/** Fences that hold Markdown and not code: those of mdbook-admonish, and Docusaurus's `mdx-code-block`. */
import type { StateBlock } from "markdown-it";
import { lineText } from "../markdown/line-text.ts";
import { pushBox } from "./boxes.ts";
import { indentOf, noteUnknownMarkup, readNested } from "./dialect.ts";
import { attributeOfInfo } from "./fence-info.ts";

const OPENING = /^(`{3,}|~{3,})[ \t]*(admonish|mdx-code-block)(?![\w-])(.*)$/;

function closingLine(state: StateBlock, line: number, endLine: number, fence: string): number | null {
  const closing = new RegExp(`^${fence}+\\s*$`);
  for (let next = line + 1; next < endLine && (state.isEmpty(next) || indentOf(state, next) >= 0); next++) {
    if (indentOf(state, next) < 4 && closing.test(lineText(state, next))) return next;
  }
  return null;
}

export function markdownFence(state: StateBlock, line: number, endLine: number): boolean {
  const first = state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)];
  const [, fence, name, info = ""] = ((first === "`" || first === "~") && OPENING.exec(lineText(state, line))) || [];
  if (fence === undefined) return false;
  const end = closingLine(state, line, endLine, fence);
  const readBody = (): void => {
    readNested(state, line + 1, end ?? endLine);
    if (end !== null) state.line = end + 1;
    else noteUnknownMarkup(state, line, `this \`${name}\` fence is never closed; close it with ${fence}`);
  };
  if (name !== "admonish") {
    readBody();
    return true;
  }
  const settings = info.replace(/\s*=\s*/g, "=");
  const kind = /^\s+([\w-]+)(?![\w=-])/.exec(settings)?.[1] ?? attributeOfInfo(settings, "type") ?? "note";
  // Early versions took the title without its name.
  const title =
    attributeOfInfo(info, "title") ??
    attributeOfInfo(settings, "title") ??
    /(?:^|\s)"(.*)"\s*$/.exec(settings)?.[1] ??
    null;
  const fold = attributeOfInfo(settings, "collapsible") === "true" ? "closed" : null;
  pushBox(state, { kind, title, fold }, line, readBody);
  return true;
}
