/** Fences that Markdown does not take for fences, so that their examples are neither tested nor shown as code. */
import type { Token } from "markdown-it";

export interface UnseenFence {
  /** From 0, in the page's source. */
  line: number;
  message: string;
}

const TAGGED_FENCE = /^[ \t]*(?:`{3,}|~{3,})[ \t]*[\w{][^`~]*$/;
const VERBATIM_START = /^\s*<(!--|(?:pre|script|style|textarea)\b)/i;

function isTextWithFence({ type, content }: Token): boolean {
  return (type === "inline" || type === "html_block") && (content.includes("```") || content.includes("~~~"));
}

export function unseenFences(tokens: Token[]): UnseenFence[] {
  return tokens.filter(isTextWithFence).flatMap(({ type, content, map }) => {
    if (!map) return [];
    if (type === "html_block") return inUnclosedHtml(content, map[0]);
    // A paragraph's first line would have opened a fence; a later one is part of it only if it is indented.
    const index = content.split("\n").findIndex((text, number) => number > 0 && TAGGED_FENCE.test(text));
    const message = "this fence is indented too far, so it is part of the paragraph above and is not tested";
    return index < 0 ? [] : [{ line: map[0] + index, message }];
  });
}

function inUnclosedHtml(html: string, line: number): UnseenFence[] {
  const name = VERBATIM_START.exec(html)?.[1]?.toLowerCase();
  if (name === undefined) return [];
  const end = name === "!--" ? "-->" : `</${name}>`;
  if (html.toLowerCase().includes(end)) return [];
  return [{ line, message: `this HTML is never closed, so it swallows the examples below it; close it with ${end}` }];
}
