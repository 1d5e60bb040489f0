/** Which expressions can end a statement without a semicolon. */
import type * as ast from "../ast.ts";
import type { Parser } from "../parser.ts";
import { endsInClosureSugar } from "./closures.ts";

const BLOCK_KINDS = new Set<ast.Expression["kind"]>(["if", "match", "block", "while", "doWhile", "loop", "for"]);

export function needsSemicolon(parser: Parser, expression: ast.Expression): boolean {
  if (parser.has.statementsByValue) return hasResult(expression);
  return isConditionalOperator(expression) || !(BLOCK_KINDS.has(expression.kind) || endsInClosureSugar(expression));
}

/** `a ? b : c` is an `if` that starts where its condition does. */
function isConditionalOperator(expression: ast.Expression): boolean {
  if (expression.kind !== "if") return false;
  return (
    expression.span.start === expression.condition.span.start && expression.span.end > expression.condition.span.end
  );
}

function hasResult(expression: ast.Expression): boolean {
  switch (expression.kind) {
    case "if":
      return (
        expression.alternative !== null && (expression.consequent.tail !== null || hasResult(expression.alternative))
      );
    case "match":
      return expression.arms.some((arm) => hasResult(arm.body));
    case "block":
      return expression.block.tail !== null;
    default:
      return !BLOCK_KINDS.has(expression.kind) && !endsInClosureSugar(expression);
  }
}

/** Whether no operator, call or index may continue this expression. */
export function isComplete(parser: Parser, expression: ast.Expression): boolean {
  if (parser.has.statementsByValue) return !hasResult(expression);
  return (
    parser.restriction === "statement" && expression !== parser.parenthesized && !needsSemicolon(parser, expression)
  );
}
