import type { Span } from "../../../common/span.ts";
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../ast.ts";
import { literalExpression, namePattern, pathExpression } from "../nodes.ts";
import {
  advance,
  at,
  atFragment,
  eat,
  eatSingle,
  expect,
  nested,
  type Parser,
  parseFragment,
  parseList,
  peek,
  spanFrom,
  unexpected,
} from "../parser.ts";
import { atPath, parsePath } from "./paths.ts";
import { atLabel, atLiteral, isPlainName, parseLiteral, parseMutability, parseName, parseValueName } from "./words.ts";

export function parsePattern(parser: Parser): ast.Pattern {
  return atFragment(parser, "pattern") ? parseFragment(parser, parsePattern) : nested(parser, parseAnyPattern);
}

function parseAnyPattern(parser: Parser): ast.Pattern {
  const { has } = parser;
  const start = parser.token.span;
  if (eat(parser, "_")) return { kind: "wildcard", span: start };
  const sigil = parseSigil(parser);
  if (sigil) return { kind: "pointer", sigil, target: parsePattern(parser), span: spanFrom(parser, start) };
  if (at(parser, "(") && peek(parser).text !== ")") return parseTuple(parser);
  if (has.records && eat(parser, "{")) return parseFields(parser, null, start);
  if (has.arrays && eat(parser, "[")) return parseVector(parser, start);
  if (has.bindingModes && (at(parser, "ref") || at(parser, "mut"))) return parseBinding(parser);
  const isRange = has.bindingModes && peek(parser).text === "..";
  return atPath(parser) && !atLiteral(parser) && !isRange ? parseNamed(parser) : parseConstantOrRange(parser);
}

function parseSigil(parser: Parser): ast.PointerSigil | null {
  const { has } = parser;
  if (eat(parser, "~") || (has.boxKeyword && eat(parser, "box"))) return "owned";
  if (has.bindingModes && eatSingle(parser, "&")) return "borrowed";
  if (!eat(parser, "@")) return null;
  return has.boxKeyword ? reject("syntax", parser.previous, "`@` patterns exist only up to 2012-07") : "managed";
}

function parseTuple(parser: Parser): ast.Pattern {
  const start = advance(parser).span;
  const elements = [parsePattern(parser)];
  if (!eat(parser, ",")) unexpected(parser, "`,`", "parentheses in a pattern make a tuple");
  if (!parser.has.trailingCommaInParentheses && at(parser, ")")) unexpected(parser, "a pattern");
  elements.push(...parseList(parser, ")", parsePattern, parser.has.trailingCommaInParentheses));
  return { kind: "tuple", elements, span: spanFrom(parser, start) };
}

/** A variable, with any `ref` or `mut` before it and `@ pattern` after it. */
function parseBinding(parser: Parser): ast.Pattern {
  const start = parser.token.span;
  const hasModes = parser.has.bindingModes;
  const byReference = hasModes && eat(parser, "ref") ? parseMutability(parser) : null;
  const isMutable = hasModes && !byReference && eat(parser, "mut");
  if (parser.token.isQualifier) reject("syntax", parser.token.span, "expected a variable's name, found a path");
  const name = parseValueName(parser);
  if (at(parser, "(")) reject("syntax", name.span, "expected a variable's name, found a variant");
  const subpattern = parser.has.undottedVariants && eat(parser, "@") ? parsePattern(parser) : null;
  return { kind: "name", name, byReference, isMutable, subpattern, span: spanFrom(parser, start) };
}

function parseNamed(parser: Parser): ast.Pattern {
  const { has } = parser;
  const next = peek(parser).text;
  const isMarked = next === "(" || (next === "." && has.dottedVariants) || (next === "{" && has.structs);
  if (isPlainName(parser.token) && !isMarked && next !== "::") return parseBinding(parser);

  const path = parsePath(parser, "expression");
  if (has.structs && eat(parser, "{")) return parseFields(parser, path, path.span);
  let elements: ast.Pattern[] | null = [];
  if (eat(parser, "(")) elements = parseVariantElements(parser);
  else if (has.dottedVariants && eat(parser, ".")) elements = [];
  else if (!has.undottedVariants) unexpected(parser, "`(` or `.` after a variant");
  else if (path.segments.length === 1 && path.segments[0]) return namePattern(path.segments[0].name);
  return { kind: "variant", path, elements, span: spanFrom(parser, path.span) };
}

function parseVariantElements(parser: Parser): ast.Pattern[] | null {
  const { has } = parser;
  if (has.structs && at(parser, "*")) reject("syntax", parser.token.span, "`(*)` is spelled `(..)` from 2014-05 on");
  if ((has.starredVariants && eat(parser, "*")) || (has.structs && eat(parser, ".."))) {
    expect(parser, ")");
    return null;
  }
  return parseVariantList(parser, parsePattern);
}

/** What follows a variant's `(`, in a pattern or a declaration. */
export function parseVariantList<T>(parser: Parser, parseElement: (parser: Parser) => T): T[] {
  if (parser.has.structs && at(parser, ")")) {
    reject("syntax", parser.token.span, "a variant without fields is written without `()`");
  }
  return parseList(parser, ")", parseElement);
}

function parseFields(parser: Parser, path: ast.Path | null, start: Span): ast.Pattern {
  const restMark = path ? ".." : "_";
  let hasRest = false;
  const parseField = (): { name: ast.Name; pattern: ast.Pattern }[] => {
    if (eat(parser, restMark)) {
      if (!at(parser, "}")) unexpected(parser, `\`}\` after \`${restMark}\``);
      hasRest = true;
      return [];
    }
    if (at(parser, "_"))
      reject("syntax", parser.token.span, "`_` for the other fields is spelled `..` from 2014-05 on");
    if (!atLabel(parser)) {
      const pattern = parseBinding(parser);
      return pattern.kind === "name" && !pattern.subpattern
        ? [{ name: { ...pattern.name }, pattern }]
        : reject("syntax", pattern.span, "a field's pattern is written `field: pattern`");
    }
    const name = parseName(parser);
    advance(parser);
    return [{ name, pattern: parsePattern(parser) }];
  };
  const fields = parseList(parser, "}", parseField, path !== null).flat();
  return { kind: "fields", path, fields, hasRest, span: spanFrom(parser, start) };
}

function parseVector(parser: Parser, start: Span): ast.Pattern {
  const before: ast.Pattern[] = [];
  const after: ast.Pattern[] = [];
  let rest: ast.Pattern | null = null;
  parseList(parser, "]", () => {
    if (!rest && eat(parser, "..")) rest = parseRest(parser);
    else (rest ? after : before).push(parsePattern(parser));
  });
  return { kind: "vector", before, rest, after, span: spanFrom(parser, start) };
}

function parseRest(parser: Parser): ast.Pattern {
  if (at(parser, ",") || at(parser, "]")) return { kind: "wildcard", span: parser.previous };
  const pattern = parsePattern(parser);
  return pattern.kind === "name" ? pattern : reject("syntax", pattern.span, "only a name can follow `..` in a vector");
}

function parseConstantOrRange(parser: Parser): ast.Pattern {
  const low = parseConstant(parser);
  if (!eat(parser, parser.rules.keywords.range)) return { kind: "constant", value: low, span: low.span };
  return { kind: "range", low, high: parseConstant(parser), span: spanFrom(parser, low.span) };
}

function parseConstant(parser: Parser): ast.Expression {
  if (parser.has.expressionPatterns) return parser.grammar.expression(parser, "noBar");
  if (parser.has.bindingModes && atPath(parser) && !atLiteral(parser)) {
    return pathExpression(parsePath(parser, "expression"));
  }
  const start = parser.token.span;
  const isNegative = eat(parser, "-");
  const operand = literalExpression(parseLiteral(parser, "a pattern"), spanFrom(parser, start));
  return isNegative ? { kind: "unary", operator: "-", operand, span: operand.span } : operand;
}
