/** Conditions become branches, so that the borrow checker sees what is initialised on each side of `&&` and `||`. */
import { BOOL, UNIT } from "../../types/intern.ts";
import type { Place } from "../mir.ts";
import { scalarConstant } from "../places.ts";
import type { Expr, ExprOf } from "../thir/thir.ts";
import { lowerScrutinee, matchSingle } from "./bindings.ts";
import { assignOperand, assignUnit, type Builder, branch, type Exit, goto, newBlock } from "./builder.ts";
import { lowerScalar } from "./operands.ts";
import { closeScopes, exitHere, innermostScope, leaveTo, openScope } from "./scopes.ts";

/** Goes on in the current block if the condition holds. A `let` declares its variables in the innermost scope. */
export function lowerCondition(builder: Builder, condition: Expr, otherwise: Exit): void {
  const { span } = condition;
  if (condition.kind === "logical" && condition.operator === "&&") {
    lowerCondition(builder, condition.left, otherwise);
    lowerCondition(builder, condition.right, otherwise);
  } else if (condition.kind === "logical") {
    const tryRight = exitHere(builder);
    const holds = newBlock(builder);
    lowerCondition(builder, condition.left, tryRight);
    goto(builder, holds, span);
    builder.block = tryRight.block;
    lowerCondition(builder, condition.right, otherwise);
    goto(builder, holds, span);
    builder.block = holds;
  } else if (condition.kind === "unary" && condition.operand.kind === "logical") {
    const holds = exitHere(builder);
    lowerCondition(builder, condition.operand, holds);
    leaveTo(builder, otherwise, span);
    builder.block = holds.block;
  } else if (condition.kind === "let") {
    const { pattern, operand } = condition;
    const scrutinee = lowerScrutinee(builder, operand, [pattern]);
    matchSingle(builder, { scrutinee, span: operand.span, pattern, scope: innermostScope(builder), otherwise });
  } else {
    const value = lowerScalar(builder, condition);
    const [holds, fails] = [newBlock(builder), newBlock(builder)];
    branch(builder, value, holds, fails, span);
    builder.block = fails;
    leaveTo(builder, otherwise, span);
    builder.block = holds;
  }
}

export function lowerIf(builder: Builder, destination: Place, expr: ExprOf<"if">): void {
  const { consequent, alternative, span } = expr;
  const otherwise = exitHere(builder);
  openScope(builder, consequent.span, expr.ownsTemporaries);
  lowerCondition(builder, expr.condition, otherwise);
  builder.into(builder, destination, consequent);
  closeScopes(builder, otherwise.depth);
  const join = newBlock(builder);
  goto(builder, join, span);
  builder.block = otherwise.block;
  if (alternative) builder.into(builder, destination, alternative);
  else if (expr.type === UNIT) assignUnit(builder, destination, span);
  goto(builder, join, span);
  builder.block = join;
}

export function lowerLogical(builder: Builder, destination: Place, expr: ExprOf<"logical">): void {
  const { span } = expr;
  const isAnd = expr.operator === "&&";
  const leftFails = exitHere(builder);
  lowerCondition(builder, expr.left, leftFails);
  const [undecided, decided] = isAnd ? [builder.block, leftFails.block] : [leftFails.block, builder.block];
  const join = newBlock(builder);
  builder.block = decided;
  assignOperand(builder, destination, scalarConstant(isAnd ? 0n : 1n, BOOL, span), span);
  goto(builder, join, span);
  builder.block = undecided;
  builder.into(builder, destination, expr.right);
  goto(builder, join, span);
  builder.block = join;
}
