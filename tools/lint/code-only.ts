/**
 * Writes the code blocks of a remark tree back as Markdown, each on the line that it came from. Reading that, and not
 * the file, means that what is tested is what the site's own parser shows, in MDX too.
 */

import type { Code, Root } from "mdast";
import { visit } from "unist-util-visit";
import { wordsOfComments } from "../book/markdown/doc-comments.ts";

export interface CodeOnly {
  text: string;
  /** By the line at which each starts in `text`, from 1. */
  nodes: Map<number, Code>;
}

/** The words of a `doc:` comment, in HTML or in MDX. */
function wordsOf(node: { type: string; value?: unknown } | undefined): string[] {
  if (node?.type === "html") return wordsOfComments(String(node.value));
  return node?.type === "mdxFlowExpression" ? wordsOfComments(`{${node.value}}`) : [];
}

function linesOf({ value, lang, meta, position }: Code, words: string[]): string[] {
  const lines = value === "" ? [] : value.split(/\r\n?|\n/);
  const isIndented = !lang && position !== undefined && position.end.line - position.start.line + 1 === lines.length;
  if (isIndented) return lines.map((line) => `    ${line}`);
  const longestRun = (value.match(/~+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const longestTicks = (value.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const info = [lang, meta, ...words].filter(Boolean).join(" ");
  // Only a tilde fence may have a backtick in its info string.
  const fence = info.includes("`") ? "~".repeat(longestRun + 1) : "`".repeat(longestTicks + 1);
  return [fence + info, ...lines, fence];
}

export function codeOnly(tree: Root): CodeOnly {
  const lines: string[] = [];
  const nodes = new Map<number, Code>();
  visit(tree, "code", (node, index = 0, parent) => {
    const start = (node.position?.start.line ?? 0) - 1;
    // A rule stands for the prose in between, since an `output` block counts only directly after its example.
    if (parent?.children[index - 1]?.type !== "code" && lines.length < start) lines.push("***");
    while (lines.length < start) lines.push("");
    nodes.set(lines.length + 1, node);
    for (const line of linesOf(node, wordsOf(parent?.children[index - 1]))) lines.push(line);
  });
  return { text: `${lines.join("\n")}\n`, nodes };
}
