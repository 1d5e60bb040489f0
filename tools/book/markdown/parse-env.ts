import type { Env, Token } from "markdown-it";

export interface ParseOptions {
  /** Whether the book's edition is a historic one, whose Markdown closed fences loosely. */
  isHistoric: boolean;
  /** Whether paragraphs are parsed too. Finding examples needs only blocks and headings. */
  prose: boolean;
  smartPunctuation: boolean;
  definitionLists: boolean;
  /** Whether ids and tables are as mdBook makes them. */
  mdBook: boolean;
}

/** What our rules take from, and leave in, markdown-it's environment. */
export interface ParseState extends ParseOptions {
  /** The first line, from 0, that is nested deeper than markdown-it reads. */
  tooDeepAt: number | null;
  /** The tokens of the footnotes that nothing cites, or that repeat a label. */
  unshownNotes: Token[];
}

export const PLAIN_MARKDOWN: ParseOptions = {
  isHistoric: false,
  prose: true,
  smartPunctuation: false,
  definitionLists: true,
  mdBook: false,
};

const states = new WeakMap<Env, ParseState>();

export function stateOf(env: Env): ParseState {
  const state = states.get(env) ?? { ...PLAIN_MARKDOWN, tooDeepAt: null, unshownNotes: [] };
  states.set(env, state);
  return state;
}

export function envFor(options: ParseOptions): Env {
  const env: Env = {};
  states.set(env, { ...options, tooDeepAt: null, unshownNotes: [] });
  return env;
}
