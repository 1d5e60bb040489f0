/** The ways into a block: as the body of an expression, or of a function. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { deferBraces } from "../deferral.ts";
import { atFragment, eat, expect, type Parser, parseFragment } from "../parser.ts";
import { parseInnerAttributes } from "./attributes.ts";

export function parseBlockRules(parser: Parser): ast.Block["rules"] {
  if (eat(parser, "unsafe")) return "unsafe";
  return parser.has.typestate && eat(parser, "unchecked") ? "unchecked" : "default";
}

/** `attributes` gains the inner ones, where there can be any. */
export function parseBlock(parser: Parser, attributes: ast.Attribute[] | null = null): ast.Block {
  if (atFragment(parser, "block")) return parseFragment(parser, parseBlock);
  const start = parser.token.span;
  const rules = parseBlockRules(parser);
  if (rules !== "default" && !parser.has.qualifiedBodies) {
    reject("syntax", start, "a body can be marked `unsafe` only up to 2012-07", { help: "write `{ unsafe { … } }`" });
  }
  expect(parser, "{");
  if (attributes && parser.has.attributesInFunctions) attributes.push(...parseInnerAttributes(parser));
  const block = parser.grammar.blockContents(parser, start);
  block.rules = rules;
  return block;
}

/** The body of a loop or resource. At first it was the parser that saw to its having no result. */
export function parseBlockWithoutResult(parser: Parser): ast.Block {
  const block = parseBlock(parser);
  if (block.tail && parser.has.statementsByValue) {
    reject("syntax", block.tail.span, "this block must not have a result", { help: "end it with `;`" });
  }
  return block;
}

export function parseFunctionBody(parser: Parser, attributes: ast.Attribute[]): ast.Block | ast.DeferredBlock {
  if (!parser.isLibrary) return parseBlock(parser, attributes);
  const resume = deferBraces(parser);
  return { kind: "deferred", force: () => parseBlock(resume()) };
}
