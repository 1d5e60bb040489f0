/** Binary operators and assignments. */
import { joinSpans } from "../../../common/span.ts";
import type * as ast from "../ast.ts";
import { blockOf } from "../nodes.ts";
import { advance, eat, expect, nested, type Parser, type Restriction, spanFrom } from "../parser.ts";
import { parseOperand } from "./operands.ts";
import { isComplete } from "./statement-like.ts";
import { parseCastType } from "./types.ts";

export function parseExpression(parser: Parser, restriction: Restriction = "none"): ast.Expression {
  const outer = parser.restriction;
  parser.restriction = restriction;
  const expression = nested(parser, parseAssignment);
  parser.restriction = outer;
  return expression;
}

export function moveOf(operand: ast.Expression): ast.Expression {
  return { kind: "move", operand, span: operand.span };
}

function parseAssignment(parser: Parser): ast.Expression {
  const start = parser.token.span;
  const target = parseConditional(parser);
  const { kind, text } = parser.token;
  if (kind !== "punctuation") return target;
  if (eat(parser, "=")) {
    return { kind: "assign", operator: null, target, value: parseExpression(parser), span: spanFrom(parser, start) };
  }
  if (text.endsWith("=") && parser.rules.precedence.has(text.slice(0, -1)) && !parser.rules.precedence.has(text)) {
    advance(parser);
    const operator = operatorOf(parser, text.slice(0, -1)) as ast.ArithmeticOperator;
    return { kind: "assign", operator, target, value: parseExpression(parser), span: spanFrom(parser, start) };
  }
  if (!parser.has.builtInStatements) return target;
  if (eat(parser, "<-")) {
    const value = moveOf(parseExpression(parser));
    return { kind: "assign", operator: null, target, value, span: spanFrom(parser, start) };
  }
  if (!eat(parser, "<->")) return target;
  return { kind: "swap", left: target, right: parseExpression(parser), span: spanFrom(parser, start) };
}

function parseConditional(parser: Parser): ast.Expression {
  const condition = parseBinary(parser, 0);
  if (!parser.has.conditionalOperator || !eat(parser, "?")) return condition;
  const consequent = blockOf(parseExpression(parser));
  expect(parser, ":");
  const alternative = parseExpression(parser);
  return { kind: "if", condition, consequent, alternative, span: joinSpans(condition.span, parser.previous) };
}

/** Where there is a `>>>`, the operator and not the type says whether a shift keeps the sign. */
function operatorOf(parser: Parser, text: string): ast.BinaryOperator {
  if (text === ">>>") return "asr";
  return text === ">>" && parser.rules.precedence.has(">>>") ? "lsr" : (text as ast.BinaryOperator);
}

function bindingPower({ token, restriction, rules }: Parser): number {
  if (token.text === "|" && (restriction === "noBar" || restriction === "noBars")) return 0;
  if ((token.text === "||" && restriction === "noBars") || token.isQualifier) return 0;
  return rules.precedence.get(token.text) ?? 0;
}

/** An operand, with all the operators after it that bind more tightly than `floor`. */
function parseBinary(parser: Parser, floor: number): ast.Expression {
  const start = parser.token.span;
  let left = parseOperand(parser);
  for (let power = bindingPower(parser); power > floor && !isComplete(parser, left); power = bindingPower(parser)) {
    const { text } = advance(parser);
    if (text === "as") {
      left = { kind: "cast", operand: left, type: parseCastType(parser), span: spanFrom(parser, start) };
    } else {
      const right = parseBinary(parser, power);
      left = { kind: "binary", operator: operatorOf(parser, text), left, right, span: spanFrom(parser, start) };
    }
  }
  return left;
}
