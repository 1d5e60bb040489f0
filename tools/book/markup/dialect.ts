/**
 * The markup that other site generators add to Markdown. Each file of this folder reads one kind as a markdown-it rule,
 * so that the examples inside it are ordinary tokens with their true lines. This one says which kinds a page has.
 */
import type { StateBlock, StateCore, StateInline } from "markdown-it";
import { stateOf } from "../markdown/parse-env.ts";

type AnyState = StateBlock | StateCore | StateInline;

/** To rustdoc and to the tutorials of the historic editions, what is indented below such a marker is a block of Rust. */
export function hasBoxes({ env }: AnyState): boolean {
  const { mdBook, isHistoric } = stateOf(env);
  return !mdBook && !isHistoric;
}

/** Whether a tag with a capital letter is a component of React or Vue. */
export function hasComponents({ env }: AnyState): boolean {
  const { mdx, generator } = stateOf(env);
  return mdx || generator === "vitepress";
}

/** `line` counts from 0. Of the notes with one `message`, a book's author hears only the first. */
export function noteUnknownMarkup({ env }: AnyState, line: number, message: string): void {
  stateOf(env).unknownMarkup.push({ line, message });
}

/** How far a line is indented within its container. */
export function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** Reads blocks from `start` on, until `end` or a line that is indented less than `indent`. */
export function readNested(state: StateBlock, start: number, end: number, indent = state.blkIndent): void {
  const { blkIndent, lineMax, listIndent } = state;
  Object.assign(state, { blkIndent: indent, lineMax: end, listIndent: -1, line: start });
  state.md.block.tokenize(state, start, end);
  Object.assign(state, { blkIndent, lineMax, listIndent });
}

/** For a rule whose first line ends the paragraph, quote or list above it. */
export const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };

/** Marks lines that are markup and show nothing, so that `doc check` does not read them as prose. */
export function skipLines(state: StateBlock, start: number, end: number): void {
  const token = state.push("unshown", "", 0);
  token.map = [start, end];
  token.hidden = true;
  state.line = end;
}
