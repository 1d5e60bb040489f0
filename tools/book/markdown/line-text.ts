import type { StateBlock } from "markdown-it";

/** A line without its indentation and the markers of the quotes around it. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
}
