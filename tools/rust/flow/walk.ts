/** Visits typed expressions and patterns, for the checks that need no order of evaluation. */
import type { Expression, Pattern, Statement } from "../types/typed.ts";

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };
export type BindingPattern = Pattern & { kind: "binding" };
export type LetStatement = Statement & { kind: "let" };

/** In source order, with the bodies of closures and of an object's methods. */
export function childrenOf(expression: Expression): Expression[] {
  return slotsOf(expression).filter((child) => child !== null);
}

function slotsOf(expression: Expression): (Expression | null)[] {
  switch (expression.kind) {
    case "literal":
    case "variable":
    case "static":
    case "function":
    case "constructor":
    case "break":
    case "continue":
      return [];
    case "field":
      return [expression.base];
    case "index":
      return [expression.base, expression.index];
    case "dereference":
      return [expression.pointer];
    case "compound":
      return [...expression.fields.map((field) => field.value), expression.base];
    case "vector":
      return expression.elements;
    case "repeat":
      return [expression.element];
    case "allocate":
    case "return":
      return [expression.value];
    case "borrow":
      return [expression.place];
    case "unary":
    case "cast":
    case "coerce":
    case "copy":
    case "move":
      return [expression.operand];
    case "binary":
    case "logical":
    case "swap":
      return [expression.left, expression.right];
    case "assign":
    case "update":
      return [expression.target, expression.value];
    case "call":
    case "bind":
      return [expression.callee, ...expression.arguments];
    case "closure":
      return [expression.closure.body];
    case "object":
      return [
        ...expression.fields.map((field) => field.value),
        ...expression.methods.map((method) => method.closure.body),
        expression.inner,
      ];
    case "objectMethod":
      return [expression.object];
    case "block":
      return [...expression.statements.map(expressionIn), expression.tail];
    case "if":
      return [expression.condition, expression.consequent, expression.alternative];
    case "match":
      return [expression.scrutinee, ...expression.arms.flatMap((arm) => [arm.guard, arm.body])];
    case "while":
      return [expression.condition, expression.body];
    case "doWhile":
      return [expression.body, expression.condition];
    case "loop":
      return [expression.body];
    case "for":
      return [expression.sequence, expression.body];
    case "fail":
      return [expression.message];
    case "log":
      return [expression.level, expression.value];
    case "assert":
      return [expression.condition];
    case "check":
      return [expression.predicate];
  }
}

function expressionIn(statement: Statement): Expression | null {
  return statement.kind === "let" ? statement.value : statement.expression;
}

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

export function subpatternsOf(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "compound":
      return pattern.fields;
    case "dereference":
      return [pattern.target];
    case "vector":
      return [...pattern.before, ...(pattern.rest ? [pattern.rest] : []), ...pattern.after];
    default:
      return [];
  }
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
