/** Expressions without a binary operator: the innermost ones, what follows them, and what stands before. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { blockExpression, literalExpression, pathExpression } from "../nodes.ts";
import {
  advance,
  at,
  atFragment,
  eat,
  eatSingle,
  expect,
  nested,
  noteGatedUse,
  type Parser,
  parseExpressionFragment,
  parseList,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import {
  atRecord,
  atStructFields,
  isBareVector,
  parseFields,
  parseStored,
  parseTupleOrGroup,
  parseVector,
} from "./aggregates.ts";
import { parseBlock } from "./blocks.ts";
import {
  atBar,
  atBracedClosure,
  callOf,
  parseBarClosure,
  parseBracedClosure,
  parseTrailingClosure,
} from "./closures.ts";
import { parseLabelledLoop } from "./control-flow.ts";
import { parseKeywordExpression } from "./keyword-expressions.ts";
import { parseBangCall, parsePoundCall } from "./macro-calls.ts";
import { atPath, parseAngleList, parseLifetimes, parsePath } from "./paths.ts";
import { isComplete } from "./statement-like.ts";
import {
  atLiteral,
  isPlainName,
  isReserved,
  parseLiteral,
  parseMutability,
  parseOptionalLifetime,
  parseWord,
} from "./words.ts";

function parsePrimary(parser: Parser): ast.Expression {
  const { has, token } = parser;
  if (atLiteral(parser)) {
    const literal = literalExpression(parseLiteral(parser), token.span);
    return (token.literal?.kind === "string" && parseStored(parser, literal)) || literal;
  }
  if (atPath(parser)) return (isPlainName(token) && parseKeywordExpression(parser)) || parsePathExpression(parser);
  if (at(parser, "(")) return parseTupleOrGroup(parser);
  if (at(parser, "[")) return parseVector(parser);
  if (atBracedClosure(parser)) return parseBracedClosure(parser);
  if (at(parser, "{") && atRecord(parser)) return parseFields(parser, null, token.span);
  if (at(parser, "{") || atFragment(parser, "block")) return blockExpression(parseBlock(parser));
  if (atFragment(parser, "expression")) return parseExpressionFragment(parser);
  if (!has.bracedClosures && atBar(parser)) return parseBarClosure(parser);
  if (has.poundMacros && at(parser, "#")) return parsePoundCall(parser);
  return token.kind === "lifetime" ? parseLabelledLoop(parser) : unexpected(parser, "an expression");
}

function parsePathExpression(parser: Parser): ast.Expression {
  if (!parser.isLibrary && isReserved(parser, parser.token)) unexpected(parser, "an expression");
  const path = parsePath(parser, "expression");
  if (atStructFields(parser)) return parseFields(parser, path, path.span);
  if (!parser.has.bangMacros || !at(parser, "!")) return pathExpression(path);
  const call = parseBangCall(parser, path, false);
  return { kind: "macro", call, span: call.span };
}

function parsePostfix(parser: Parser): ast.Expression {
  const { has, grammar } = parser;
  const start = parser.token.span;
  let expression = parsePrimary(parser);
  for (;;) {
    const mayCall = parser.restriction !== "noCall";
    if (!(has.fieldsOfBlocks && at(parser, ".")) && isComplete(parser, expression)) return expression;
    if (eat(parser, ".")) {
      expression = parseMember(parser, expression, start);
    } else if (mayCall && eat(parser, "(")) {
      const allowsTrailingComma = has.trailingCommaInParentheses && expression.kind !== "field";
      const list = parseList(parser, ")", grammar.expression, allowsTrailingComma);
      expression = callOf(expression, list, spanFrom(parser, start));
    } else if (eat(parser, "[")) {
      const index = grammar.expression(parser);
      expect(parser, "]");
      expression = { kind: "index", base: expression, index, span: spanFrom(parser, start) };
    } else if (mayCall && !has.statementsByValue && atBracedClosure(parser)) {
      expression = parseTrailingClosure(parser, expression);
    } else {
      return expression;
    }
  }
}

function parseMember(parser: Parser, base: ast.Expression, start: Span): ast.Expression {
  const name = parseWord(parser);
  let types: ast.TypeNode[] = [];
  if (parser.has.argumentsOnMembers && eat(parser, "::")) {
    expect(parser, "<");
    parseLifetimes(parser);
    types = parseAngleList(parser, parser.grammar.type);
  }
  return { kind: "field", base, name, types, span: spanFrom(parser, start) };
}

export function parseOperand(parser: Parser): ast.Expression {
  const { has } = parser;
  const { text, span: start } = parser.token;
  if (text === "-" || text === "!" || text === "*") {
    advance(parser);
    return { kind: "unary", operator: text, operand: nested(parser, parseOperand), span: spanFrom(parser, start) };
  }
  if (has.borrowedPointers && eatSingle(parser, "&")) return parseBorrow(parser, start);
  if (eat(parser, "@")) return parseAllocation(parser, "managed", start);
  if (eat(parser, "~")) return parseAllocation(parser, "owned", start);
  return has.boxKeyword && eat(parser, "box") ? parseBox(parser, start) : parsePostfix(parser);
}

function isString(expression: ast.Expression): boolean {
  return expression.kind === "literal" && expression.literal.kind === "string";
}

function parseBorrow(parser: Parser, start: Span): ast.Expression {
  parseOptionalLifetime(parser);
  const mutability = parseMutability(parser);
  const operand = nested(parser, parseOperand);
  const span = spanFrom(parser, start);
  if (mutability === "immutable" && isBareVector(operand)) return { ...operand, storage: "borrowed", span };
  if (operand.kind === "vector" || (parser.has.arrays && mutability === "immutable" && isString(operand))) {
    return { kind: "store", storage: "borrowed", mutability, literal: operand, span };
  }
  return { kind: "borrow", mutability, operand, span };
}

function parseAllocation(parser: Parser, sigil: "owned" | "managed", start: Span): ast.Expression {
  const { has } = parser;
  const mutability = has.bareVectors ? parseMutability(parser) : "immutable";
  const value = nested(parser, parseOperand);
  const span = spanFrom(parser, start);
  if (has.storageSuffixes && mutability === "immutable" && isBareVector(value))
    return { ...value, storage: sigil, span };
  if (has.arrays && (value.kind === "vector" || value.kind === "repeat" || isString(value))) {
    if (sigil === "managed") {
      reject("syntax", span, "managed strings and vectors exist only up to 2012-07", {
        help: "put an owned one in an `Rc`",
      });
    }
    return { kind: "store", storage: sigil, mutability, literal: value, span };
  }
  if (sigil === "managed") noteGatedUse(parser, "managed_boxes", span);
  return { kind: "allocate", sigil, mutability, place: null, value, span };
}

/** Parentheses after `box` always hold its place. */
function parseBox(parser: Parser, start: Span): ast.Expression {
  const hasPlace = at(parser, "(") && peek(parser).text !== ")";
  const isEmpty = eat(parser, "(") && eat(parser, ")");
  if (isEmpty || !hasPlace) return parseAllocation(parser, "owned", start);
  const place = parser.grammar.expression(parser);
  expect(parser, ")");
  const value = nested(parser, parseOperand);
  return { kind: "allocate", sigil: "owned", mutability: "immutable", place, value, span: spanFrom(parser, start) };
}
