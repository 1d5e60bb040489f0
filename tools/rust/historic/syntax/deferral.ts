/** Passes over what the library has in braces, so that a program pays only for the parts that it uses. */
import type { Span } from "../../common/span.ts";
import { createCursor } from "./lexer/cursor.ts";
import { skipBraces } from "./lexer/skip-braces.ts";
import { atFragment, createParser, type Dialect, moveTo, type Parser, peek, unexpected } from "./parser.ts";
import { endOfTree, type Token } from "./token.ts";

/** Moves past a block, with any `unsafe` before it. The result makes a parser that stands at its start. */
export function deferBraces(parser: Parser): () => Parser {
  const { cursor, tokens, index, token, edition, grammar } = parser;
  const dialect = { edition, grammar, isLibrary: true };
  const distance = token.kind === "identifier" ? 1 : 0;
  const brace = peek(parser, distance);
  if (brace.text !== "{" && !atFragment(parser, "block")) unexpected(parser, "`{`");
  if (!cursor) {
    const end = endOfTree(tokens, index + distance);
    parser.previous = (tokens[end - 1] ?? brace).span;
    moveTo(parser, end);
    return resumeAtTokens(dialect, tokens.slice(index, end), token.span);
  }
  cursor.position = brace.span.start;
  skipBraces(cursor);
  parser.previous = { file: cursor.file, start: cursor.position - 1, end: cursor.position };
  // Tokens that were read ahead lie inside the block.
  tokens.length = index;
  moveTo(parser, index);
  return resumeInFile(dialect, token.span);
}

// These two are apart from their caller so that their closures do not keep all the tokens of a file alive.

function resumeAtTokens(dialect: Dialect, tokens: Token[], span: Span): () => Parser {
  return () => createParser(dialect, tokens, span);
}

function resumeInFile(dialect: Dialect, span: Span): () => Parser {
  return () => createParser(dialect, createCursor(span.file, dialect.edition.syntax, span.start), span);
}
