import { CompileError, UnsupportedError } from "../../diagnostics/errors.ts";
import type { SyntaxRules } from "../../editions/syntax.ts";
import type { Token } from "../token.ts";
import { skipComment } from "./comments.ts";
import { type Cursor, createCursor } from "./cursor.ts";
import { nextToken, skipWhitespace } from "./lexer.ts";

export interface Lexeme {
  kind: Token["kind"] | "comment" | "unreadable";
  text: string;
  start: number;
  end: number;
}

/** The tokens and comments of a text that may well be wrong. */
export function scan(text: string, rules: SyntaxRules): Lexeme[] {
  const cursor = createCursor({ name: "", text, isLibrary: false }, rules);
  const lexemes: Lexeme[] = [];
  for (skipWhitespace(cursor); cursor.position < text.length; skipWhitespace(cursor)) {
    const start = cursor.position;
    const kind = readKind(cursor);
    lexemes.push({ kind, text: text.slice(start, cursor.position), start, end: cursor.position });
  }
  return lexemes;
}

function readKind(cursor: Cursor): Lexeme["kind"] {
  const start = cursor.position;
  try {
    return skipComment(cursor) ? "comment" : nextToken(cursor).kind;
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof UnsupportedError)) throw error;
    const isOpenComment = cursor.text.startsWith("/*", start);
    cursor.position = isOpenComment ? cursor.text.length : Math.max(cursor.position, start + 1);
    return "unreadable";
  }
}
