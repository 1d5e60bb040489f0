/** Small things of other generators: those that our theme has no use for, and those that only get a warning. */
import type { StateBlock, StateCore, StateInline } from "markdown-it";
import { lineText } from "../markdown/line-text.ts";
import { stateOf } from "../markdown/parse-env.ts";
import { noteUnknownMarkup, skipLines } from "./dialect.ts";

/** The sidebar lists a page's sections anyway. An abbreviation's definition is no text of the page. */
const UNSHOWN_LINE = /^(?:\[\[toc\]\]|\[TOC\]|\*\[[^\]]+\]:.*)\s*$/i;

export function unshownLine(state: StateBlock, line: number): boolean {
  if (stateOf(state.env).generator === null || !UNSHOWN_LINE.test(lineText(state, line))) return false;
  skipLines(state, line, line + 1);
  return true;
}

const ATTRIBUTE = /[#.][\w-]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s}]+)/g;
const ATTRIBUTE_LIST = new RegExp(String.raw`\{:?\s*(?:(?:${ATTRIBUTE.source})\s*)+\}`, "y");

/** `[text](url){ target=_blank }` and `![](a.png){ width="300" }`. */
export function attributeList(state: StateInline, silent: boolean): boolean {
  const { generator } = stateOf(state.env);
  if (state.src[state.pos] !== "{" || (generator !== "mkdocs" && generator !== "vitepress")) return false;
  ATTRIBUTE_LIST.lastIndex = state.pos;
  const list = ATTRIBUTE_LIST.exec(state.src)?.[0];
  if (list === undefined) return false;
  state.pos += list.length;
  if (silent || state.pending !== "") return true;
  const last = state.tokens.at(-1);
  const owner = last?.type === "link_close" ? state.tokens.findLast(({ type }) => type === "link_open") : last;
  if (owner?.type !== "link_open" && owner?.type !== "image") return true;
  for (const word of list.match(ATTRIBUTE) ?? []) {
    const [, name = "", , value = ""] = /^([#.]|[\w-]+=)(["']?)(.*)\2$/s.exec(word) ?? [];
    if (name === ".") owner.attrJoin("class", value);
    else owner.attrSet(name === "#" ? "id" : name.slice(0, -1), value);
  }
  return true;
}

const FOREIGN_DIRECTIVES = [
  { pattern: /^\s*\{%-?\s*(\w+)/m, name: (word: string) => `{% ${word} %}` },
  { pattern: /^\s*\{\*\s.*\*\}\s*$/m, name: () => "{* … *}" },
  { pattern: /^\s*\{\{[<%]\s*([\w-]+)/m, name: (word: string) => `{{< ${word} >}}` },
  { pattern: /^\s*(-+8<-+|<<<)\s+["'.@]/m, name: (word: string) => word },
];

/** A line that a plugin or a template engine would have replaced, perhaps with an example. */
export function noteForeignDirectives(state: StateCore): void {
  if (!/\{[%*]|\{\{[<%]|8<-|<<</.test(state.src)) return;
  for (const { type, content, map } of state.tokens) {
    for (const { pattern, name } of type === "inline" && map ? FOREIGN_DIRECTIVES : []) {
      const match = pattern.exec(content);
      if (!match) continue;
      const line = (map?.[0] ?? 0) + content.slice(0, match.index).split("\n").length - 1;
      noteUnknownMarkup(state, line, `\`${name(match[1] ?? "")}\` is not understood, so it is shown as it is written`);
    }
  }
}
