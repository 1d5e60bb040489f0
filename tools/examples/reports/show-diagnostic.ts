/** The one place where an error is laid out with its code. */
import type { Place } from "../../book/book.ts";
import type { Diagnostic } from "../example.ts";
import { printable, type Style } from "./style.ts";

export interface SourceLine {
  text: string;
  /** The column at which `text` starts in its file. */
  column: number;
  hidden: boolean;
}

export type FindLine = (place: Place) => SourceLine | undefined;

const TAB = "    ";
/** Of a longer line, only the part around the mark is shown. */
const MAX_SHOWN_COLUMNS = 160;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303F\uFF01-\uFF60]/gu;

export function headline(
  { colors, fileName }: Style,
  place: Place,
  severity: "error" | "warning",
  message: string,
  code = "",
): string {
  const paint = severity === "error" ? colors.red : colors.yellow;
  const where = `${fileName(place.file)}:${place.line}:${place.column}:`;
  const text = printable(message).replaceAll("\n", "\n    ") + (code === "" ? "" : ` [${code}]`);
  return `${colors.bold(where)} ${colors.bold(paint(`${severity}:`))} ${text}`;
}

/** `remarks` go below the code, before the diagnostic's own help. */
export function showDiagnostic(
  diagnostic: Diagnostic,
  findLine: FindLine,
  style: Style,
  remarks: string[] = [],
): string[] {
  const { colors } = style;
  const { notes = [], help } = diagnostic;
  const marks = [diagnostic, ...notes.filter(({ file }) => file === diagnostic.file)].sort(
    (left, right) => left.line - right.line,
  );
  const width = Math.max(...marks.map(({ line }) => String(line).length));
  const gutter = (start: string, sign = "|"): string => colors.blue(`${start.padStart(width)} ${sign}`);

  const excerpt = marks.flatMap((mark, index) => {
    const line = findLine(mark);
    if (!line) return [];
    const isPrimary = mark === diagnostic;
    const { code, indent, length } = cutAround(line, mark);
    const words = [isPrimary ? mark.label : mark.message, line.hidden ? "on a hidden line" : ""]
      .filter(Boolean)
      .join(", ");
    const underline = `${(isPrimary ? "^" : "-").repeat(length)} ${printable(words)}`.trimEnd();
    const pointer = `${gutter("")} ${" ".repeat(indent)}${isPrimary ? colors.red(underline) : colors.blue(underline)}`;
    return marks[index - 1]?.line === mark.line ? [pointer] : [`${gutter(String(mark.line))} ${code}`, pointer];
  });
  const elsewhere = notes.filter(({ file }) => file !== diagnostic.file);
  const footnotes = [
    ...elsewhere.map(({ file, line, message }) => `note: ${style.fileName(file)}:${line}: ${message}`),
    ...remarks,
    ...(help === undefined ? [] : [`help: ${help}`]),
  ];
  return [
    headline(style, diagnostic, "error", diagnostic.message, diagnostic.code),
    ...(excerpt.length > 0 ? [gutter(""), ...excerpt] : []),
    ...footnotes.map((footnote) => `${gutter("", "=")} ${printable(footnote).replaceAll("\n", "\n      ")}`),
  ];
}

function shown(characters: string[]): string {
  return printable(characters.join("")).replaceAll("\t", TAB);
}

function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

function cutAround(
  line: SourceLine,
  { column, endColumn = column }: Diagnostic,
): { code: string; indent: number; length: number } {
  const characters = [...line.text];
  const start = Math.max(0, column - line.column);
  const from = characters.length > MAX_SHOWN_COLUMNS ? Math.max(0, start - MAX_SHOWN_COLUMNS / 2) : 0;
  const to = from + MAX_SHOWN_COLUMNS;
  const opening = from > 0 ? "…" : "";
  return {
    code: opening + shown(characters.slice(from, to)) + (to < characters.length ? "…" : ""),
    indent: widthOf(opening + shown(characters.slice(from, start))),
    length: Math.max(1, widthOf(shown(characters.slice(start, Math.min(to, start + endColumn - column))))),
  };
}
