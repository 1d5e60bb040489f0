/** `::: tip Title` of VitePress and Docusaurus, and `/// tip | Title` of MkDocs, each up to a line of its marker. */
import type { Env, StateBlock, Token } from "markdown-it";
import { memoize } from "../../collections/memoize.ts";
import { lineText } from "../markdown/line-text.ts";
import { stateOf } from "../markdown/parse-env.ts";
import { isKnownKind, pushBox, pushTab } from "./boxes.ts";
import { hasBoxes, indentOf, noteUnknownMarkup, readNested, skipLines } from "./dialect.ts";
import { labelOfInfo } from "./fence-info.ts";

interface OpenContainer {
  marker: string;
  /** The line that closes it, once that has been reached. */
  closedAt: number | null;
}

const MARKER = /^(:{3,}|\/{3,})[ \t]*(?:([A-Za-z][\w.-]*)(.*))?$/;
/** `open: true` and the like, indented directly below a `///` line. */
const OPTION = /^([\w-]+):\s*(.*)$/;
/** These only keep VitePress from interpreting their text. */
const TRANSPARENT = ["raw", "v-pre"];

const openIn = memoize((_: Env): OpenContainer[] => []);

export function isContainerLine(text: string): boolean {
  return MARKER.test(text);
}

export function container(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const first = state.src[(state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0)];
  const isMkDocs = (): boolean => stateOf(state.env).generator === "mkdocs";
  if ((first !== ":" && !(first === "/" && isMkDocs())) || indentOf(state, line) >= 4 || !hasBoxes(state)) return false;
  const [, marker, kind, rest = ""] = MARKER.exec(lineText(state, line).trimEnd()) ?? [];
  if (marker === undefined) return false;
  const innermost = openIn(state.env).at(-1);
  if (kind === undefined) {
    if (!innermost || innermost.marker[0] !== first) return false;
    if (silent) return true;
    // Ends the reading of the container's text. Its own rule then goes on after this line.
    innermost.closedAt ??= line;
    state.line = endLine;
    return true;
  }
  if (silent) return true;
  if (first === ":" && isMkDocs()) readApiReference(state, line, endLine);
  else readContainer(state, line, endLine, { marker, kind, rest: rest.trim() });
  return true;
}

/** The options that are indented below a line, and the line after them. */
function optionsBelow(state: StateBlock, line: number, endLine: number): { options: Map<string, string>; end: number } {
  const options = new Map<string, string>();
  let end = line + 1;
  for (; end < endLine && indentOf(state, end) > indentOf(state, line); end++) {
    const [, name, value = ""] = OPTION.exec(lineText(state, end)) ?? [];
    if (name === undefined && !lineText(state, end).startsWith("- ")) break;
    options.set(name ?? "", value.trim());
  }
  return { options, end };
}

/** In MkDocs, `::: package.module` asks a plugin for the documentation of that code. */
function readApiReference(state: StateBlock, line: number, endLine: number): void {
  noteUnknownMarkup(state, line, "`:::` asks mkdocstrings for an API reference, which is left out");
  skipLines(state, line, optionsBelow(state, line, endLine).end);
}

/** From `Title`, `[Title]{#id}` or `| Title`. */
function titleOf(rest: string): string | null {
  const text = rest.replace(/\s*\{[^{}]*\}$/, "");
  return (/^\[(.*)\]$/.exec(text)?.[1] ?? text.replace(/^\|\s*/, "")) || null;
}

interface Opening {
  marker: string;
  kind: string;
  rest: string;
}

function readContainer(state: StateBlock, line: number, endLine: number, { marker, kind, rest }: Opening): void {
  const { options, end } = optionsBelow(state, line, marker[0] === "/" ? endLine : line);
  const isSet = (name: string): boolean => /^true$/i.test(options.get(name) ?? "");
  const open: OpenContainer = { marker, closedAt: null };
  const readBody = (): void => {
    openIn(state.env).push(open);
    readNested(state, end, endLine);
    openIn(state.env).pop();
    if (open.closedAt !== null) state.line = open.closedAt + 1;
    else noteUnknownMarkup(state, line, `this \`${kind}\` is never closed; close it with ${marker}`);
  };
  const title = titleOf(rest);
  if (kind === "code-group") readCodeGroup(state, readBody);
  else if (kind === "tab" && title !== null) {
    pushTab(state, title, line, { isChosen: isSet("select"), startsSet: isSet("new") }, readBody);
  } else if (isKnownKind(kind)) {
    const fold = isSet("open") || /\{\s*open\s*\}$/.test(rest) ? "open" : "closed";
    pushBox(
      state,
      { kind: options.get("type") ?? kind, title, fold: kind === "details" ? fold : null },
      line,
      readBody,
    );
  } else if (TRANSPARENT.includes(kind)) readBody();
  else {
    noteUnknownMarkup(state, line, `the container \`${kind}\` is not known, so it is shown as a plain box`);
    pushBox(state, { kind, title: title ?? "", fold: null }, line, readBody);
  }
}

/** Each of the group's own fences starts a tab, but for an `output` block, which stays with its example. */
function readCodeGroup(state: StateBlock, readBody: () => void): void {
  const [start, { level }] = [state.tokens.length, state];
  readBody();
  const body = state.tokens.splice(start);
  const startsTab = (token: Token): boolean =>
    token.type === "fence" && token.level === level && !/^\s*output\b/.test(token.info);
  const starts = body.flatMap((token, index) => (startsTab(token) ? index : []));
  state.tokens.push(...body.slice(0, starts[0]));
  for (const [number, index] of starts.entries()) {
    const own = body.slice(index, starts[number + 1]);
    const [fence] = own;
    if (!fence) continue;
    const label = labelOfInfo(fence.info) ?? /^\s*([\w+#-]+)/.exec(fence.info)?.[1] ?? "txt";
    fence.meta = { isLabelled: true };
    const literal = label.replace(/[\\*_`<[&$~]/g, "\\$&");
    pushTab(state, literal, fence.map?.[0] ?? 0, { isChosen: false, startsSet: number === 0 }, () =>
      state.tokens.push(...own),
    );
  }
}
