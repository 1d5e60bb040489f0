/** Finds the one type to which all branches, elements or returned values coerce. */
import type { Span } from "../../../common/span.ts";
import type { Expression } from "../../hir/hir.ts";
import { shallowResolve, unify } from "../../infer/infer.ts";
import { ERROR, fnPointerType, NEVER, UNIT } from "../../types/intern.ts";
import type { Type } from "../../types/type.ts";
import { applyAdjustments } from "../adjustments.ts";
import { closureSignature, mentionsOuterVariable, pointerTo } from "../callables.ts";
import { type Checker, type CoerceMany, normalized, registerAll, resolveWithObligations } from "../checker.ts";
import { type MismatchWording, reportMismatch } from "../mismatch.ts";
import { findCoercion, tryCoerce, valueSpan } from "./coerce.ts";

export function coerceMany(expected: Type): CoerceMany {
  return { expected, merged: null, expressions: [] };
}

export function mergedType(many: CoerceMany): Type {
  return many.merged ?? many.expected;
}

/** If nothing gave a value, the whole never does. */
export function completedType(many: CoerceMany): Type {
  return many.merged ?? NEVER;
}

function asFnPointer(checker: Checker, type: Type, span: Span): Type | null {
  if (type.kind === "fnItem") return normalized(checker, pointerTo(checker, type), span);
  return type.kind === "closure" && !mentionsOuterVariable(type.def)
    ? fnPointerType(closureSignature(checker, type))
    : null;
}

/** The type to which both the earlier expressions and the new one can be coerced. */
function commonType(checker: Checker, many: CoerceMany, expression: Expression, found: Type): Type | null {
  const { span } = expression;
  const previous = resolveWithObligations(checker, mergedType(many));
  if (tryCoerce(checker, expression, found, previous)) return previous;
  const next = shallowResolve(checker.infer, found);
  // Two different functions have a function pointer in common.
  const pointer = asFnPointer(checker, previous, span) && asFnPointer(checker, next, span);
  const target = pointer ?? next;
  const coercion = findCoercion(checker, previous, target, span);
  if (!coercion || (pointer && !tryCoerce(checker, expression, next, pointer))) return null;
  registerAll(checker, coercion.obligations);
  for (const earlier of many.expressions)
    applyAdjustments(
      checker,
      earlier,
      coercion.adjustments.map((step) => ({ ...step })),
    );
  return target;
}

/** `wording` is for a value that disagrees with an earlier one, rather than with the expected type. */
export function pushValue(
  checker: Checker,
  many: CoerceMany,
  expression: Expression,
  found: Type,
  wording: MismatchWording = {},
): void {
  if (found === ERROR || many.merged === ERROR) {
    many.merged = ERROR;
    return;
  }
  const isFirst = many.merged === null;
  const first = isFirst && tryCoerce(checker, expression, found, many.expected) ? many.expected : null;
  const merged = isFirst ? first : commonType(checker, many, expression, found);
  if (!merged)
    reportMismatch(
      checker,
      isFirst ? valueSpan(expression) : branchSpan(expression),
      mergedType(many),
      found,
      isFirst ? {} : wording,
    );
  many.merged = merged ?? ERROR;
  many.expressions.push(expression);
}

/** A branch without a value is blamed on its last statement. */
function branchSpan(expression: Expression): Span {
  if (expression.kind !== "block") return valueSpan(expression);
  return expression.tail ? branchSpan(expression.tail) : (expression.statements.at(-1)?.span ?? expression.span);
}

/** For a `return`, `break` or block without a value, and a missing `else`. */
export function pushUnit(checker: Checker, many: CoerceMany, span: Span, wording: MismatchWording = {}): void {
  const agrees = unify(checker.infer, mergedType(many), UNIT);
  if (!agrees) reportMismatch(checker, span, mergedType(many), UNIT, wording);
  many.merged = agrees ? mergedType(many) : ERROR;
}
