/** The parser's entrance: whole files, and the tokens that macros hand over. */
import type { SourceFile, Span } from "../diagnostics/span.ts";
import type { Edition } from "../editions/edition.ts";
import type * as ast from "./ast.ts";
import { parseInnerAttributes } from "./grammar/attributes.ts";
import { parseExpression } from "./grammar/expressions.ts";
import { parseModuleItems } from "./grammar/items.ts";
import { parseBlockContents } from "./grammar/statements.ts";
import { parseType } from "./grammar/types.ts";
import { createCursor } from "./lexer/cursor.ts";
import { atEnd, createParser, type Grammar, type Parser, unexpected } from "./parser.ts";
import type { Token } from "./token.ts";

const GRAMMAR: Grammar = { expression: parseExpression, type: parseType, blockContents: parseBlockContents };

export function fileParser(file: SourceFile, edition: Edition): Parser {
  const dialect = { edition, grammar: GRAMMAR, isLibrary: file.isLibrary };
  return createParser(dialect, createCursor(file, edition.syntax), { file, start: 0, end: 0 });
}

/** Running out of tokens is blamed on `span`. */
export function tokenParser(tokens: Token[], span: Span, edition: Edition, isLibrary: boolean): Parser {
  return createParser({ edition, grammar: GRAMMAR, isLibrary }, tokens, span);
}

export function parseCrate(file: SourceFile, edition: Edition): ast.CrateNode {
  const parser = fileParser(file, edition);
  const attributes = parseInnerAttributes(parser);
  const items = parseModuleItems(parser);
  if (!atEnd(parser)) unexpected(parser, "an item");
  return { attributes, items, gatedUses: parser.gatedUses, span: { file, start: 0, end: file.text.length } };
}
