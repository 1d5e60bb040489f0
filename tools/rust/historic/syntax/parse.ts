/** The parser's entrance: whole files, and the tokens that macros hand over. */

import type { SourceFile, Span } from "../../common/span.ts";
import { CompileError, reject } from "../diagnostics/errors.ts";
import type { Edition } from "../editions/edition.ts";
import type * as ast from "./ast.ts";
import { parseInnerAttributes } from "./grammar/attributes.ts";
import { parseExpression } from "./grammar/expressions.ts";
import { parseModuleItems } from "./grammar/items.ts";
import { parseBlockContents } from "./grammar/statements.ts";
import { parseType } from "./grammar/types.ts";
import { createCursor } from "./lexer/cursor.ts";
import { type Lexeme, scan } from "./lexer/scan.ts";
import { atEnd, createParser, type Grammar, type Parser, unexpected } from "./parser.ts";
import { closerOf, isCloser, type Token } from "./token.ts";

const GRAMMAR: Grammar = { expression: parseExpression, type: parseType, blockContents: parseBlockContents };

export function fileParser(file: SourceFile, edition: Edition, offset = 0): Parser {
  const dialect = { edition, grammar: GRAMMAR, isLibrary: file.isLibrary };
  return createParser(dialect, createCursor(file, edition.syntax, offset), { file, start: offset, end: offset });
}

/** Running out of tokens is blamed on `span`. */
export function tokenParser(tokens: Token[], span: Span, edition: Edition, isLibrary: boolean): Parser {
  return createParser({ edition, grammar: GRAMMAR, isLibrary }, tokens, span);
}

export function parseCrate(file: SourceFile, edition: Edition): ast.CrateNode {
  const parser = fileParser(file, edition);
  try {
    const attributes = parseInnerAttributes(parser);
    const items = parseModuleItems(parser);
    if (!atEnd(parser)) unexpected(parser, "an item");
    return { attributes, items, gatedUses: parser.gatedUses, span: { file, start: 0, end: file.text.length } };
  } catch (error) {
    // With macros came a first pass over the brackets, whose error was reported before any other.
    if (error instanceof CompileError && error.kind === "syntax" && parser.has.bangMacros) rejectUnclosed(file, parser);
    throw error;
  }
}

export function parseFileAttributes(file: SourceFile, edition: Edition): ast.Attribute[] {
  return parseInnerAttributes(fileParser(file, edition));
}

/** Does nothing if a bracket is closed by the wrong one, which the parser has found a better place for. */
function rejectUnclosed(file: SourceFile, { rules }: Parser): void {
  const open: Lexeme[] = [];
  let last: Lexeme | null = null;
  for (const lexeme of scan(file.text, rules)) {
    if (lexeme.kind === "unreadable") return;
    if (closerOf(lexeme)) open.push(lexeme);
    else if (isCloser(lexeme) && closerOf(open.pop() ?? lexeme) !== lexeme.text) return;
    if (lexeme.kind !== "comment") last = lexeme;
  }
  const opener = open.at(-1);
  if (!opener || !last) return;
  reject(
    "syntax",
    { file, start: last.start, end: last.end },
    `the program ends with a \`${opener.text}\` still open`,
    {
      notes: [{ span: { file, start: opener.start, end: opener.end }, text: "never closed" }],
    },
  );
}
