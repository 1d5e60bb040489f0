/** The part of a file that a snippet asks for: `file:3:5` and `file:name` in MkDocs, `file#name` and `{3,5}` in VitePress. */
import { didYouMean } from "../suggest.ts";

export interface NumberedLine {
  text: string;
  /** This and the column count from 1. */
  number: number;
  column: number;
}

export interface Selector {
  style: "mkdocs" | "vitepress";
  /** A name, or in MkDocs ranges of lines; empty for the whole file. */
  part: string;
  /** `3:5`, taken from the part. */
  range?: string | undefined;
  /** Whether a part loses the indentation that its lines share. */
  dedents: boolean;
}

const MARKERS = {
  mkdocs: /(?<![;-])-+8<-+\s+\[\s*(start|end)\s*:\s*([\w-]+)\s*\]/,
  vitepress: /^\s*(?:\/\/|\/\*|<!--|#|--|::|REM)\s*(?:pragma\s+)?#?\s*(region|endregion)\b\s*([\w.-]*\w)?/i,
};

/** The lines, or what is wrong with the selector. */
export function selectPart(text: string, { style, part, range }: Selector): NumberedLine[] | string {
  const texts = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const all = texts.map((line, index) => ({ text: line, number: index + 1, column: 1 }));
  const isRange = style === "mkdocs" && /^[\d:,-]+$/.test(part);
  const named = part === "" || isRange ? all : namedPart(all, part, style);
  const ranges = isRange ? part : range;
  const lines = typeof named === "string" || ranges === undefined ? named : inRanges(named, ranges);
  if (typeof lines === "string" || (style === "vitepress" && part === "")) return lines;
  return lines.filter((line) => !MARKERS[style].test(line.text));
}

function inRanges(lines: NumberedLine[], ranges: string): NumberedLine[] | string {
  // A negative number counts from the end.
  const numberOf = (written: string): number => (Number(written) < 0 ? lines.length + 1 : 0) + Number(written);
  const bounds = ranges.split(",").map((range) => {
    const [from = "", to = ""] = range.split(":");
    return { first: Math.max(1, numberOf(from)), last: to === "" ? lines.length : numberOf(to) };
  });
  const empty = bounds.find(({ first, last }) => first > Math.min(last, lines.length));
  if (empty) return `there are no lines from ${empty.first} to ${empty.last}: the file has ${lines.length}`;
  return bounds.flatMap(({ first, last }) => lines.slice(first - 1, last));
}

function namedPart(lines: NumberedLine[], name: string, style: Selector["style"]): NumberedLine[] | string {
  const names: string[] = [];
  const open: string[] = [];
  const selected = lines.filter(({ text }) => {
    const [, edge, own] = MARKERS[style].exec(text) ?? [];
    if (edge === undefined) return open.includes(name);
    if (/^end/i.test(edge))
      open.splice(own === undefined ? -1 : open.includes(own) ? open.lastIndexOf(own) : open.length, 1);
    else for (const list of [open, names]) list.push(own ?? "");
    return false;
  });
  if (names.includes(name)) return selected;
  return (style === "vitepress" && underHeading(lines, name)) || `it has no part \`${name}\`${didYouMean(name, names)}`;
}

/** VitePress also takes a heading's id, for the text below it. */
function underHeading(lines: NumberedLine[], id: string): NumberedLine[] | null {
  let isInFence = false;
  const levels = lines.map(({ text }) => {
    if (/^\s*(?:```|~~~)/.test(text)) isInFence = !isInFence;
    return isInFence ? 0 : (/^#+(?= )/.exec(text)?.[0].length ?? 0);
  });
  const idOf = (text: string): string =>
    /\{#(.+)\}\s*$/.exec(text)?.[1] ??
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim()
      .replaceAll(" ", "-");
  const start = lines.findIndex(({ text }, index) => levels[index] !== 0 && idOf(text) === id);
  const end = levels.findIndex((level, index) => index > start && level > 0 && level <= (levels[start] ?? 0));
  return start < 0 ? null : lines.slice(start + 1, end < 0 ? undefined : end);
}

export function dedented(lines: NumberedLine[]): NumberedLine[] {
  const depths = lines.map(({ text }) => text.search(/\S/)).filter((depth) => depth >= 0);
  const shared = depths.reduce((least, depth) => Math.min(least, depth), depths[0] ?? 0);
  return lines.map(({ text, number }) => ({ text: text.slice(shared), number, column: shared + 1 }));
}
