/** Parses blocks and statements. */
import { joinSpans } from "../../common/span.ts";
import type { Attribute, Block, Expression, LetStatement, Statement } from "./ast.ts";
import { isEnabled, parseInnerAttributes, parseOuterAttributes, reportDangling } from "./attributes.ts";
import { isBlockLike } from "./control-flow.ts";
import {
  advance,
  at,
  atEnd,
  eat,
  expected,
  inGroup,
  isOnNewLine,
  type Parser,
  peek,
  requireNightly,
  spanFrom,
} from "./cursor.ts";
import { continueExpression, parseExpression, parseStatementExpression } from "./expressions.ts";
import { parseItem } from "./items.ts";
import { startsExpression } from "./operands.ts";
import { isSegmentName, parseMacroCall, parsePath } from "./paths.ts";
import { parseSinglePattern } from "./patterns.ts";
import { describeToken, endOf, isFragment, isGroup, syntaxError } from "./tokens.ts";
import { parseType } from "./types.ts";

const ITEM_KEYWORDS = new Set("fn enum struct trait extern impl const static mod use pub type".split(" "));

export function expectSemicolon(p: Parser): void {
  if (eat(p, ";")) return;
  const startsNext = (startsExpression(p.token) && !at(p, ":")) || ITEM_KEYWORDS.has(p.token.kind);
  if (isOnNewLine(p) && (startsNext || atEnd(p))) {
    syntaxError(`expected \`;\`, found ${describeToken(p.token)}`, endOf(p.previous), null, "add `;` here");
  }
  expected(p, "`;`");
}

export function parseBlock(p: Parser): Block {
  const span = p.token;
  if (isFragment(span, "block")) return inGroup(p, "fragment", parseBlock);
  return inGroup(p, "{", (inner) => ({
    attributes: parseInnerAttributes(inner),
    statements: parseStatements(inner),
    span,
  }));
}

export function parseStatements(p: Parser): Statement[] {
  const statements: Statement[] = [];
  while (!atEnd(p)) {
    const isWhole = isFragment(p.token, "stmt");
    const statement = parseStatement(p);
    if (statement.kind === "let") {
      if (isWhole) eat(p, ";");
      else expectSemicolon(p);
      statement.span = joinSpans(statement.span, p.previous);
    } else if (statement.kind === "macroCall") {
      statement.hasSemicolon = eat(p, ";");
    } else if (statement.kind === "expression") {
      statement.hasSemicolon = at(p, ";") || !(atEnd(p) || isWhole || isBlockLike(statement.value));
      if (statement.hasSemicolon) expectSemicolon(p);
      statement.span = joinSpans(statement.span, p.previous);
    }
    if (statement.kind === "empty" || isEnabled(p, statement.attributes)) statements.push(statement);
  }
  return statements;
}

/** Without the final semicolon, unless it is an item's. */
export function parseStatement(p: Parser): Statement {
  const attributes = parseOuterAttributes(p);
  const start = p.token;
  if (atEnd(p) || at(p, ";")) reportDangling(attributes, "statement", "E0585");
  if (at(p, ";")) return { kind: "empty", span: advance(p) };
  if (isFragment(start, "stmt")) {
    const statement = inGroup(p, "fragment", parseStatement);
    if (statement.kind !== "empty") statement.attributes.unshift(...attributes);
    return statement;
  }
  if (at(p, "let")) return parseLet(p, attributes);
  const item = parseItem(p, attributes, "block");
  if (item) return item;
  let value: Expression;
  if (atMacroCall(p)) {
    const call = parseMacroCall(p, parsePath(p, "module"));
    const isBraced = call.input.kind === "{" && !at(p, ".") && !at(p, "?");
    if (isBraced || at(p, ";") || (atEnd(p) && p.end.text !== "}")) {
      const { span } = call;
      return { kind: "macroCall", call, hasSemicolon: false, attributes, visibility: null, header: span, span };
    }
    value = continueExpression(p, call, start);
  } else {
    value = parseStatementExpression(p);
  }
  if (attributes[0] && ["binary", "assign", "cast", "range"].includes(value.kind) && start.kind !== "fragment") {
    requireNightly(attributes[0].span, "attributes on expressions");
  }
  return { kind: "expression", attributes, value, hasSemicolon: false, span: value.span };
}

function atMacroCall(p: Parser): boolean {
  let distance = 0;
  while (isSegmentName(peek(p, distance)) || peek(p, distance).kind === "::") distance++;
  return distance > 0 && peek(p, distance).kind === "!" && isGroup(peek(p, distance + 1));
}

function parseLet(p: Parser, attributes: Attribute[]): LetStatement {
  const start = advance(p);
  const pattern = parseSinglePattern(p);
  if (at(p, "|")) syntaxError("`let` bindings require top-level or-patterns in parentheses", pattern.span);
  const type = eat(p, ":") ? parseType(p) : null;
  const value = eat(p, "=") ? parseExpression(p) : null;
  let otherwise: Block | null = null;
  if (value && at(p, "else")) {
    if (p.trees[p.index - 1]?.kind === "{") {
      const { end } = p.previous;
      const message = "right curly brace `}` before `else` in a `let...else` statement not allowed";
      syntaxError(message, { ...p.previous, start: end - 1 }, null, "wrap the expression in parentheses");
    }
    if (value.kind === "binary" && (value.operator === "&&" || value.operator === "||")) {
      syntaxError(`a \`${value.operator}\` expression cannot be directly assigned in \`let...else\``, value.span);
    }
    advance(p);
    otherwise = parseBlock(p);
  }
  return { kind: "let", attributes, pattern, type, value, otherwise, span: spanFrom(p, start) };
}
