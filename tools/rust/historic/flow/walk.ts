/** Visits typed expressions and patterns, for the checks that need no order of evaluation. */
import type { Expression, Pattern, Statement } from "../types/typed.ts";
import { childrenOf, subpatternsOf } from "../types/typed-parts.ts";

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };
export type BindingPattern = Pattern & { kind: "binding" };
export type LetStatement = Statement & { kind: "let" };

/** Parents come before their children. */
export function forEachExpression(
  root: Expression,
  visit: (expression: Expression, parent: Expression | null) => void,
): void {
  const descend = (expression: Expression, parent: Expression | null): void => {
    visit(expression, parent);
    for (const child of childrenOf(expression)) descend(child, expression);
  };
  descend(root, null);
}

export function bindingsOf(pattern: Pattern): BindingPattern[] {
  const inner = subpatternsOf(pattern).flatMap(bindingsOf);
  return pattern.kind === "binding" ? [pattern, ...inner] : inner;
}

/** The expression as it was written, without what was put around it to change the kind of a function. */
export function uncoerced(expression: Expression): Expression {
  const isCoerced = expression.kind === "coerce" && expression.coercion.kind === "function";
  return isCoerced ? uncoerced(expression.operand) : expression;
}

/** Whether the callee is a method, which takes the receiver as its first argument. */
export function isMethod(callee: Expression): boolean {
  return callee.kind === "function" && callee.definition.node.self !== null;
}
