/** Parses patterns. */
import type { Expression, FieldPattern, Path, Pattern } from "./ast.ts";
import { isEnabled, parseOuterAttributes } from "./attributes.ts";
import {
  advance,
  at,
  atEnd,
  descend,
  eat,
  eatPrefix,
  expect,
  expected,
  expectIdentifier,
  groupList,
  inGroup,
  type Parser,
  peek,
  requireNightly,
  spanFrom,
  take,
} from "./cursor.ts";
import { parseMacroCall, parsePath, parseSignedLiteral, startsLiteral, startsPath } from "./paths.ts";
import { isFragment, isKeyword, syntaxError, type Token } from "./tokens.ts";

const RANGE_OPERATORS = new Set(["..", "..=", "..."]);
const AFTER_PATH = new Set(["::", "(", "{", "!", ...RANGE_OPERATORS]);

/** Parses a pattern, including `|` alternatives. */
export function parsePattern(p: Parser): Pattern {
  const start = p.token;
  eat(p, "|");
  const first = parseSinglePattern(p);
  if (at(p, "||")) syntaxError("unexpected token `||` in pattern", p.token, null, "use a single `|`");
  if (!at(p, "|")) return first;
  const alternatives = [first];
  while (eat(p, "|")) alternatives.push(parseSinglePattern(p));
  return { kind: "or", alternatives, span: spanFrom(p, start) };
}

export function parseSinglePattern(p: Parser): Pattern {
  descend(p);
  const pattern = parseBarePattern(p);
  p.depth--;
  return pattern;
}

function parseBarePattern(p: Parser): Pattern {
  const start = p.token;
  switch (start.kind) {
    case "_":
      return { kind: "wildcard", span: advance(p) };
    case "&":
    case "&&": {
      eatPrefix(p, "&");
      const mutable = eat(p, "mut");
      const target = parseSinglePattern(p);
      if (target.kind === "range" && target.operator.kind !== "...") {
        syntaxError("the range pattern here has ambiguous interpretation", target.span, null, "add parentheses");
      }
      return { kind: "ref", mutable, target, span: spanFrom(p, start) };
    }
    case "(": {
      const elements = groupList(p, "(", parsePattern);
      const [inner] = elements;
      const isTuple = !inner || elements.length > 1 || inner.kind === "rest" || start.trees.at(-1)?.kind === ",";
      return isTuple ? { kind: "tuple", elements, span: start } : { kind: "parenthesized", inner, span: start };
    }
    case "[":
      return { kind: "slice", elements: groupList(p, "[", parsePattern), span: start };
    case "..":
    case "..=":
    case "...":
      if (at(p, "..") && !startsRangeEnd(peek(p))) return { kind: "rest", span: advance(p) };
      return parseRange(p, null, start);
    case "ref":
    case "mut":
      return parseBinding(p);
    case "box":
      requireNightly(start, "box patterns");
      break;
    default:
  }
  if (isFragment(start, "pat")) return inGroup(p, "fragment", parsePattern);
  if (at(p, "identifier") && !AFTER_PATH.has(peek(p).kind)) return parseBinding(p);
  if (startsPath(start) || isFragment(start, "ty")) return parsePathPattern(p, parsePath(p, "expression"), start);
  if (!startsLiteral(start) && !isFragment(start, "expr")) expected(p, isKeyword(start) ? "identifier" : "pattern");
  const value = parseSignedLiteral(p);
  return RANGE_OPERATORS.has(p.token.kind)
    ? parseRange(p, value, start)
    : { kind: "expression", value, span: value.span };
}

function parseBinding(p: Parser): Pattern {
  const start = p.token;
  const isRef = eat(p, "ref");
  const mutable = eat(p, "mut");
  if (mutable && !isRef && (at(p, "(") || at(p, "[") || at(p, "_") || at(p, "&") || AFTER_PATH.has(peek(p).kind))) {
    syntaxError("`mut` must be attached to each individual binding", start);
  }
  const name = expectIdentifier(p);
  const subpattern = eat(p, "@") ? parseSinglePattern(p) : null;
  return { kind: "identifier", name, isRef, mutable, subpattern, span: spanFrom(p, start) };
}

function startsRangeEnd(token: Token): boolean {
  return startsLiteral(token) || startsPath(token) || isFragment(token, "expr");
}

function parseRange(p: Parser, low: Expression | null, start: Token): Pattern {
  const operator = advance(p);
  const path = startsPath(p.token) ? parsePath(p, "expression") : null;
  let high: Expression | null = path && { kind: "path", path, span: path.span };
  if (!high && startsRangeEnd(p.token)) high = parseSignedLiteral(p);
  if (!high && operator.kind !== "..")
    syntaxError("inclusive range with no end", operator, "E0586", "use `..` instead");
  if (!low && operator.kind === "...") syntaxError("range-to patterns with `...` are not allowed", operator);
  return { kind: "range", low, high, operator, span: spanFrom(p, start) };
}

function parsePathPattern(p: Parser, path: Path, start: Token): Pattern {
  if (at(p, "!")) return parseMacroCall(p, path);
  if (RANGE_OPERATORS.has(p.token.kind)) return parseRange(p, { kind: "path", path, span: path.span }, start);
  if (at(p, "("))
    return { kind: "tupleStruct", path, elements: groupList(p, "(", parsePattern), span: spanFrom(p, start) };
  if (!at(p, "{")) return { kind: "path", path, span: path.span };
  let hasRest = false;
  const fields = groupList(p, "{", (inner): FieldPattern | null => {
    const attributes = parseOuterAttributes(inner);
    if (eat(inner, "..")) {
      hasRest = true;
      return atEnd(inner) ? null : expected(inner, "`}`");
    }
    const field = parseFieldPattern(inner);
    return isEnabled(inner, attributes) ? field : null;
  });
  return { kind: "struct", path, fields, hasRest, span: spanFrom(p, start) };
}

function parseFieldPattern(p: Parser): FieldPattern {
  const start = p.token;
  if (peek(p).kind === ":") {
    const name = take(p, "literal") ?? expectIdentifier(p);
    expect(p, ":");
    return { name, pattern: parsePattern(p), span: spanFrom(p, start) };
  }
  const isRef = eat(p, "ref");
  const mutable = eat(p, "mut");
  const name = expectIdentifier(p);
  const span = spanFrom(p, start);
  return { name, pattern: { kind: "identifier", name, isRef, mutable, subpattern: null, span }, span };
}
