/** The one place that knows which expressions and patterns a checked node is made of. */
import type { Expression, Pattern } from "./typed.ts";

function withoutNulls<Part>(parts: (Part | null)[]): Part[] {
  return parts.filter((part) => part !== null);
}

/** In source order, with the bodies of closures and of an object's methods. */
export function childrenOf(expression: Expression): Expression[] {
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
      return withoutNulls([...expression.fields.map((field) => field.value), expression.base]);
    case "vector":
      return expression.elements;
    case "repeat":
      return [expression.element];
    case "allocate":
    case "return":
      return withoutNulls([expression.value]);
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
      return withoutNulls([expression.callee, ...expression.arguments]);
    case "closure":
      return [expression.closure.body];
    case "object":
      return withoutNulls([
        ...expression.fields.map((field) => field.value),
        ...expression.methods.map((method) => method.closure.body),
        expression.inner,
      ]);
    case "objectMethod":
      return [expression.object];
    case "block":
      return withoutNulls([
        ...expression.statements.map((statement) =>
          statement.kind === "let" ? statement.value : statement.expression,
        ),
        expression.tail,
      ]);
    case "if":
      return withoutNulls([expression.condition, expression.consequent, expression.alternative]);
    case "match":
      return withoutNulls([expression.scrutinee, ...expression.arms.flatMap((arm) => [arm.guard, arm.body])]);
    case "while":
      return [expression.condition, expression.body];
    case "doWhile":
      return [expression.body, expression.condition];
    case "loop":
      return [expression.body];
    case "for":
      return [expression.sequence, expression.body];
    case "fail":
      return withoutNulls([expression.message]);
    case "log":
      return [expression.level, expression.value];
    case "assert":
      return [expression.condition];
    case "check":
      return [expression.predicate];
  }
}

export function subpatternsOf(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return withoutNulls([pattern.subpattern]);
    case "compound":
      return pattern.fields;
    case "dereference":
      return [pattern.target];
    case "vector":
      return withoutNulls([...pattern.before, pattern.rest, ...pattern.after]);
    default:
      return [];
  }
}

export function isPlace({ kind }: Expression): boolean {
  return kind === "variable" || kind === "static" || kind === "field" || kind === "index" || kind === "dereference";
}
