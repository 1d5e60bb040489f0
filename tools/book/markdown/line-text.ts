import type { StateBlock } from "markdown-it";

/** A line without its indentation and the markers of the quotes around it. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}

/** The offset of every line break, and then the text's length. */
export function lineEnds(text: string): number[] {
  const ends: number[] = [];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) ends.push(end);
  ends.push(text.length);
  return ends;
}
