import type { CodeLine } from "../../book/book.ts";
import type { ShownLine } from "../example.ts";

/** Removes a hidden-line marker from a line and moves its place to match. The indentation is kept. */
function without({ text, place }: CodeLine, start: number, length: number, hidden: boolean): ShownLine {
  return {
    text: text.slice(0, start) + text.slice(start + length),
    hidden,
    place: { ...place, column: place.column + length },
  };
}

function indentationOf(text: string): number {
  return text.length - text.trimStart().length;
}

export function shownAsWritten(line: CodeLine): ShownLine {
  return { text: line.text, hidden: false, place: line.place };
}

/** `#` alone or `# ` hides a line and `##` shows as `#`, while `#[test]` and `#fmt` are ordinary code. */
export function readRustLine(line: CodeLine): ShownLine {
  if (!line.text.includes("#")) return shownAsWritten(line);
  const start = indentationOf(line.text);
  const mark = /^#(?:#|[ \t]|$)/.exec(line.text.slice(start, start + 2))?.[0];
  if (mark === undefined) return shownAsWritten(line);
  return mark === "##" ? without(line, start, 1, false) : without(line, start, mark.length, true);
}

export function readPrefixedLine(line: CodeLine, prefix: string): ShownLine {
  const start = indentationOf(line.text);
  if (prefix === "") return shownAsWritten(line);
  if (line.text.startsWith(prefix, start)) return without(line, start, prefix.length, true);
  // Editors strip the space from a line that is only `# `.
  return line.text.slice(start) === prefix.trimEnd()
    ? without(line, start, prefix.trimEnd().length, true)
    : shownAsWritten(line);
}
