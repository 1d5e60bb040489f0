/** Colours a reader's code as the book's own was coloured when the site was built. */
import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import type { PageProgram } from "../../../tools/render/browser-data.ts";
import { type ColouredSpan, spansToHtml } from "../../../tools/render/highlight/spans.ts";
import { todaysRustSpans } from "../../../tools/render/highlight/todays-rust.ts";
import { isHistoricEdition } from "../../../tools/rust/common/editions.ts";
import { highlightSpans } from "../../../tools/rust/historic/syntax/highlight.ts";
import { element } from "../page/dom.ts";

hljs.registerLanguage("typescript", typescript);

/** TypeScript's grammar covers JavaScript. highlight.js gives only HTML, in which the innermost class counts. */
function scriptSpans(code: string): ColouredSpan[] {
  const parsed = element("template");
  parsed.innerHTML = hljs.highlight(code, { language: "typescript" }).value;
  const walker = document.createTreeWalker(parsed.content, NodeFilter.SHOW_TEXT);
  const spans: ColouredSpan[] = [];
  let start = 0;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const end = start + (node.textContent?.length ?? 0);
    const classes = node.parentElement?.className ?? "";
    if (classes.startsWith("hljs-")) spans.push({ start, end, kind: classes.slice("hljs-".length) });
    start = end;
  }
  return spans;
}

export function spansOf({ language, edition }: PageProgram, code: string): ColouredSpan[] {
  if (language !== "rust") return scriptSpans(code);
  return isHistoricEdition(edition) ? highlightSpans(code, edition) : todaysRustSpans(code);
}

export function colouredCode(program: PageProgram, code: string): HTMLElement {
  const coloured = element("code");
  coloured.innerHTML = `${spansToHtml(code, spansOf(program, code))}\n`;
  return coloured;
}
