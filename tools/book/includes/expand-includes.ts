/** Replaces include directives by the text they name, remembering where each line came from. */
import { dirname, resolve } from "node:path";
import { existingFile, relativeName } from "../../system/paths.ts";
import { MEGABYTE } from "../../system/sizes.ts";
import type { PageSource, Place } from "../book.ts";
import { BookError, bookErrorAt } from "../errors.ts";
import { MAX_EXPANDED_CHARACTERS, MAX_INCLUDE_DEPTH, MAX_INCLUDES_PER_CHAPTER } from "../limits.ts";
import { splitFrontMatter } from "../text/front-matter.ts";
import { type Reading, readText } from "../text/read-text.ts";
import {
  type FileDirective,
  mayHoldDirective,
  mistypedDirectives,
  splitDirectives,
  withWholeDirectives,
} from "./directives.ts";
import { type SelectedLine, selectLines } from "./selectors.ts";

export interface Expanded {
  source: PageSource;
  /** From `{{#title}}`. */
  title: string | null;
}

interface Expansion {
  reading: Reading;
  lines: string[];
  origins: Place[];
  brokenLines: number[];
  /** The line being written. Its origin is that of its last piece which started on a blank or a `#`. */
  current: string;
  origin: Place;
  title: string | null;
  characters: number;
  includes: number;
  selections: Map<string, SelectedLine[]>;
}

/** A file that is being expanded, and the directives that led to it. */
interface Frame {
  path: string;
  file: string;
  selector: string;
  parent: Frame | null;
  depth: number;
  /** What its lines after the first start with, so that they stay in the list item or quote of the directive. */
  indentation: string;
}

const HIDDEN_PREFIX = "# ";
/** Indentation, and the markers of quotes, list items, definitions and footnotes. */
const CONTAINERS = /^(?:[\s>]|(?:[-+*:]|\d{1,9}[.)])(?=\s))*/;
const FOOTNOTE_LABEL = /^(\s*)\[\^[^\]]+\]:\s*/;
const ONLY_MARKUP = new RegExp(`${CONTAINERS.source}[#\\s]*$`);

export function expandIncludes(reading: Reading, path: string, text: string): Expanded {
  if (!mayHoldDirective(text)) return { source: { text, origins: null, brokenLines: [] }, title: null };
  const file = relativeName(reading.root, path);
  const expansion: Expansion = {
    reading,
    lines: [],
    origins: [],
    brokenLines: [],
    current: "",
    origin: { file, line: 1, column: 1 },
    title: null,
    characters: 0,
    includes: 0,
    selections: new Map(),
  };
  const lines = text.split("\n").map((line, index) => ({ text: line, number: index + 1, selected: true }));
  try {
    writeLines(expansion, { path, file, selector: "", parent: null, depth: 0, indentation: "" }, lines);
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    reading.errors.push(...error.problems);
    const brokenLines = lines.flatMap((line, index) => (/\{\{\s*(?:#|$)/.test(line.text) ? index : []));
    return { source: { text, origins: null, brokenLines }, title: null };
  }
  endLine(expansion);
  const { origins, brokenLines, title } = expansion;
  return { source: { text: expansion.lines.join("\n"), origins, brokenLines }, title };
}

/** Where a position of a page's source lies in the author's files. `line` counts from 0, and `column` from 1. */
export function placeIn(source: PageSource, file: string, line: number, column: number): Place {
  const origin = source.origins?.[line];
  return origin ? { ...origin, column: origin.column + column - 1 } : { file, line: line + 1, column };
}

function write(expansion: Expansion, text: string, place: Place): void {
  const { current } = expansion;
  if (current === "" || (text.trim() !== "" && current.length < 200 && ONLY_MARKUP.test(current))) {
    expansion.origin = { ...place, column: place.column - current.length };
  }
  expansion.current += text;
  expansion.characters += text.length + 1;
}

function indentationAfter(line: string): string {
  return (CONTAINERS.exec(line.replace(FOOTNOTE_LABEL, "$1    "))?.[0] ?? "").replace(/[^\s>]/g, " ");
}

/** Starts a new output line whose origin is `place`. */
function startLine(expansion: Expansion, indentation: string, place: Place): void {
  endLine(expansion);
  write(expansion, indentation, { ...place, column: place.column - indentation.length });
}

function endLine(expansion: Expansion): void {
  expansion.lines.push(expansion.current);
  expansion.origins.push(expansion.origin);
  expansion.current = "";
}

function writeLines(expansion: Expansion, frame: Frame, lines: SelectedLine[]): void {
  for (const [index, { text, number, selected }] of withWholeDirectives(lines).entries()) {
    const placeAt = (offset: number): Place => ({ file: frame.file, line: number, column: offset + 1 });
    if (index > 0)
      startLine(expansion, text === "" && selected ? frame.indentation.trimEnd() : frame.indentation, placeAt(0));
    if (!selected) write(expansion, HIDDEN_PREFIX, placeAt(-HIDDEN_PREFIX.length));
    if (!mayHoldDirective(text)) {
      write(expansion, text, placeAt(0));
      continue;
    }
    for (const { word, meant, offset } of mistypedDirectives(text)) {
      const message = `unknown directive \`${word}\`; did you mean \`${meant}\`?`;
      expansion.reading.warnings.push({ place: placeAt(offset), message });
    }
    for (const piece of splitDirectives(text)) {
      const place = placeAt(piece.offset);
      if (piece.kind === "title") expansion.title = piece.title;
      else if (piece.kind === "text") write(expansion, piece.text, place);
      else if (!include(expansion, frame, piece.directive, place)) {
        write(expansion, piece.text, place);
        expansion.brokenLines.push(expansion.lines.length);
      }
    }
  }
}

/** False when the directive is broken, which has then been reported. */
function include(expansion: Expansion, parent: Frame, directive: FileDirective, place: Place): boolean {
  const { reading } = expansion;
  const pathOf = (name: string): string => resolve(dirname(parent.path), name.replaceAll("\\", "/"));
  const wanted = pathOf(directive.path);
  // mdBook ends the path at its first space.
  const find = (): string | null => existingFile(wanted) ?? existingFile(pathOf(directive.path.replace(/\s.*/, "")));
  const path = reading.texts.has(wanted) ? wanted : (find() ?? wanted);
  const file = relativeName(reading.root, path);
  const indentation = indentationAfter(expansion.current);
  const frame = { path, file, selector: directive.selector, parent, depth: parent.depth + 1, indentation };
  enforceLimits(expansion, frame, place);
  const lines = linesOf(expansion, frame, directive, place);
  if (lines === null) return false;
  if (directive.name !== "playground") {
    writeLines(expansion, frame, lines);
    return true;
  }
  const longestRun = lines.reduce((most, { text }) => Math.max(most, /^\s*(`*)/.exec(text)?.[1]?.length ?? 0), 2);
  const fence = "`".repeat(longestRun + 1);
  write(expansion, fence + ["rust", ...directive.attributes].join(","), place);
  startLine(expansion, indentation, { file, line: 1, column: 1 });
  writeLines(expansion, frame, lines);
  startLine(expansion, indentation, place);
  write(expansion, fence, place);
  return true;
}

function linesOf(expansion: Expansion, frame: Frame, directive: FileDirective, place: Place): SelectedLine[] | null {
  const { reading, selections } = expansion;
  const key = `${directive.name} ${frame.selector} ${frame.path}`;
  const known = selections.get(key);
  if (known) return known;
  const refuse = (reason: string): null => {
    reading.errors.push({ place, message: `cannot include \`${directive.path}\`: ${reason}` });
    return null;
  };
  if (existingFile(frame.path) === null) {
    reading.texts.set(frame.path, null);
    return refuse(`there is no file ${frame.file}; paths start from the including file's folder`);
  }
  const text = readText(reading, frame.path);
  if (text === null) return null;
  const keepsTheRest = directive.name === "rustdoc_include";
  const isWholeChapter = frame.selector === "" && /\.(md|markdown)$/i.test(frame.path);
  const selection = selectLines(isWholeChapter ? splitFrontMatter(text).body : text, frame.selector, keepsTheRest);
  if ("problem" in selection) return refuse(selection.problem);
  const lines = keepsTheRest ? selection.lines : selection.lines.filter((line) => line.selected);
  selections.set(key, lines);
  return lines;
}

/** Exceeding a limit aborts the whole chapter's expansion, since continuing could take for ever. */
function enforceLimits(expansion: Expansion, frame: Frame, place: Place): void {
  const chain = [frame.file];
  for (let outer = frame.parent; outer; outer = outer.parent) {
    chain.unshift(outer.file);
    if (outer.path === frame.path && outer.selector === frame.selector) {
      throw bookErrorAt(place, `the includes form a cycle: ${chain.join(" → ")}; remove one of them`);
    }
  }
  if (frame.depth > MAX_INCLUDE_DEPTH) {
    throw bookErrorAt(place, `includes nest deeper than the limit of ${MAX_INCLUDE_DEPTH}: ${chain.join(" → ")}`);
  }
  expansion.includes++;
  if (expansion.includes > MAX_INCLUDES_PER_CHAPTER || expansion.characters > MAX_EXPANDED_CHARACTERS) {
    const limits = `${MAX_EXPANDED_CHARACTERS / MEGABYTE} MB or ${MAX_INCLUDES_PER_CHAPTER} includes`;
    throw bookErrorAt(place, `the chapter expands past the limit of ${limits}; include less, or split it`);
  }
}
