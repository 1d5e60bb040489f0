import type { Token } from "markdown-it";
import type { CodeBlock, PageSource, Place, Warning } from "../book.ts";
import { placeIn } from "../includes/expand-includes.ts";
import { wordsAbove } from "./doc-comments.ts";
import { lineEnds } from "./line-text.ts";

const STARTS_A_SECTION = new Set(["heading_open", "footnote_open", "footnote_reference_open"]);

export function isCode({ type }: Token): boolean {
  return type === "fence" || type === "code_block";
}

/** Every code block among the tokens, each line with its place in the author's files. */
export function findCodeBlocks(tokens: Token[], source: PageSource, file: string): Map<Token, CodeBlock> {
  const brokenLines = new Set(source.brokenLines);
  const ends = tokens.some(isCode) ? lineEnds(source.text) : [];
  const lengthOf = (line: number): number => (ends[line] ?? 0) - (line === 0 ? 0 : (ends[line - 1] ?? 0) + 1);
  // markdown-it only ever takes a prefix off a line, so what is left ends where the source line does.
  const placeOfSuffix = (line: number, suffix: string): Place =>
    placeIn(source, file, line, lengthOf(line) - suffix.length + 1);

  const blockOf = (token: Token, section: number, words: string[]): CodeBlock => {
    const start = token.map?.[0] ?? 0;
    const isFenced = token.type === "fence";
    const first = isFenced ? start + 1 : start;
    const texts = token.content === "" ? [] : token.content.split("\n");
    if (token.content.endsWith("\n")) texts.pop();
    const lines = texts.map((text, index) => ({ text, place: placeOfSuffix(first + index, text) }));
    const place = placeOfSuffix(start, isFenced ? token.markup + token.info : (texts[0] ?? ""));
    return {
      token,
      place: { ...place, column: Math.max(1, place.column) },
      info: [token.info, ...words].join(" ").trim(),
      lines,
      section,
      isIncomplete: brokenLines.size > 0 && lines.some((_, index) => brokenLines.has(first + index)),
    };
  };
  const blocks = new Map<Token, CodeBlock>();
  let section = 0;
  for (const [index, token] of tokens.entries()) {
    if (STARTS_A_SECTION.has(token.type)) section++;
    else if (isCode(token)) blocks.set(token, blockOf(token, section, wordsAbove(tokens, index)));
  }
  return blocks;
}

export function isClosedFence({ token, lines }: CodeBlock): boolean {
  const [start, end] = token.map ?? [0, 0];
  return token.type === "fence" && end - start === lines.length + 2;
}

/** A fence that is not closed where its author meant swallows the examples after it. */
export function unclosedFenceWarning(block: CodeBlock): Warning | null {
  const { token, place, lines } = block;
  if (token.type !== "fence") return null;
  const advice = `close it with ${token.markup}`;
  if (!isClosedFence(block)) return { place, message: `this fence is never closed; ${advice}` };
  if (!token.content.includes(token.markup.slice(0, 3))) return null;
  const fences = lines.flatMap((line) => {
    const [, run, rest = ""] = /^ {0,3}(`{3,}|~{3,})(.*)/.exec(line.text) ?? [];
    return run !== undefined && run[0] === token.markup[0] ? [{ run, rest: rest.trim(), place: line.place }] : [];
  });
  // A longer fence around a whole shorter block is how one quotes Markdown. There, inner fences pair up.
  const opensAnother = fences.find(({ run, rest }) => run.length >= token.markup.length && rest !== "");
  // A short fence alone swallows nothing, and is just what a longer one is there to hold.
  const swallowsPair = fences.length > 1 && fences.length % 2 === 1;
  const closesTooShort = swallowsPair && fences[0]?.rest === "" ? fences[0] : undefined;
  const suspect = opensAnother ?? closesTooShort;
  if (!suspect) return null;
  return {
    place,
    message: `this fence looks unclosed: it runs on past the one on line ${suspect.place.line}; ${advice}`,
  };
}
