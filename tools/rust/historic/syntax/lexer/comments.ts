import type { Token } from "../token.ts";
import { type Cursor, rejectText, take } from "./cursor.ts";

export type CommentKind = "plain" | Extract<Token["kind"], "outerDoc" | "innerDoc">;

const REST_OF_LINE = /[^\n]*/y;
const COMMENT_BRACKET = /\/\*|\*\//g;

/** Moves past the comment at the cursor, if there is one. */
export function skipComment(cursor: Cursor): CommentKind | null {
  const { text, position } = cursor;
  if (position === 0 && cursor.rules.has.docComments && /^#!(?!\[)/.test(text)) {
    take(cursor, REST_OF_LINE);
    return "plain";
  }
  const style = text[position + 1];
  if (text[position] !== "/" || (style !== "/" && style !== "*")) return null;
  const kind = kindOf(cursor, style);
  if (style === "/") take(cursor, REST_OF_LINE);
  else skipBlockComment(cursor, kind === "plain" || cursor.rules.has.regularDocComments);
  return kind;
}

function kindOf({ text, position, rules, file }: Cursor, style: string): CommentKind {
  if (!rules.has.docComments || file.isLibrary) return "plain";
  if (text[position + 2] === "!") return "innerDoc";
  const isDecoration = rules.has.regularDocComments && text[position + 3] === style;
  return text[position + 2] === style && !isDecoration ? "outerDoc" : "plain";
}

function skipBlockComment(cursor: Cursor, nests: boolean): void {
  const start = cursor.position;
  COMMENT_BRACKET.lastIndex = start + 2;
  for (let depth = 1; depth > 0; ) {
    const bracket = COMMENT_BRACKET.exec(cursor.text);
    if (!bracket) rejectText(cursor, start, "this comment is never closed", "comments nest: each `/*` needs a `*/`");
    if (bracket[0] === "*/") depth -= 1;
    else if (nests) depth += 1;
  }
  cursor.position = COMMENT_BRACKET.lastIndex;
}
