import { at } from "../diagnostics/diagnostic.ts";
import type { Body } from "../hir/hir.ts";
import type { Type } from "../types/type.ts";
import { type Checker, requireSized } from "./checker.ts";
import { coerceMany, completedType, pushValue } from "./coercion/coerce-many.ts";
import { hasType } from "./expectation.ts";
import { demandEqual } from "./mismatch.ts";
import { checkPattern } from "./patterns/patterns.ts";

/** Checks the parameters and the value of a function, closure or `async` block. */
export function checkCallableBody(
  checker: Checker,
  { params, value }: Body,
  inputs: readonly Type[],
  output: Type,
): void {
  const { returns: outerReturns, diverges } = checker;
  const returns = coerceMany(output);
  checker.returns = returns;
  checker.diverges = false;
  for (const [index, param] of params.entries()) {
    checkPattern(checker, param, at(inputs, index), true);
    requireSized(checker, at(inputs, index), param.span);
  }
  pushValue(checker, returns, value, checker.expression(value, hasType(output)));
  demandEqual(checker, value.span, output, completedType(returns));
  checker.returns = outerReturns;
  checker.diverges = diverges;
}
