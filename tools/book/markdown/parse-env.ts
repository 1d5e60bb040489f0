import type { Env, Token } from "markdown-it";
import type { MathDelimiters } from "../settings/math.ts";
import type { Generator } from "../settings/settings.ts";

export interface ParseOptions {
  /** Whether the book's edition is a historic one, whose Markdown closed fences loosely. */
  isHistoric: boolean;
  /** Whether paragraphs are parsed too. Finding examples needs only blocks and headings. */
  prose: boolean;
  smartPunctuation: boolean;
  definitionLists: boolean;
  /** Whether ids and tables are as mdBook makes them. */
  mdBook: boolean;
  generator: Generator | null;
  math: MathDelimiters[];
}

/** What our rules take from, and leave in, markdown-it's environment. */
export interface ParseState extends ParseOptions {
  /** The first line, from 0, that is nested deeper than markdown-it reads. */
  tooDeepAt: number | null;
  /** The tokens of the footnotes that nothing cites, or that repeat a label. */
  unshownNotes: Token[];
  mdx: boolean;
  /** The first line, from 0, of the paragraph whose text is being parsed. */
  inlineLine: number;
  unknownMarkup: { line: number; message: string }[];
}

export const PLAIN_MARKDOWN: ParseOptions = {
  isHistoric: false,
  prose: true,
  smartPunctuation: false,
  definitionLists: true,
  mdBook: false,
  generator: null,
  math: [],
};

const states = new WeakMap<Env, ParseState>();

function start(env: Env, options: ParseOptions, mdx: boolean): ParseState {
  const state = { ...options, mdx, tooDeepAt: null, unshownNotes: [], inlineLine: 0, unknownMarkup: [] };
  states.set(env, state);
  return state;
}

export function stateOf(env: Env): ParseState {
  return states.get(env) ?? start(env, PLAIN_MARKDOWN, false);
}

export function envFor(options: ParseOptions, mdx = false): Env {
  const env: Env = {};
  start(env, options, mdx);
  return env;
}
