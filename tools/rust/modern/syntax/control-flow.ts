/** Parses the expressions that end in a block. */
import { joinSpans } from "../../common/span.ts";
import type { Arm, Expression } from "./ast.ts";
import { isEnabled, parseInnerAttributes, parseOuterAttributes } from "./attributes.ts";
import {
  advance,
  at,
  atEnd,
  descend,
  eat,
  expect,
  expected,
  inGroup,
  isOnNewLine,
  type Parser,
  spanFrom,
} from "./cursor.ts";
import { parsePattern } from "./patterns.ts";
import { endOf, isFragment, syntaxError, type Token } from "./tokens.ts";

const BLOCK_LIKE = new Set(["if", "match", "loop", "while", "for", "block", "constBlock"]);

/** Whether an expression is block-like, and so ends a statement or an arm without `;` or `,`. */
export function isBlockLike(expression: Expression): boolean {
  return expression.kind === "attributed" ? isBlockLike(expression.inner) : BLOCK_LIKE.has(expression.kind);
}

export function atBlock(p: Parser): boolean {
  return at(p, "{") || isFragment(p.token, "block");
}

export function parseIf(p: Parser): Expression {
  descend(p);
  const start = advance(p);
  const condition = p.grammar.condition(p);
  if (!atBlock(p) && condition.kind === "block") syntaxError("this `if` expression is missing a condition", start);
  const consequent = p.grammar.block(p);
  let alternative: Expression | null = null;
  if (eat(p, "else")) alternative = at(p, "if") ? parseIf(p) : parseLoopOrBlock(p, null, "{");
  p.depth--;
  return { kind: "if", condition, consequent, alternative, span: spanFrom(p, start) };
}

export function parseLoopOrBlock(p: Parser, label: Token | null, keyword: string): Expression {
  const start = label ?? p.token;
  const { block, condition } = p.grammar;
  if (keyword === "loop" || keyword === "while" || keyword === "for") advance(p);
  if (keyword === "loop") return { kind: "loop", label, body: block(p), span: spanFrom(p, start) };
  if (keyword === "while") {
    return { kind: "while", label, condition: condition(p), body: block(p), span: spanFrom(p, start) };
  }
  if (keyword !== "for") return { kind: "block", label, isUnsafe: false, block: block(p), span: spanFrom(p, start) };
  const pattern = parsePattern(p);
  if (!eat(p, "in")) syntaxError("missing `in` in `for` loop", endOf(p.previous));
  return { kind: "for", label, pattern, iterable: condition(p), body: block(p), span: spanFrom(p, start) };
}

export function parseMatch(p: Parser, source: "match" | "formatArgs" = "match"): Expression {
  const start = advance(p);
  const scrutinee = p.grammar.condition(p);
  const arms: Arm[] = [];
  const attributes = inGroup(p, "{", (inner) => {
    const innerAttributes = parseInnerAttributes(inner);
    while (!atEnd(inner)) {
      const arm = parseArm(inner);
      if (isEnabled(inner, arm.attributes)) arms.push(arm);
    }
    return innerAttributes;
  });
  const span = spanFrom(p, start);
  const inner: Expression = { kind: "match", scrutinee, arms, source, span };
  return attributes.length > 0 ? { kind: "attributed", attributes, inner, span } : inner;
}

function parseArm(p: Parser): Arm {
  const attributes = parseOuterAttributes(p);
  const start = p.token;
  const pattern = parsePattern(p);
  const guard = eat(p, "if") ? p.grammar.expression(p) : null;
  expect(p, "=>");
  const body = p.grammar.statementExpression(p);
  const span = joinSpans(start, p.previous);
  if (!eat(p, ",") && !atEnd(p) && !isBlockLike(body)) {
    if (at(p, ";")) syntaxError("`match` arm body without braces", body.span, null, "end an arm with `,`, not `;`");
    if (isOnNewLine(p) && p.trees.slice(p.index).some((token) => token.kind === "=>")) {
      syntaxError("expected `,` following `match` arm", endOf(p.previous));
    }
    expected(p, "`,` or `}`");
  }
  return { attributes, pattern, guard, body, span };
}
