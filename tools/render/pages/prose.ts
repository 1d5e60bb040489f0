/** A page's tokens as HTML. The tokens are shared with the tester, so nothing here changes them. */

import markdownIt, { type MarkdownIt, type Token } from "markdown-it";
import { escapeHtml } from "../../book/escape-html.ts";
import { createMarkdown } from "../../book/markdown/create-markdown.ts";
import { aliasesOf } from "../../book/markdown/headings.ts";
import { inlineText } from "../plain-text.ts";
import { filledIn, isWordName, type WordName, type Words } from "../words.ts";

/** Gives the HTML of a code block or a formula. */
type RenderBlock = (token: Token) => string;

const ALERT_MARKER = /^\[!(note|tip|important|warning|caution)\]$/i;
const TASK_MARKER = /^\[([ xX])\] /;

/** The kind of alert that the quote at `index` is, as on GitHub: the marker stands alone on its first line. */
function alertAt(tokens: Token[], index: number): string | null {
  if (tokens[index]?.type !== "blockquote_open" || tokens[index + 1]?.type !== "paragraph_open") return null;
  const [marker, next] = tokens[index + 2]?.children ?? [];
  if (marker?.type !== "text" || (next && !next.type.endsWith("break"))) return null;
  return ALERT_MARKER.exec(marker.content)?.[1]?.toLowerCase() ?? null;
}

function isBoxWord(kind: string): kind is WordName {
  return ["note", "tip", "important", "warning", "caution", "info", "danger", "details"].includes(kind);
}

function withFormulas(token: Token, renderBlock: RenderBlock): Token {
  if (!token.children?.some(({ type }) => type === "math")) return token;
  return changed(token, {
    children: token.children.map((child) => (child.type === "math" ? rawHtml(child, renderBlock(child)) : child)),
  });
}

/** The mark between the brackets, if the list item at `index` is a task. */
function taskAt(tokens: Token[], index: number): string | null {
  if (tokens[index]?.type !== "list_item_open" || tokens[index + 1]?.type !== "paragraph_open") return null;
  const inline = tokens[index + 2];
  return inline?.children?.[0]?.type === "text" ? (TASK_MARKER.exec(inline.content)?.[1] ?? null) : null;
}

function changed(token: Token, changes: Partial<Token>): Token {
  return Object.assign(new markdownIt.Token(token.type, token.tag, token.nesting), token, changes);
}

function rawHtml(near: Token, content: string): Token {
  const token = new markdownIt.Token("html_inline", near.tag, near.nesting);
  token.content = content;
  return token;
}

function withCheckbox(inline: Token, mark: string, words: Words): Token {
  const [first, ...rest] = inline.children ?? [];
  if (!first) return inline;
  const isDone = mark !== " ";
  const box = `<input type="checkbox" disabled${isDone ? " checked" : ""} aria-label="${escapeHtml(isDone ? words.taskDone : words.taskOpen)}">`;
  const text = changed(first, { content: first.content.replace(TASK_MARKER, "") });
  return changed(inline, { children: [rawHtml(inline, box), text, ...rest] });
}

function headingEnd(opening: Token, inline: Token, words: Words): string {
  const id = String(opening.attrGet("id"));
  const label = escapeHtml(filledIn(words.linkTo, { title: inlineText(inline) }));
  const anchor = `<a class="heading-anchor" href="#${escapeHtml(encodeURIComponent(id))}" aria-label="${label}"></a>`;
  return `${anchor}</${opening.tag}>\n`;
}

/** The heading's text, after an empty anchor for each other id that links may know it by. */
function withAliases(opening: Token, inline: Token): Token {
  const anchors = aliasesOf(opening).map((id) => rawHtml(inline, `<span id="${escapeHtml(id)}"></span>`));
  return anchors.length === 0 ? inline : changed(inline, { children: [...anchors, ...(inline.children ?? [])] });
}

/** What stands in for the token at `index` when the page is rendered. */
function decorate(token: Token, index: number, tokens: Token[], renderBlock: RenderBlock, words: Words): Token {
  switch (token.type) {
    case "fence":
    case "code_block":
    case "math":
      return rawHtml(token, renderBlock(token));
    case "box_title_close": {
      const kind = tokens[index - 2]?.info ?? "";
      const title = isBoxWord(kind) ? words[kind] : kind.charAt(0).toUpperCase() + kind.slice(1);
      return rawHtml(token, `${escapeHtml(title)}</${token.tag}>\n`);
    }
    case "heading_close":
      return rawHtml(token, headingEnd(tokens[index - 2] ?? token, tokens[index - 1] ?? token, words));
    case "table_open":
      return rawHtml(token, '<div class="table-wrapper" tabindex="0"><table>\n');
    case "table_close":
      return rawHtml(token, "</table></div>\n");
    case "list_item_open":
      return taskAt(tokens, index) ? changed(token, { attrs: [["class", "task-item"]] }) : token;
    case "blockquote_open": {
      const kind = alertAt(tokens, index);
      if (!kind) return token;
      const title = escapeHtml(isWordName(kind) ? words[kind] : kind);
      return rawHtml(token, `<blockquote class="alert alert-${kind}">\n<p class="alert-title">${title}</p>\n`);
    }
    case "inline": {
      const opening = tokens[index - 1];
      if (opening?.type === "heading_open") return withAliases(opening, token);
      if (alertAt(tokens, index - 2)) return changed(token, { children: token.children?.slice(2) });
      const mark = taskAt(tokens, index - 2);
      return mark ? withCheckbox(token, mark, words) : token;
    }
    default:
      return token;
  }
}

let markdown: MarkdownIt | null = null;

/** markdown-it looks past these to decide on a line break. */
function isTiedToNext({ nesting, hidden }: Token): boolean {
  return nesting === 1 || hidden;
}

/** A piece for each outermost block. Most hold no link and no anchor, so the print page need not read them again. */
export function* renderProse(tokens: Token[], renderBlock: RenderBlock, words: Words): Generator<string> {
  markdown ??= createMarkdown();
  let piece: Token[] = [];
  let index = 0;
  for (const token of tokens) {
    piece.push(withFormulas(decorate(token, index++, tokens, renderBlock, words), renderBlock));
    if (index < tokens.length && (token.level > 0 || isTiedToNext(token))) continue;
    yield markdown.renderer.render(piece, markdown.options, {});
    piece = [];
  }
}
