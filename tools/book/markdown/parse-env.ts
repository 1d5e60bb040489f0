import type { Env } from "markdown-it";

export interface ParseOptions {
  /** Whether the book's edition is a dated one, whose Markdown closed fences loosely. */
  dated: boolean;
  /** Whether paragraphs are parsed too. Finding examples needs only blocks and headings. */
  prose: boolean;
  smartPunctuation: boolean;
}

/** What our rules take from, and leave in, markdown-it's environment. */
export interface ParseState extends ParseOptions {
  /** The first line, from 0, that is nested deeper than markdown-it reads. */
  tooDeepAt: number | null;
}

const states = new WeakMap<Env, ParseState>();

export function stateOf(env: Env): ParseState {
  const state = states.get(env) ?? { dated: false, prose: true, smartPunctuation: false, tooDeepAt: null };
  states.set(env, state);
  return state;
}

export function envFor(options: ParseOptions): Env {
  const env: Env = {};
  states.set(env, { ...options, tooDeepAt: null });
  return env;
}
