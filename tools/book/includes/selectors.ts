/** The part of a file that `:10:20` or `:name` asks for. */
import { didYouMean } from "../suggest.ts";

export interface SelectedLine {
  text: string;
  /** Counted from 1. */
  number: number;
  selected: boolean;
}

/** Every line but the anchors' markers, or what is wrong with the selector. */
export type Selection = { lines: SelectedLine[] } | { problem: string };

const MARKER = /ANCHOR(_END)?:\s*([\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}-]+)/u;

/** `everyRegion` selects all regions of an anchor's name instead of the first. */
export function selectLines(text: string, selector: string, everyRegion: boolean): Selection {
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  const range = /^(\d*)(?::(\d*))?$/.exec(selector);
  if (!range) return selectAnchor(lines, selector.replace(/:.*/, "").normalize(), everyRegion);
  const [, from = "", to = from] = range;
  const first = from === "" ? 1 : Number(from);
  const last = to === "" ? lines.length : Number(to);
  if (selector !== "") {
    if (first < 1) return { problem: "lines count from 1" };
    // A range may end on the empty line that an editor shows after the last line end.
    const isPastTheEnd = first > lines.length || last > text.split("\n").length;
    if (isPastTheEnd) return { problem: `line ${Math.max(first, last)} is past the end: the file has ${lines.length}` };
    if (last < first) return { problem: `the range ${first}:${last} ends before it starts` };
  }
  return {
    lines: lines.map((line, index) => ({
      text: line,
      number: index + 1,
      selected: index + 1 >= first && index < last,
    })),
  };
}

function selectAnchor(texts: string[], anchor: string, everyRegion: boolean): Selection {
  const lines: SelectedLine[] = [];
  const anchors = new Set<string>();
  let inside = false;
  for (const [index, text] of texts.entries()) {
    const [, isEnd, name] = (text.includes("ANCHOR") && MARKER.exec(text.normalize())) || [];
    if (name === undefined) {
      lines.push({ text, number: index + 1, selected: inside });
      continue;
    }
    if (name === anchor) inside = !isEnd && (inside || everyRegion || !anchors.has(anchor));
    if (!isEnd) anchors.add(name);
  }
  if (anchors.has(anchor)) return { lines };
  return { problem: `it has no \`ANCHOR: ${anchor}\`${didYouMean(anchor, [...anchors])}` };
}
