import type { Nodes } from "mdast";
import { SKIP, visit } from "unist-util-visit";
import { type Document, rangeOf } from "./document.ts";
import { type Complaint, error, type Finding, warning } from "./finding.ts";

const HOLDS_TEXT = new Set(["paragraph", "heading", "tableCell", "emphasis", "strong", "delete"]);

/** After a word or a bracket only a footnote counts: anything else there is an index, as in `grid[x][y]`. */
const BRACKETS = /(?:(?<![\p{L}\p{N}\])])|(?=\[\^))\[([^[\]]{1,999})\](?:\[([^[\]]{0,999})\])?/dgu;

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

function complaintAbout(label: string, isFull: boolean): Complaint | null {
  const message = `the reference \`[${label}]\` is not defined; add a line \`[${label}]: …\``;
  if (isFull || /^\^\S+$/.test(label)) return error("reference", message);
  // Brackets are also plain punctuation, as in `[1]`, `[x]`, `[…]` and `[!NOTE]`.
  const looksLikeName = /^[\p{L}`].*\p{L}/su.test(label);
  return looksLikeName ? warning("reference", `${message}, or write \`\\[\` if this is no link`) : null;
}

/** Markdown shows a reference without a definition as plain text, so that is where they are found. */
export function undefinedReferences({ tree, text, placeAt }: Document): Finding[] {
  const findings: Finding[] = [];
  visit(tree, (node) => {
    if (!HOLDS_TEXT.has(node.type)) return undefined;
    const [start] = rangeOf(node);
    for (const match of unresolvedText(text, node).matchAll(BRACKETS)) {
      const [from, to] = match.indices?.[match[2] ? 2 : 1] ?? [0, 0];
      const complaint = complaintAbout(
        text.slice(start + from, start + to).replace(/\s+/g, " "),
        match[2] !== undefined,
      );
      if (complaint) findings.push({ ...complaint, place: placeAt(start + match.index) });
    }
    return SKIP;
  });
  return findings;
}
