/** remark leaves a reference as plain text when it has not seen the definition. This finds those. */
import type { Nodes } from "mdast";

export interface Reference {
  label: string;
  kind: "link" | "image";
  /** False for a lone `[label]`, since brackets are also plain punctuation. */
  isCertain: boolean;
}

const HOLDS_TEXT = new Set(["paragraph", "heading", "tableCell", "emphasis", "strong", "delete"]);

/** After a word or a bracket only a footnote counts: anything else there is an index, as in `grid[x][y]`. */
const BRACKETS = /(?:(?<![\p{L}\p{N}\])])|(?=\[\^))\[([^[\]]{1,999})\](?:\[(?!\^)([^[\]]{0,999})\])?/dgu;

export function rangeOf(node: Nodes): [start: number, end: number] {
  return [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
}

/** The source of a paragraph, with code, HTML, escapes and the links that did resolve painted over. */
function unresolvedText(text: string, node: Nodes): string {
  const [start, end] = rangeOf(node);
  if (node.type === "text") return text.slice(start, end).replace(/\\./g, "··");
  if (!HOLDS_TEXT.has(node.type) || !("children" in node)) return "·".repeat(end - start);
  let painted = "";
  for (const child of node.children) {
    painted = painted.padEnd(rangeOf(child)[0] - start) + unresolvedText(text, child);
  }
  return painted.padEnd(end - start);
}

/** Finds the bracketed references in a block, each with its offset in `text`, which `block` was parsed from. */
export function* bracketsIn(text: string, block: Nodes): Generator<[number, Reference]> {
  const [start] = rangeOf(block);
  for (const match of unresolvedText(text, block).matchAll(BRACKETS)) {
    const [from, to] = match.indices?.[match[2] ? 2 : 1] ?? [0, 0];
    const label = text.slice(start + from, start + to).replace(/\s*\n[\s>]*|\s+/g, " ");
    const kind = text[start + match.index - 1] === "!" ? "image" : "link";
    yield [start + match.index, { label, kind, isCertain: match[2] !== undefined || /^\^\S+$/.test(label) }];
  }
}
