/** Reads and applies a unified diff of one file. Its headers may be left out, so its text says where it goes. */
import { distance } from "fastest-levenshtein";
import type { Place } from "../../book/book.ts";
import type { Diagnostic, Listing, ShownLine } from "../example.ts";

export interface PatchLine extends ShownLine {
  /** `text` and `place` are those of what follows the mark. */
  mark: " " | "+" | "-";
}

export interface Hunk {
  /** The old file's line that its `@@` header names, from 1. */
  start: number | null;
  lines: PatchLine[];
}

export interface Patch {
  hunks: Hunk[];
  deletesFile: boolean;
  /** A line that no diff of one file has. */
  stray: ShownLine | null;
}

/** Null lines stand for a file that does not exist. */
export type Applied = { lines: ShownLine[] | null } | { problem: Diagnostic };

const GIT_HEADER = /^(?:diff |index |(?:new|deleted) file mode |(?:old|new) mode )/;

function withoutBlankEnds(lines: PatchLine[]): PatchLine[] {
  const isText = ({ mark, text }: PatchLine): boolean => mark !== " " || text.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(isText)), lines.findLastIndex(isText) + 1);
}

export function readPatch({ lines: all }: Listing): Patch {
  const first = Math.max(
    0,
    all.findIndex(({ text }) => !GIT_HEADER.test(text)),
  );
  const hasNames = Boolean(all[first]?.text.startsWith("--- ") && all[first + 1]?.text.startsWith("+++ "));
  const hunks: Hunk[] = [{ start: null, lines: [] }];
  let stray: ShownLine | null = null;
  for (const line of all.slice(hasNames ? first + 2 : first)) {
    const mark = line.text[0] ?? " ";
    if (line.text.startsWith("@@")) {
      const start = /^@@ -(\d+)/.exec(line.text)?.[1];
      hunks.push({ start: start === undefined ? null : Number(start), lines: [] });
    } else if (mark === " " || mark === "+" || mark === "-") {
      const place = { ...line.place, column: line.place.column + 1 };
      hunks.at(-1)?.lines.push({ mark, text: line.text.slice(1), hidden: line.hidden, place });
    } else if (!line.text.startsWith("\\ ")) stray ??= line;
  }
  // Blank lines around a hunk are dropped as padding, unless they are the only context that locates it.
  const trimmed = hunks.map(({ start, lines }) => {
    const inner = withoutBlankEnds(lines);
    return { start, lines: start === null && inner.some(({ mark }) => mark !== "+") ? inner : lines };
  });
  const deletesFile = hasNames && Boolean(all[first + 1]?.text.startsWith("+++ /dev/null"));
  return { hunks: trimmed.filter(({ lines }) => lines.length > 0), deletesFile, stray };
}

/** Compares lines without their trailing spaces, which editors strip from a page. */
function isSame(one: ShownLine | undefined, other: ShownLine): boolean {
  return one?.text.trimEnd() === other.text.trimEnd();
}

function startsOf(old: ShownLine[], file: ShownLine[]): number[] {
  const starts = Array.from({ length: Math.max(0, file.length - old.length + 1) }, (_, start) => start);
  return starts.filter((start) => old.every((line, offset) => isSame(file[start + offset], line)));
}

function problemAt(place: Place, name: string, reason: string, details: Partial<Diagnostic>): { problem: Diagnostic } {
  return {
    problem: { ...place, kind: "patch", message: `the patch does not apply to ${name}: ${reason}`, ...details },
  };
}

function likeness(one = "", other = ""): number {
  const [left, right] = [one.trim().slice(0, 200), other.trim().slice(0, 200)];
  return left === "" ? 0 : 1 - distance(left, right) / Math.max(left.length, right.length);
}

/** Only a hunk's first lines are compared, which keeps a long one in a long file quick. */
const COMPARED_LINES = 12;

function fitsNowhere(name: string, old: ShownLine[], file: ShownLine[], fallback: Place): { problem: Diagnostic } {
  const scoreAt = (start: number): number =>
    old.slice(0, COMPARED_LINES).reduce((sum, { text }, offset) => sum + likeness(text, file[start + offset]?.text), 0);
  const scores = file.map((_, start) => scoreAt(start));
  const start = Math.max(0, scores.indexOf(scores.reduce((best, score) => Math.max(best, score), 0)));
  const offset = old.findIndex((line, index) => !isSame(file[start + index], line));
  const rival = file[start + offset];
  const from = start + Math.max(0, offset - 3);
  const nearest = file
    .slice(from, start + Math.min(old.length, offset + 4))
    .map(({ text }, index) => `${from + index + 1} | ${text}`);
  return problemAt(old[offset]?.place ?? fallback, name, "the file has no such line here", {
    help: nearest.length === 0 ? "the file is empty" : `the nearest text in ${name} is\n${nearest.join("\n")}`,
    notes: rival && [{ ...rival.place, kind: "note", message: "the line that the file has was written here" }],
  });
}

function fitsTwice(name: string, starts: number[], file: ShownLine[], place: Place): { problem: Diagnostic } {
  const shown = starts.slice(0, 5).map((start) => `${start + 1} | ${file[start]?.text ?? ""}`);
  return problemAt(place, name, `it fits in ${starts.length} places`, {
    help: `keep more unchanged lines around the change; it fits at\n${shown.join("\n")}`,
  });
}

/** `before` is null if the file does not exist. Unchanged lines keep the places where they were written. */
export function applyPatch(name: string, listing: Listing, before: ShownLine[] | null): Applied {
  const { hunks, deletesFile, stray } = readPatch(listing);
  const fence = listing.block.place;
  if (stray)
    return problemAt(stray.place, name, "this line has no mark", { help: "start each line with a space, `+` or `-`" });
  if (!hunks.some(({ lines }) => lines.some(({ mark }) => mark !== " ")) && !deletesFile) {
    return problemAt(fence, name, "it changes nothing", { help: "start a new line with `+`, and an old one with `-`" });
  }
  const lineEnd = before?.[0]?.text.endsWith("\r") ? "\r" : "";
  let file = before ?? [];
  let position = 0;
  for (const hunk of hunks) {
    const old = hunk.lines.filter(({ mark }) => mark !== "+");
    const place = hunk.lines[0]?.place ?? fence;
    if (before === null && old.length > 0)
      return problemAt(fence, name, "there is no such file", { help: "write it in an earlier block" });
    const all = startsOf(old, file);
    // A header without old lines names the line before the new ones.
    const named = hunk.start === null ? null : hunk.start - Math.sign(old.length) + file.length - (before?.length ?? 0);
    const onwards = all.filter((start) => start >= position);
    const starts = named !== null && all.includes(named) ? [named] : onwards.length > 0 ? onwards : all;
    const [start] = starts;
    if (start === undefined) return fitsNowhere(name, old, file, place);
    if (old.length === 0 && starts.length > 1) {
      return problemAt(place, name, "nothing says where its lines go", {
        help: "keep an unchanged line beside them, or use `append`",
      });
    }
    if (starts.length > 1) return fitsTwice(name, starts, file, place);
    const existing = file.slice(start, start + old.length).values();
    const replacement = hunk.lines.flatMap(({ mark, ...line }) => {
      if (mark === "+") return { ...line, text: line.text + lineEnd };
      const kept = existing.next().value;
      return mark === " " && kept ? kept : [];
    });
    file = [...file.slice(0, start), ...replacement, ...file.slice(start + old.length)];
    position = start + replacement.length;
  }
  return { lines: deletesFile ? null : file };
}
