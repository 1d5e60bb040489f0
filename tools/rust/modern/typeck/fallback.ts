/** The types that variables get when nothing constrains them, and the lints about code that relies on that. */
import type { Expression } from "../hir/hir.ts";
import { probe, shallowResolve, unify, unresolvedVariables } from "../infer/infer.ts";
import { evaluate, pendingObligations } from "../traits/traits.ts";
import { ERROR, F64, I32, NEVER, UNIT } from "../types/intern.ts";
import type { Type } from "../types/type.ts";
import { type Checker, hasErrors, isTypeVariable, selectObligations } from "./checker.ts";

/** A literal that nothing constrains is `i32` or `f64`, and a value that never comes is `()`, or `!` from 2024 on. */
export function applyFallback(checker: Checker): void {
  const { infer, owner } = checker;
  selectObligations(checker);
  for (const variable of unresolvedVariables(infer)) {
    if (hasErrors(checker)) unify(infer, variable, ERROR);
    else if (variable.sort !== "general") unify(infer, variable, variable.sort === "int" ? I32 : F64);
  }
  const diverging = checker.divergingVariables.map((type) => shallowResolve(infer, type)).filter(isTypeVariable);
  const fallback = owner.crate.edition === "2024" ? NEVER : UNIT;
  if (diverging.length > 0 && !owner.crate.isLibrary) {
    lintFlowIntoUnsafe(checker, diverging);
    if (fallback === UNIT) lintDependenceOnUnit(checker, diverging);
  }
  for (const variable of diverging) unify(infer, variable, fallback);
  selectObligations(checker);
}

function lintDependenceOnUnit({ cx, infer, fulfillment, owner }: Checker, diverging: readonly Type[]): void {
  const failsWith = (fallback: Type): boolean =>
    probe(infer, () => {
      for (const variable of diverging) unify(infer, variable, fallback);
      return pendingObligations(fulfillment).some((obligation) => evaluate(infer, obligation) === "fails");
    });
  if (!failsWith(NEVER) || failsWith(UNIT)) return;
  cx.lint({
    code: "dependency_on_unit_never_type_fallback",
    message: "this function depends on never type fallback being `()`",
    span: owner.span,
    help: "specify the types explicitly",
  });
}

function isUnsafeOperation({ infer, results }: Checker, expression: Expression): boolean {
  if (expression.kind === "deref")
    return shallowResolve(infer, results.types.get(expression.operand) ?? ERROR).kind === "pointer";
  const callee = expression.kind === "call" ? results.paths.get(expression.callee) : results.callees.get(expression);
  return callee?.def.kind === "function" && callee.def.item().isUnsafe;
}

function lintFlowIntoUnsafe(checker: Checker, diverging: readonly Type[]): void {
  for (const [node, type] of checker.results.types) {
    if (!("kind" in node) || (node.kind !== "call" && node.kind !== "methodCall" && node.kind !== "deref")) continue;
    if (!diverging.includes(shallowResolve(checker.infer, type)) || !isUnsafeOperation(checker, node)) continue;
    checker.cx.lint({
      code: "never_type_fallback_flowing_into_unsafe",
      message: "never type fallback affects this `unsafe` operation",
      span: node.span,
      help: "specify the type explicitly",
    });
  }
}
