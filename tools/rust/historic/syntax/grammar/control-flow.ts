/** Branches, loops, and the keywords that leave them. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { blockExpression } from "../nodes.ts";
import { advance, at, eat, expect, type Parser, spanFrom, unexpected } from "../parser.ts";
import { parseOuterAttributes } from "./attributes.ts";
import { parseBlock, parseBlockWithoutResult } from "./blocks.ts";
import { parsePattern } from "./patterns.ts";
import { parseOptionalLifetime } from "./words.ts";

export function parseIf(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const isCheck = parser.has.typestate && eat(parser, "check");
  const tested = parser.grammar.expression(parser);
  const condition: ast.Expression = isCheck
    ? { kind: "check", mode: "test", predicate: tested, span: tested.span }
    : tested;
  const consequent = parseBlock(parser);
  let alternative: ast.Expression | null = null;
  if (eat(parser, "else")) {
    alternative = at(parser, "if") ? parseIf(parser) : blockExpression(parseBlock(parser));
  } else if (consequent.tail && parser.has.statementsByValue) {
    reject("syntax", consequent.tail.span, "an `if` without `else` cannot produce a result", {
      help: "end it with `;`",
    });
  }
  return { kind: "if", condition, consequent, alternative, span: spanFrom(parser, start) };
}

export function parseMatch(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const isChecked = parser.has.checkedMatches && eat(parser, "check");
  const scrutinee = parser.grammar.expression(parser);
  expect(parser, "{");
  const arms: ast.Arm[] = [];
  while (!eat(parser, "}")) arms.push(parseArm(parser));
  return { kind: "match", scrutinee, arms, isChecked, span: spanFrom(parser, start) };
}

function parseArm(parser: Parser): ast.Arm {
  const { has } = parser;
  const attributes = has.expressionArms || parser.isLibrary ? parseOuterAttributes(parser) : [];
  const patterns = [parsePattern(parser)];
  while (eat(parser, "|")) patterns.push(parsePattern(parser));
  const guard = eat(parser, parser.rules.keywords.guard) ? parser.grammar.expression(parser) : null;
  if (!has.expressionArms) {
    if (has.checkedMatches && eat(parser, "=>") && !["{", "unsafe", "unchecked"].includes(parser.token.text)) {
      reject("syntax", parser.token.span, "an arm's body needs braces up to 2012-07");
    }
    return { attributes, patterns, guard, body: blockExpression(parseBlock(parser)) };
  }
  if (!eat(parser, "=>")) unexpected(parser, "`=>`");
  const body = parser.grammar.expression(parser, "statement");
  const isPlainBlock = body.kind === "block" && body.block.rules === "default";
  if (!eat(parser, ",") && !isPlainBlock && !at(parser, "}") && !parser.isLibrary) unexpected(parser, "`,` or `}`");
  return { attributes, patterns, guard, body };
}

export function parseWhile(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const condition = parser.grammar.expression(parser);
  return { kind: "while", condition, body: parseBlockWithoutResult(parser), span: spanFrom(parser, start) };
}

export function parseDoWhile(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const body = parseBlockWithoutResult(parser);
  expect(parser, "while");
  return { kind: "doWhile", body, condition: parser.grammar.expression(parser), span: spanFrom(parser, start) };
}

export function parseLoop(parser: Parser, label: ast.Name | null): ast.Expression {
  const start = advance(parser).span;
  if (at(parser, ";") || at(parser, "}") || at(parser, ",")) {
    reject("syntax", start, "`loop` needs a body", {
      help: `\`${parser.rules.keywords.continue}\` skips to the next round`,
    });
  }
  return { kind: "loop", label, body: parseBlock(parser), span: spanFrom(parser, start) };
}

export function parseFor(parser: Parser, label: ast.Name | null): ast.Expression {
  const start = advance(parser).span;
  const pattern = parsePattern(parser);
  const type = parser.has.vectorLoops && eat(parser, ":") ? parser.grammar.type(parser) : null;
  expect(parser, "in");
  const sequence = parser.grammar.expression(parser);
  const body = parseBlockWithoutResult(parser);
  return { kind: "for", label, pattern, type, sequence, body, span: spanFrom(parser, start) };
}

export function parseLabelledLoop(parser: Parser): ast.Expression {
  const label = parseOptionalLifetime(parser) ?? unexpected(parser, "an expression");
  expect(parser, ":");
  if (at(parser, "for")) return parseFor(parser, label);
  return at(parser, "loop") ? parseLoop(parser, label) : unexpected(parser, "`for` or `loop` after a label");
}

export function parseJump(parser: Parser, kind: "break" | "continue"): ast.Expression {
  const start = advance(parser).span;
  return { kind, label: parseOptionalLifetime(parser), span: spanFrom(parser, start) };
}

const OPERAND_STARTS = new Set("( [ { _ ~ # @ ! - * & | || ::".split(" "));

/** What follows `ret` or `fail`, if anything does. */
export function parseOptionalOperand(parser: Parser): ast.Expression | null {
  const { kind, text } = parser.token;
  const isPresent = kind === "identifier" || kind === "literal" || kind === "fragment" || OPERAND_STARTS.has(text);
  return isPresent ? parser.grammar.expression(parser) : null;
}

export function parseReturn(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  return { kind: "return", value: parseOptionalOperand(parser), isTailCall: false, span: spanFrom(parser, start) };
}

export function parseTailCall(parser: Parser): ast.Expression {
  const start = advance(parser).span;
  const value = parser.grammar.expression(parser);
  if (value.kind !== "call" && value.kind !== "methodCall")
    reject("syntax", value.span, "`be` must be followed by a call");
  return { kind: "return", value, isTailCall: true, span: spanFrom(parser, start) };
}
