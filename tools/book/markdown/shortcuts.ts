/**
 * markdown-it looks at every character in a loop, which is slow until V8 has optimised it, and by then most books are
 * read. These give the same tokens through V8's own searches. A property test holds them to that.
 */
import type { Env, MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { lineEnds } from "./line-text.ts";

/** Where one of the inline rules that we use can start, or a link's text can end. */
const MARKUP = /[\n!&*<[\\\]_`~]/;
const PLAIN_RUN = /[^\n!&*<[\\\]_`~]*/y;

/** A URL with nothing to encode: a path, perhaps after an ordinary host. */
const NORMAL_URL = /^(?:https?:\/\/[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,2}\/|(?!\/\/))[\w./#-]*$/;

const TAB_STOP = 4;

export function shortcuts(markdown: MarkdownIt): void {
  markdown.inline.ruler.at("text", readPlainRun);

  const normalizeLink = markdown.normalizeLink.bind(markdown);
  markdown.normalizeLink = (url) => (NORMAL_URL.test(url) ? url : normalizeLink(url));

  const { block } = markdown;
  block.parse = (text: string, md: MarkdownIt, env: Env, tokens: Token[]): void => {
    const state = new block.State("", md, env, tokens);
    markLines(state, text);
    block.tokenize(state, 0, state.lineMax);
  };
}

function readPlainRun(state: StateInline, silent: boolean): boolean {
  PLAIN_RUN.lastIndex = state.pos;
  PLAIN_RUN.test(state.src);
  const end = Math.min(PLAIN_RUN.lastIndex, state.posMax);
  if (end === state.pos) return false;
  if (!silent) state.pending += state.src.slice(state.pos, end);
  state.pos = end;
  return true;
}

/** Fills the state's tables of lines, which end with an empty line that is not counted. */
function markLines(state: StateBlock, text: string): void {
  const ends = lineEnds(text);
  // A last line of blanks alone is no line.
  if (/^[ \t]*$/.test(text.slice((ends.at(-2) ?? -1) + 1))) ends.pop();
  state.src = text;
  state.lineMax = ends.length;
  ends.push(text.length);
  state.eMarks = ends;
  state.bMarks = ends.slice();
  state.tShift = ends.slice().fill(0);
  state.sCount = state.tShift.slice();
  state.bsCount = state.tShift.slice();
  for (let line = 0, start = 0; line < state.lineMax; line++) {
    let first = start;
    let columns = 0;
    for (; text[first] === " " || text[first] === "\t"; first++) {
      columns += text[first] === " " ? 1 : TAB_STOP - (columns % TAB_STOP);
    }
    state.bMarks[line] = start;
    state.tShift[line] = first - start;
    state.sCount[line] = columns;
    start = (ends[line] ?? 0) + 1;
  }
}

/** The children of an `inline` token. Most headings and table cells are plain text, which needs no parser. */
export function parseInline({ md, env, Token }: StateCore, text: string): Token[] {
  if (text !== "" && !MARKUP.test(text)) {
    const token = new Token("text", "", 0);
    token.content = text;
    return [token];
  }
  const children: Token[] = [];
  md.inline.parse(text, md, env, children);
  // An array that has grown keeps room for sixteen more, and its copy does not.
  return children.slice();
}
