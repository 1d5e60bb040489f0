/** Parses operators by their precedence. */
import type { Span } from "../../common/span.ts";
import type { BinaryOperator } from "../hir/primitives.ts";
import type { Expression } from "./ast.ts";
import { parseOuterAttributes, reportDangling } from "./attributes.ts";
import { isBlockLike } from "./control-flow.ts";
import {
  advance,
  at,
  atEnd,
  atWord,
  descend,
  eat,
  eatPrefix,
  expect,
  expected,
  groupList,
  inGroup,
  type Parser,
  peek,
  requireNightly,
  spanFrom,
} from "./cursor.ts";
import { parseElement, parseOperand, startsExpression } from "./operands.ts";
import { parseSegment } from "./paths.ts";
import { parsePattern } from "./patterns.ts";
import { createToken, syntaxError, type Token } from "./tokens.ts";
import { parseTypeWithoutPlus } from "./types.ts";

const LEVELS = [
  "= += -= *= /= %= &= |= ^= <<= >>=",
  ".. ..= ...",
  "||",
  "&&",
  "== != < <= > >=",
  "|",
  "^",
  "&",
  "<< >>",
  "+ -",
  "* / %",
  "as",
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(" ").map((mark) => [mark, index] as const)));
const ASSIGNMENT = 0;
const RANGE = 1;
const COMPARISON = 4;

export function parseExpression(p: Parser): Expression {
  return parseBinary(p, ASSIGNMENT, true);
}

export function parseCondition(p: Parser): Expression {
  return parseBinary(p, ASSIGNMENT, false);
}

const BLOCK_STARTS = new Set(["{", "if", "match", "loop", "while", "for", "unsafe", "const", "lifetime", "fragment"]);

export function parseStatementExpression(p: Parser): Expression {
  const start = p.token;
  if (!BLOCK_STARTS.has(start.kind)) return parseExpression(p);
  descend(p);
  const operand = parseOperand(p, true);
  p.depth--;
  const isComplete = isBlockLike(operand) && !at(p, ".") && !at(p, "?");
  return isComplete ? operand : continueExpression(p, operand, start);
}

/** Parses what follows an operand that a statement began with. */
export function continueExpression(p: Parser, operand: Expression, start: Span): Expression {
  return parseOperators(p, parsePostfix(p, operand, start), start, ASSIGNMENT, true);
}

function parseBinary(p: Parser, minimum: number, allowsStruct: boolean): Expression {
  const start = p.token;
  if (PRECEDENCE.get(start.kind) === RANGE) {
    const range = parseRange(p, null, start, allowsStruct);
    return at(p, "=") ? parseOperators(p, range, start, minimum, allowsStruct) : range;
  }
  return parseOperators(p, parseUnary(p, allowsStruct), start, minimum, allowsStruct);
}

function parseOperators(p: Parser, first: Expression, start: Span, minimum: number, allowsStruct: boolean): Expression {
  let left = first;
  for (;;) {
    const { token } = p;
    const precedence = PRECEDENCE.get(token.kind);
    if (token.kind === "<-")
      syntaxError("unexpected token: `<-`", token, null, "to compare with a negative value, write `< -`");
    if (precedence === undefined || precedence < minimum) return left;
    if (precedence === RANGE) return parseRange(p, left, start, allowsStruct);
    advance(p);

    if (token.kind === "as") {
      left = { kind: "cast", operand: left, type: parseTypeWithoutPlus(p), span: spanFrom(p, start) };
      if (at(p, ".") || at(p, "[") || at(p, "?"))
        syntaxError("a cast cannot be followed by a postfix operator", left.span);
      continue;
    }
    descend(p);
    const right = parseBinary(p, precedence === ASSIGNMENT ? ASSIGNMENT : precedence + 1, allowsStruct);
    p.depth--;
    const span = spanFrom(p, start);
    if (precedence === COMPARISON && PRECEDENCE.get(p.token.kind) === COMPARISON) {
      const help = token.kind === "<" ? "write `::<...>` to give generic arguments" : "join two comparisons with `&&`";
      syntaxError("comparison operators cannot be chained", token, null, help);
    }
    if (precedence === ASSIGNMENT) {
      const operator = token.kind === "=" ? null : (token.kind.slice(0, -1) as BinaryOperator);
      left = { kind: "assign", operator, token, left, right, span };
    } else {
      left = { kind: "binary", operator: token.kind as BinaryOperator | "&&" | "||", token, left, right, span };
    }
  }
}

function parseRange(p: Parser, low: Expression | null, start: Span, allowsStruct: boolean): Expression {
  const operator = advance(p);
  if (operator.kind === "...") syntaxError("unexpected token: `...`", operator, null, "use `..` or `..=`");
  const hasEnd = startsExpression(p.token) && (allowsStruct || !at(p, "{"));
  const isInclusive = operator.kind === "..=";
  if (isInclusive && !hasEnd) syntaxError("inclusive range with no end", operator, "E0586", "use `..` instead");
  descend(p);
  const high = hasEnd ? parseBinary(p, RANGE + 1, allowsStruct) : null;
  p.depth--;
  return { kind: "range", low, high, isInclusive, span: spanFrom(p, start) };
}

function parseUnary(p: Parser, allowsStruct: boolean): Expression {
  descend(p);
  const expression = parsePrefixed(p, allowsStruct);
  p.depth--;
  return expression;
}

function parsePrefixed(p: Parser, allowsStruct: boolean): Expression {
  const start = p.token;
  const { kind } = start;
  switch (kind) {
    case "-":
    case "!":
    case "*":
      advance(p);
      return { kind: "unary", operator: kind, operand: parseUnary(p, allowsStruct), span: spanFrom(p, start) };
    case "&":
    case "&&": {
      eatPrefix(p, "&");
      const isRaw = atWord(p, "raw") && (peek(p).kind === "const" || peek(p).kind === "mut");
      if (isRaw) advance(p);
      const mutable = isRaw ? advance(p).kind === "mut" : eat(p, "mut");
      const isRange = PRECEDENCE.get(p.token.kind) === RANGE;
      const operand = isRange ? parseRange(p, null, p.token, allowsStruct) : parseUnary(p, allowsStruct);
      return { kind: "borrow", mutable, isRaw, operand, span: spanFrom(p, start) };
    }
    case "let": {
      advance(p);
      const pattern = parsePattern(p);
      expect(p, "=");
      return { kind: "let", pattern, value: parseScrutinee(p, allowsStruct), span: spanFrom(p, start) };
    }
    case "#": {
      const attributes = parseOuterAttributes(p);
      if (atEnd(p)) reportDangling(attributes, "expression", "E0585");
      const inner = parseUnary(p, allowsStruct);
      if (attributes.length > 0) requireNightly(start, "attributes on expressions");
      return { kind: "attributed", attributes, inner, span: inner.span };
    }
    default:
      return parsePostfix(p, parseOperand(p, allowsStruct), start);
  }
}

/** The value of a `let` in a condition takes every operator but `&&`, `||` and those below them. */
function parseScrutinee(p: Parser, allowsStruct: boolean): Expression {
  return parseBinary(p, COMPARISON, allowsStruct);
}

function parsePostfix(p: Parser, operand: Expression, start: Span): Expression {
  let base = operand;
  for (;;) {
    switch (p.token.kind) {
      case "?":
        base = { kind: "try", operand: base, token: advance(p), span: spanFrom(p, start) };
        break;
      case "(":
        base = { kind: "call", callee: base, args: groupList(p, "(", parseElement), span: spanFrom(p, start) };
        break;
      case "[":
        base = { kind: "index", base, index: inGroup(p, "[", parseExpression), span: spanFrom(p, start) };
        break;
      case ".":
        advance(p);
        base = parseMember(p, base, start);
        break;
      default:
        return base;
    }
  }
}

function parseMember(p: Parser, base: Expression, start: Span): Expression {
  if (at(p, "await")) return { kind: "await", operand: base, token: advance(p), span: spanFrom(p, start) };
  if (at(p, "literal")) return parseTupleIndexes(p, base, advance(p), start);
  if (!at(p, "identifier") && !at(p, "self")) expected(p, "the name of a field or method");
  const segment = parseSegment(p, "expression");
  if (at(p, "(")) {
    const args = groupList(p, "(", parseElement);
    return { kind: "methodCall", receiver: base, segment, args, span: spanFrom(p, start) };
  }
  if (segment.args) syntaxError("field expressions cannot have generic arguments", segment.args.span);
  return { kind: "field", base, name: segment.name, span: spanFrom(p, start) };
}

/** The lexer reads the `0.1` of `pair.0.1` as one number. */
function parseTupleIndexes(p: Parser, base: Expression, number: Token, start: Span): Expression {
  if (!/^\d\w*(\.\w*)?$/.test(number.text)) syntaxError(`unexpected token: \`${number.text}\``, number);
  let result = base;
  for (const index of number.text.split(".")) {
    if (index === "") return parseMember(p, result, start);
    if (/^\d+[iuf]/.test(index)) syntaxError("suffixes on a tuple index are invalid", number);
    result = { kind: "field", base: result, name: createToken("literal", index, number), span: spanFrom(p, start) };
  }
  return result;
}
