/** The syntax of `{{#include path:selector}}` and its kin. */
import { nearMiss } from "../suggest.ts";

export interface FileDirective {
  name: "include" | "rustdoc_include" | "playground";
  path: string;
  /** What follows the path's first colon. */
  selector: string;
  /** The annotations of a `playground`. */
  attributes: string[];
}

export type Piece = { offset: number } & (
  | { kind: "text"; text: string }
  | { kind: "title"; title: string }
  | { kind: "file"; directive: FileDirective; text: string }
);

const DIRECTIVE = /\\(\{\{\s*#[^{}]*\}\})|\{\{\s*#(include|rustdoc_include|playground|playpen|title)\s([^{}]+)\}\}/g;

export function mayHoldDirective(text: string): boolean {
  return text.includes("{{");
}

const OPEN_AT_END = /\{\{\s*(?:#[^{}]*)?$/;
const MOST_LINES_OF_A_DIRECTIVE = 6;

/** The lines, with each directive that runs over several of them put on its first. */
export function withWholeDirectives<Line extends { text: string }>(lines: Line[]): Line[] {
  const whole: Line[] = [];
  for (let index = 0, line = lines[0]; line; line = lines[++index]) {
    for (
      let count = linesLeftOpen(line.text, lines, index);
      count > 0;
      count = linesLeftOpen(line.text, lines, index)
    ) {
      line = { ...line, text: line.text + continuation(lines.slice(index + 1, index + 1 + count)) };
      index += count;
    }
    whole.push(line);
  }
  return whole;
}

/** Inside a quote, each line repeats its marker. */
function continuation(lines: { text: string }[]): string {
  return lines.map(({ text }) => text.replace(/^[\s>]*/, " ")).join("");
}

/** How many of the lines after `index` belong to a directive that `text` ends in. */
function linesLeftOpen(text: string, lines: { text: string }[], index: number): number {
  const start = mayHoldDirective(text) ? OPEN_AT_END.exec(text)?.[0] : undefined;
  if (start === undefined) return 0;
  const following = lines.slice(index + 1, index + MOST_LINES_OF_A_DIRECTIVE);
  const count = following.findIndex((line) => line.text.includes("}}")) + 1;
  return (start + continuation(following.slice(0, count))).search(DIRECTIVE) === 0 ? count : 0;
}

/** A line as plain text and directives, in order. Another preprocessor's directives are plain text. */
export function splitDirectives(line: string): Piece[] {
  const pieces: Piece[] = [];
  let offset = 0;
  for (const match of line.matchAll(DIRECTIVE)) {
    const [whole, escaped, name = "", argument = ""] = match;
    pieces.push({ kind: "text", text: line.slice(offset, match.index), offset });
    if (escaped !== undefined) pieces.push({ kind: "text", text: escaped, offset: match.index + 1 });
    else if (name === "title") pieces.push({ kind: "title", title: argument.trim(), offset: match.index });
    else
      pieces.push({ kind: "file", directive: fileDirective(name, argument.trim()), text: whole, offset: match.index });
    offset = match.index + whole.length;
  }
  pieces.push({ kind: "text", text: line.slice(offset), offset });
  return pieces;
}

function fileDirective(name: string, argument: string): FileDirective {
  if (name !== "include" && name !== "rustdoc_include") {
    const [, quoted, bare, rest = ""] = /^(?:"([^"]*)"|(\S*))(.*)$/.exec(argument) ?? [];
    return { name: "playground", path: quoted ?? bare ?? "", selector: "", attributes: rest.match(/\S+/g) ?? [] };
  }
  // A Windows drive's colon belongs to the path.
  const [, path = "", selector = ""] = /^((?:[A-Za-z]:[\\/])?[^:]*):?(.*)$/.exec(argument) ?? [];
  return {
    name,
    path: path.trim().replace(/^"(.*)"$/, "$1"),
    selector: /\S*/.exec(selector.trim())?.[0] ?? "",
    attributes: [],
  };
}

/** Finds misspelt directives such as `{{#inclde a.md}}`, which would silently leave out a file and its examples. */
export function mistypedDirectives(line: string): { word: string; meant: string; offset: number }[] {
  return [...line.matchAll(/(?<!\\)\{\{\s*#([\w-]+)\s[^{}]+\}\}/g)].flatMap(({ 1: word = "", index }) => {
    const meant = nearMiss(word, ["include", "rustdoc_include", "playground"]);
    return meant === null || meant === word ? [] : [{ word, meant, offset: index }];
  });
}

/** Escapes the directives in a text, so that a chapter shows them instead of expanding them. */
export function escapeDirectives(text: string): string {
  return text.replace(DIRECTIVE, (whole) => whole.replace("{{", "\\{{"));
}
