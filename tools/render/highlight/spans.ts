import { escapeHtml } from "../../book/escape-html.ts";

/** `kind` is the name of a highlight.js class without its `hljs-`, so that one style sheet serves every language. */
export interface ColouredSpan {
  start: number;
  end: number;
  kind: string;
}

export function spansToHtml(code: string, spans: ColouredSpan[]): string {
  // Joined, since `+` would make a tree of all the pieces, which stays alive for as long as the page does.
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end, kind } of spans) {
    pieces.push(escapeHtml(code.slice(done, start)), '<span class="hljs-', kind, '">');
    pieces.push(escapeHtml(code.slice(start, end)), "</span>");
    done = end;
  }
  pieces.push(escapeHtml(code.slice(done)));
  return pieces.join("");
}

/** Closes and reopens the spans that cross a line's end, so that each line can be hidden by itself. */
export function splitHighlightedLines(html: string): string[] {
  const open: string[] = [];
  return html.split("\n").map((line) => {
    const reopened = open.join("");
    for (const tag of line.match(/<span[^>]*>|<\/span>/g) ?? []) {
      if (tag === "</span>") open.pop();
      else open.push(tag);
    }
    return reopened + line + "</span>".repeat(open.length);
  });
}
