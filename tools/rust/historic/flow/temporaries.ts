/** A temporary goes away with its statement, unless the form of a `let` shows that a variable will point into it. */
import type { Expression, Pattern } from "../types/typed.ts";
import { childrenOf, subpatternsOf } from "../types/typed-parts.ts";
import type { LetStatement } from "./walk.ts";

/** The expressions whose values last as long as the variables of the `let`. */
export function extendedTemporaries({ pattern, annotation, value }: LetStatement): Expression[] {
  if (!value) return [];
  const pointsIntoValue =
    bindsByReference(pattern) || (annotation?.kind === "pointer" && annotation.sigil === "borrowed");
  return [...(pointsIntoValue ? holdersOf(value) : []), ...borrowedBy(value)];
}

function bindsByReference(pattern: Pattern): boolean {
  if (pattern.kind === "binding") return pattern.mode.kind === "reference";
  if (pattern.kind === "dereference" && pattern.type.kind === "pointer" && pattern.type.sigil === "borrowed") {
    return false;
  }
  return subpatternsOf(pattern).some(bindsByReference);
}

/** Finds each `&` whose pointer plainly becomes part of the expression's value. */
function borrowedBy(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "borrow":
      return [...(expression.isImplicit ? [] : holdersOf(expression.place)), ...borrowedBy(expression.place)];
    case "dereference":
      return expression.isImplicit ? borrowedBy(expression.pointer) : [];
    case "compound":
      // `Some(&x)` has the form of a call, and a call may return anything.
      if (expression.constructor && expression.constructor.node.shape.style !== "named") return [];
      return expression.fields.flatMap((field) => borrowedBy(field.value));
    case "allocate":
    case "vector":
    case "cast":
    case "coerce":
      return childrenOf(expression).flatMap(borrowedBy);
    case "block":
      return expression.tail ? borrowedBy(expression.tail) : [];
    default:
      return [];
  }
}

/** The expression, and those on the way from it to the value that it is a part of. */
function holdersOf(expression: Expression): Expression[] {
  const holder = holderOf(expression);
  return holder ? [expression, ...holdersOf(holder)] : [expression];
}

function holderOf(expression: Expression): Expression | null {
  switch (expression.kind) {
    case "borrow":
      return expression.place;
    case "field":
    case "index":
      return expression.base;
    case "coerce":
      return expression.operand;
    case "dereference": {
      const { pointer } = expression;
      const isOverloaded = pointer.kind === "call" && pointer.form === "operator";
      return isOverloaded ? (pointer.arguments[0] ?? null) : pointer;
    }
    default:
      return null;
  }
}
