/** MDX, and Vue in VitePress. Their code is never run: tabs are understood, and any other component shows its children. */
import type { StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { lineText } from "../markdown/line-text.ts";
import { stateOf } from "../markdown/parse-env.ts";
import { closeTab, inlineToken, openTab, tokenMaker } from "./boxes.ts";
import { hasComponents, indentOf, noteUnknownMarkup, readNested, skipLines } from "./dialect.ts";
import { attributeOfInfo } from "./fence-info.ts";

interface Tag {
  name: string;
  isClosing: boolean;
  attributes: string;
  end: number;
}

const TAG_START = /<(\/?)([A-Z][\w.]*)(?=[\s/>])/y;
export const FENCE_LINE = /^(?:`{3,}[^`]*$|~{3,})/;
const STARTS_WITH_COMPONENT = /^(?:<\/?[A-Z][\w.]*(?:[\s/>]|$)|\{\/\*)/;

export function startsWithComponent(text: string): boolean {
  return STARTS_WITH_COMPONENT.test(text);
}

/** The tag at `start`. A `>` in quotes or braces does not end it, and it cannot run on into a fence. */
function tagAt(source: string, start: number, limit: number): Tag | null {
  TAG_START.lastIndex = start;
  const [whole, slash, name] = TAG_START.exec(source) ?? [];
  if (whole === undefined || name === undefined) return null;
  const parts = /"[^"]*"|'[^'\n]*'|\n\s*(?:```|~~~)|[{}>]/g;
  parts.lastIndex = start + whole.length;
  let depth = 0;
  for (let part = parts.exec(source); part && part.index < limit; part = parts.exec(source)) {
    if (/\n\s*(?:```|~~~)/.test(part[0])) return null;
    if (part[0] === "{") depth++;
    else if (part[0] === "}") depth--;
    else if (part[0] === ">" && depth <= 0) {
      return {
        name,
        isClosing: slash === "/",
        attributes: source.slice(start + whole.length, part.index),
        end: parts.lastIndex,
      };
    }
  }
  return null;
}

function noteComponent(state: StateBlock | StateInline, line: number, { name, isClosing }: Tag): void {
  if (!isClosing)
    noteUnknownMarkup(state, line, `the component \`${name}\` is not known, so only what it holds is shown`);
}

/** Lines of nothing but components' tags, or a tab with its text on the same line. */
export function componentLines(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  if (state.src[start] !== "<" || !hasComponents(state)) return false;
  const parts: (Tag | string)[] = [];
  let [position, last] = [start, line];
  while (position < (state.eMarks[last] ?? 0)) {
    const tag = tagAt(state.src, position, state.eMarks[endLine - 1] ?? 0);
    const rest = tag ? "" : state.src.slice(position, state.eMarks[last]);
    const text = rest.slice(0, /<\/?Tab(?:s|Item)\b|$/.exec(rest.slice(1))?.index).length + 1;
    if (tag || rest.slice(0, text).trim() !== "") parts.push(tag ?? rest.slice(0, text).trim());
    position = tag?.end ?? position + text;
    while (position > (state.eMarks[last] ?? Infinity)) last++;
  }
  const [first] = parts;
  const isTab = typeof first === "object" && /^Tab(?:s|Item)$/.test(first.name);
  if (!isTab && parts.some((part) => typeof part === "string")) return false;
  if (silent) return true;
  skipLines(state, line, last + 1);
  for (const part of parts) {
    if (typeof part === "string") {
      state.push("paragraph_open", "p", 1);
      inlineToken((...details) => state.push(...details), part, line);
      state.push("paragraph_close", "p", -1);
    } else if (/^Tab(?:s|Item)$/.test(part.name)) {
      state.push("tab_tag", "", 0).meta = { tag: part, line };
    } else noteComponent(state, line, part);
  }
  return true;
}

export function inlineComponent(state: StateInline, silent: boolean): boolean {
  if (!hasComponents(state)) return false;
  if (state.src.startsWith("{/*", state.pos) && stateOf(state.env).mdx) {
    const end = state.src.indexOf("*/}", state.pos);
    if (end >= 0) state.pos = end + "*/}".length;
    return end >= 0;
  }
  const tag = state.src[state.pos] === "<" ? tagAt(state.src, state.pos, state.posMax) : null;
  if (!tag) return false;
  state.pos = tag.end;
  if (silent) return true;
  // The name of a component that holds nothing stands in for it, or its sentence would have a hole.
  const name = tag.attributes.endsWith("/") ? tag.name.replace(/.*\./, "") : null;
  const text = (tag.name === "Badge" ? attributeOfInfo(tag.attributes, "text") : null) ?? name;
  if (text !== null) Object.assign(state.push("badge", "span", 0), { content: text });
  if (tag.name !== "Badge") noteComponent(state, stateOf(state.env).inlineLine, tag);
  return true;
}

/** `import` and `export` lines, `{/* comments *\/}`, and Vue's `<script setup>`. */
export function scriptLines(state: StateBlock, line: number, endLine: number): boolean {
  if (!hasComponents(state)) return false;
  const { mdx } = stateOf(state.env);
  const text = lineText(state, line);
  const lineWhere = (isWanted: (next: number) => boolean): number => {
    let next = line;
    while (next < endLine && !isWanted(next)) next++;
    return next;
  };
  if (
    mdx &&
    /^(?:import\s+(?:["'{*]|\w+(?:,|\s+from\b))|export\s+(?:[{*]|const|let|var|function|default|async|class))/.test(
      text,
    )
  ) {
    let depth = 0;
    const end = lineWhere((next) => {
      const code = lineText(state, next);
      if (FENCE_LINE.test(code) || (code === "" && depth <= 0)) return true;
      depth += (code.match(/[{([]/g)?.length ?? 0) - (code.match(/[})\]]/g)?.length ?? 0);
      return false;
    });
    skipLines(state, line, end);
    return true;
  }
  const closing = mdx && text.startsWith("{/*") ? "*/}" : !mdx && /^<script\b/.test(text) ? "</script>" : null;
  const last = closing === null ? endLine : lineWhere((next) => lineText(state, next).includes(closing));
  if (closing === null || last === endLine || !lineText(state, last).trimEnd().endsWith(closing)) return false;
  if (!mdx) noteUnknownMarkup(state, line, "a page's Vue script is not run");
  skipLines(state, line, last + 1);
  Object.assign(state.tokens.at(-1) ?? {}, { content: state.getLines(line, last + 1, 0, false) });
  return true;
}

/** MDX has no indented code, and MkDocs sees a fence at any depth. */
export function freeIndentation(state: StateBlock, line: number, endLine: number): boolean {
  if (indentOf(state, line) < 4) return false;
  const { mdx, generator } = stateOf(state.env);
  if (!mdx && !(generator === "mkdocs" && FENCE_LINE.test(lineText(state, line)))) return false;
  readNested(state, line, endLine, state.sCount[line]);
  return true;
}

/** Docusaurus also takes the labels as `values={[{ label: "Apple", value: "apple" }]}` on the set. */
function labelIn(set: string, value: string): string | undefined {
  const fieldOf = (entry: string, name: string): string | undefined =>
    new RegExp(`\\b${name}:\\s*(["'])(.*?)\\1`).exec(entry)?.[2];
  const entry = set.match(/\{[^{}]*\}/g)?.find((each) => fieldOf(each, "value") === value);
  return entry && fieldOf(entry, "label");
}

/** Turns the tags of tabs into balanced tokens, whatever tags the author has left out. */
export function pairTabTags(state: StateCore): void {
  if (!hasComponents(state)) return;
  const make = tokenMaker(state);
  const sets: { attributes: string; tabs: number; isTabOpen: boolean }[] = [];
  const endTab = (): Token[] => {
    const set = sets.at(-1);
    if (!set?.isTabOpen) return [];
    set.isTabOpen = false;
    return [closeTab(make)];
  };
  const tokensFor = ({ name, isClosing, attributes }: Tag, line: number): Token[] => {
    const opensSet = !isClosing && (name === "Tabs" || sets.length === 0);
    if (opensSet) sets.push({ attributes: name === "Tabs" ? attributes : "", tabs: 0, isTabOpen: false });
    const [ended, set] = [endTab(), sets.at(-1)];
    if (name === "Tabs" && isClosing) sets.pop();
    if (name === "Tabs" || isClosing || !set) return ended;
    set.isTabOpen = true;
    const value = attributeOfInfo(attributes, "value") ?? "";
    const label = attributeOfInfo(attributes, "label") ?? labelIn(set.attributes, value) ?? value;
    const isChosen = /\sdefault(?:\s|$)/.test(attributes) || attributeOfInfo(set.attributes, "defaultValue") === value;
    return [...ended, ...openTab(make, label, line, { isChosen, startsSet: set.tabs++ === 0 })];
  };
  // The mark of the lines that two tags stand on must not come between their tabs.
  const [marks, tokens] = [[] as Token[], [] as Token[]];
  for (const [index, token] of state.tokens.entries()) {
    if (token.type === "tab_tag") tokens.push(...tokensFor(token.meta?.tag as Tag, Number(token.meta?.line)));
    else (token.type === "unshown" && state.tokens[index + 1]?.type === "tab_tag" ? marks : tokens).push(token);
  }
  for (; sets.length > 0; sets.pop()) tokens.push(...endTab());
  state.tokens = [...tokens, ...marks];
}
