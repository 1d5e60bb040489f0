/** `<!-- doc: ignore -->` annotates the block below it, on pages whose own generator would stumble over the word. */
import type { Token } from "markdown-it";

const COMMENT = /<!--(.*?)-->|\{\/\*(.*?)\*\/\}/gs;
const COMMENTS_AT_END = /(?:(?:<!--(?:(?!-->).)*-->|\{\/\*(?:(?!\*\/\}).)*\*\/\})\s*)+$/s;

/** The words of the `doc:` comments with which some HTML ends. Other comments may stand among them. */
export function wordsOfComments(html: string): string[] {
  if (!html.includes("doc:")) return [];
  const comments = [...(COMMENTS_AT_END.exec(html)?.[0] ?? "").matchAll(COMMENT)];
  return comments.flatMap(([, inHtml, inMdx]) => /^\s*doc:(.*)$/s.exec(inHtml ?? inMdx ?? "")?.[1]?.trim() ?? []);
}

function mayBeComment(token: Token | undefined): boolean {
  return token?.type === "html_block" || token?.type === "unshown";
}

/** In a code group, the tokens that open a tab come between a comment and its fence. */
function isBetweenTabs(tokens: Token[], index: number): boolean {
  return (
    (Boolean(tokens[index]?.type.startsWith("tab")) && !tokens[index]?.type.startsWith("table")) ||
    tokens[index - 1]?.type === "tab_label_open"
  );
}

/** The comments directly above the token at `index`. */
export function commentsAbove(tokens: Token[], index: number): Token[] {
  let end = index;
  while (tokens[index]?.meta?.isLabelled && isBetweenTabs(tokens, end - 1)) end--;
  let start = end;
  while (mayBeComment(tokens[start - 1])) start--;
  return tokens.slice(start, end);
}

export function wordsAbove(tokens: Token[], index: number): string[] {
  const comments = commentsAbove(tokens, index);
  return comments.length === 0 ? [] : wordsOfComments(comments.map(({ content }) => content).join(""));
}

/** The lines, from 0, of the `doc:` comments that have no block below them. */
export function strayComments(tokens: Token[], isCode: (token: Token) => boolean): number[] {
  const comments = tokens.filter((token) => mayBeComment(token) && /(?:<!--|\{\/\*)\s*doc:/.test(token.content));
  if (comments.length === 0) return [];
  const isAnnotated = (token: Token, index: number): boolean => isCode(token) && wordsAbove(tokens, index).length > 0;
  const used = new Set(
    tokens.flatMap((token, index) => (isAnnotated(token, index) ? commentsAbove(tokens, index) : [])),
  );
  return comments.filter((token) => !used.has(token)).map(({ map }) => map?.[0] ?? 0);
}
