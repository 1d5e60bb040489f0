/** Just enough reading of Rust of any edition to wrap and merge examples. It accepts any text, and needs no Node. */

export interface TopLevel {
  /** Offsets, from the first attribute on. */
  start: number;
  end: number;
  /** The masked text without outer attributes and `pub`. */
  text: string;
}

const LITERAL_OR_COMMENT = /\/\/[^\n]*|\/\*|\b[bc]?r#*"|"|'(?:\\.[^'\n]{0,8}|[^\\'\n])'/gu;

export function blank(text: string): string {
  return text
    .split("\n")
    .map((line) => " ".repeat(line.length))
    .join("\n");
}

/** The source with comments and the insides of literals turned into spaces. Every offset stays as it was. */
export function maskRust(source: string): string {
  const pieces: string[] = [];
  const pattern = new RegExp(LITERAL_OR_COMMENT);
  let copied = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const [opening] = match;
    const end = endOf(source, opening, pattern.lastIndex);
    const hidden = blank(source.slice(match.index, end));
    pieces.push(source.slice(copied, match.index), opening.startsWith("/") ? hidden : `"${hidden.slice(1)}`);
    copied = pattern.lastIndex = end;
  }
  return pieces.join("") + source.slice(copied);
}

function endOf(source: string, opening: string, from: number): number {
  if (opening.startsWith("//") || opening.startsWith("'")) return from;
  if (opening !== '"' && opening !== "/*") {
    const closing = `"${opening.replace(/[^#]/g, "")}`;
    const found = source.indexOf(closing, from);
    return found < 0 ? source.length : found + closing.length;
  }
  const marks = opening === '"' ? /\\.|"/gs : /\/\*|\*\//g;
  marks.lastIndex = from;
  let depth = 1;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
    if (mark[0] === "/*") depth++;
    else if (!mark[0].startsWith("\\")) depth--;
    if (depth === 0) return marks.lastIndex;
  }
  return source.length;
}

const ENDS_ONLY_AT_SEMICOLON = /^(?:let|use|type|static|const(?!\s+(?:fn|unsafe|extern|async)\b))\b/;
const MACRO_CALL = /^[\w:]+\s*!\s*\{/;
const VISIBILITY = /^pub\b\s*(?:\([^)]*\)\s*)?/;

function skipSpace(text: string, from: number): number {
  const space = /\s*/y;
  space.lastIndex = from;
  return from + (space.exec(text)?.[0].length ?? 0);
}

/** The items, statements and inner attributes that lie outside every bracket. */
export function splitTopLevel(masked: string): TopLevel[] {
  const found: TopLevel[] = [];
  let start = skipSpace(masked, 0);
  let afterAttributes = start;
  let depth = 0;
  const textUpTo = (end: number): string => masked.slice(afterAttributes, end).replace(VISIBILITY, "");
  const finish = (end: number): void => {
    if (start < end) found.push({ start, end, text: textUpTo(end) });
    start = afterAttributes = skipSpace(masked, end);
  };
  for (const { 0: mark, index } of masked.matchAll(/[()[\]{};]/g)) {
    if ("([{".includes(mark)) depth++;
    else if (mark !== ";") depth = Math.max(0, depth - 1);
    if (depth > 0 || mark === ")") continue;
    const end = index + 1;
    const text = textUpTo(end);
    const ownsSemicolon =
      ENDS_ONLY_AT_SEMICOLON.test(text) || (MACRO_CALL.test(text) && masked[skipSpace(masked, end)] === ";");
    const endsHere = mark === "]" ? text.startsWith("#") : mark === ";" || !ownsSemicolon;
    if (mark === "]" && /^#\s*\[/.test(text)) afterAttributes = skipSpace(masked, end);
    else if (endsHere) finish(end);
  }
  finish(masked.length);
  return found;
}
