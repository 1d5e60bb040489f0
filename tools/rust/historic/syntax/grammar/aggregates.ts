/** Expressions that list their parts: tuples, vectors, records and structs. */

import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { literalExpression } from "../nodes.ts";
import { advance, at, eat, expect, type Parser, parseList, peek, spanFrom, unexpected } from "../parser.ts";
import { byteLengthOf } from "../token.ts";
import { parseStorageSuffix } from "./storage.ts";
import { atLabel, parseMutability, parseName } from "./words.ts";

type Store = Extract<ast.Expression, { kind: "store" }>;

export function parseTupleOrGroup(parser: Parser): ast.Expression {
  const { has, grammar } = parser;
  const start = advance(parser).span;
  if (eat(parser, ")")) return literalExpression({ kind: "unit" }, spanFrom(parser, start));
  const first = grammar.expression(parser);
  if (eat(parser, ")")) {
    if (has.significantParentheses) return { kind: "parenthesized", inner: first, span: spanFrom(parser, start) };
    parser.parenthesized = first;
    return first;
  }
  if (!eat(parser, ",")) unexpected(parser, "`,` or `)`");
  if (!has.trailingCommaInParentheses && at(parser, ")")) unexpected(parser, "an expression");
  const others = parseList(parser, ")", grammar.expression, has.trailingCommaInParentheses);
  return { kind: "tuple", elements: [first, ...others], span: spanFrom(parser, start) };
}

export function parseVector(parser: Parser): ast.Expression {
  const { has, grammar } = parser;
  const start = advance(parser).span;
  const mutability = has.bareVectors ? parseMutability(parser) : "immutable";
  const elements: ast.Expression[] = [];
  if (has.arrays && !at(parser, "]")) {
    const element = grammar.expression(parser);
    if (!at(parser, "]") && !eat(parser, ",")) unexpected(parser, "`,` or `]`");
    if (eat(parser, "..")) {
      const count = grammar.expression(parser);
      expect(parser, "]");
      return { kind: "repeat", element, count, span: spanFrom(parser, start) };
    }
    elements.push(element);
  }
  const all = elements.concat(parseList(parser, "]", grammar.expression, has.trailingCommaInLists));
  const literal: ast.Expression = { kind: "vector", elements: all, mutability, span: spanFrom(parser, start) };
  if (!has.bareVectors) return literal;
  return parseStored(parser, literal) ?? { kind: "store", storage: "owned", mutability, literal, span: literal.span };
}

/** Whether this is a pre-2014 `[1, 2]`, whose owned storage is implied and not written. */
export function isBareVector(expression: ast.Expression): expression is Store {
  return expression.kind === "store" && expression.span === expression.literal.span;
}

/** The literal with the storage that is written after it, if one is. */
export function parseStored(parser: Parser, literal: ast.Expression): ast.Expression | null {
  const storage = parseStorageSuffix(parser);
  if (!storage) return null;
  const span = spanFrom(parser, literal.span);
  if (storage.kind === "fixed") {
    const size = storage.length?.kind === "literal" ? storage.length.literal : null;
    const length = lengthOf(literal);
    if (size?.kind === "integer" && Number(size.value) !== length) {
      reject("type", span, `this has the length ${length}, but its size is given as ${size.value}`);
    }
  }
  const mutability = literal.kind === "vector" ? literal.mutability : "immutable";
  return { kind: "store", storage: storage.kind, mutability, literal, span };
}

export function atRecord(parser: Parser): boolean {
  return parser.has.records && (peek(parser).text === parser.rules.keywords.mutable || atLabel(parser, 1));
}

export function atStructFields(parser: Parser): boolean {
  return parser.has.structs && at(parser, "{") && (atLabel(parser, 1) || peek(parser).text === "..");
}

function parseField(parser: Parser): ast.FieldInitializer {
  const mutability = parser.has.records ? parseMutability(parser) : "immutable";
  const name = parseName(parser);
  expect(parser, ":");
  return { name, mutability, value: parser.grammar.expression(parser) };
}

/** A record, or with a path a struct. */
export function parseFields(parser: Parser, path: ast.Path | null, start: Span): ast.Expression {
  const { has } = parser;
  expect(parser, "{");
  const fields: ast.FieldInitializer[] = [];
  // Until commas could trail in lists, `with` could not follow one.
  const mayFollowComma = (): boolean =>
    path ? at(parser, "..") : has.trailingCommaInLists && at(parser, "with") && !atLabel(parser);
  while (!at(parser, "}") && !mayFollowComma()) {
    fields.push(parseField(parser));
    if (at(parser, "}") || (!path && at(parser, "with"))) break;
    if (!eat(parser, ",")) unexpected(parser, "`,` or `}`");
    if (!has.trailingCommaInFields && at(parser, "}")) unexpected(parser, "a field");
  }
  const base = eat(parser, path ? ".." : "with") ? parser.grammar.expression(parser) : null;
  expect(parser, "}");
  return { kind: "fields", path, fields, base, span: spanFrom(parser, start) };
}

function lengthOf(sequence: ast.Expression): number {
  if (sequence.kind === "literal") return byteLengthOf(sequence.literal);
  return sequence.kind === "vector" ? sequence.elements.length : 0;
}
