/**
 * The parser for stable Rust. `lexer.ts` cuts the text, `token-trees.ts` groups it, and the rules descend through the
 * groups with the cursor of `cursor.ts` to build the tree of `ast.ts`. Macros expand to token trees, which come back
 * here. The first error ends a parse.
 */
import type { SourceFile, Span } from "../../common/span.ts";
import type { Attribute, Item } from "./ast.ts";
import { isEnabled, parseInnerAttributes } from "./attributes.ts";
import { type Dialect, type Grammar, type Parser, parserWithin } from "./cursor.ts";
import { parseCondition, parseExpression, parseStatementExpression } from "./expressions.ts";
import { parseBounds } from "./generics.ts";
import { parseItems } from "./items.ts";
import { parseSinglePattern } from "./patterns.ts";
import { expectSemicolon, parseBlock } from "./statements.ts";
import { tokenize } from "./token-trees.ts";
import { createToken, syntaxError, type Token } from "./tokens.ts";
import { parseType, parseTypeWithoutPlus } from "./types.ts";

const GRAMMAR: Grammar = {
  type: parseType,
  typeWithoutPlus: parseTypeWithoutPlus,
  bounds: parseBounds,
  pattern: parseSinglePattern,
  expression: parseExpression,
  condition: parseCondition,
  statementExpression: parseStatementExpression,
  block: parseBlock,
  semicolon: expectSemicolon,
};

/** `span` is blamed if there are no trees. */
export function createParser(trees: readonly Token[], span: Span, dialect: Dialect): Parser {
  return parserWithin({ depth: 0, dialect, grammar: GRAMMAR }, createToken("fragment", "", span, trees));
}

export function parseFile(file: SourceFile, dialect: Dialect): { attributes: Attribute[]; items: Item[] } {
  const p = createParser(tokenize(file, dialect.edition), { file, start: 0, end: 0 }, dialect);
  const attributes = parseInnerAttributes(p);
  const feature = attributes.find((attribute) => attribute.name === "feature" && attribute.list?.length);
  if (feature) syntaxError("`#![feature]` may not be used on the stable release channel", feature.span, "E0554");
  const items = parseItems(p, "module");
  return { attributes, items: isEnabled(p, attributes) ? items : [] };
}
