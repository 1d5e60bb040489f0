/** Records implicit steps. An overloaded `*x` or `x[i]` starts out shared, and becomes mutable once its use demands it. */
import { bug } from "../diagnostics/diagnostic.ts";
import { findMember } from "../hir/definitions.ts";
import type { Expression, ExpressionOf, FunctionDef, TraitDef } from "../hir/hir.ts";
import { shallowResolve } from "../infer/infer.ts";
import { evaluate, traitObligation } from "../traits/traits.ts";
import { refType } from "../types/intern.ts";
import type { GenericArgs, Type } from "../types/type.ts";
import { type Checker, isTypeVariable, recordedType, requireTrait } from "./checker.ts";
import type { Adjustment } from "./results.ts";

export function traitMethod(trait: TraitDef, name: string): FunctionDef {
  const method = findMember(trait, name, "value");
  return method?.kind === "function" ? method : bug(`no method ${name} in ${trait.name}`);
}

export function autoref(type: Type, mutable: boolean, isTwoPhase = false): Adjustment {
  return { kind: "borrow", mutable, isTwoPhase: mutable && isTwoPhase, target: refType(type, mutable) };
}

/** Whether the expression denotes a location rather than a value. */
export function isPlace(expression: Expression): boolean {
  if (expression.kind === "field" || expression.kind === "index" || expression.kind === "deref") return true;
  if (expression.kind !== "path" || expression.path.kind !== "resolved") return expression.kind === "error";
  const { resolution } = expression.path;
  return resolution.kind === "definition"
    ? resolution.def.kind === "static"
    : resolution.kind === "local" || resolution.kind === "error";
}

/** Where the trait is missing the place stays shared, and the borrow checker explains why it cannot be changed. */
function requireIfPossible(checker: Checker, trait: TraitDef, args: GenericArgs, { span }: Expression): boolean {
  if (evaluate(checker.infer, traitObligation(trait, args, span)) === "fails") return false;
  requireTrait(checker, trait, args, span);
  return true;
}

function makeAutoderefsMutable(checker: Checker, expression: Expression): void {
  let source = recordedType(checker, expression);
  for (const adjustment of checker.results.adjustments.get(expression) ?? []) {
    if (adjustment.kind === "overloadedDeref" && !adjustment.mutable) {
      adjustment.mutable = requireIfPossible(checker, checker.cx.lang("deref_mut"), [source], expression);
    }
    source = adjustment.target;
  }
}

function makeOperatorMutable(checker: Checker, place: ExpressionOf<"index" | "deref">, base: Expression): void {
  const { callees, adjustments } = checker.results;
  const callee = callees.get(place);
  const name = place.kind === "index" ? "index_mut" : "deref_mut";
  const trait = checker.cx.lang(name);
  if (!callee || callee.def.parent === trait || !requireIfPossible(checker, trait, callee.args, place)) return;
  callees.set(place, { def: traitMethod(trait, name), args: callee.args });
  const steps = (adjustments.get(base) ?? []).map((step): Adjustment => {
    if (step.target.kind !== "ref") return step;
    if (step.kind === "borrow") return autoref(step.target.target, true);
    return step.kind === "unsize" ? { kind: "unsize", target: refType(step.target.target, true) } : step;
  });
  adjustments.set(base, steps);
}

export function makePlaceMutable(checker: Checker, place: Expression): void {
  makeAutoderefsMutable(checker, place);
  if (place.kind === "field") makePlaceMutable(checker, place.base);
  if (place.kind !== "index" && place.kind !== "deref") return;
  const base = place.kind === "index" ? place.base : place.operand;
  makeOperatorMutable(checker, place, base);
  if (shallowResolve(checker.infer, recordedType(checker, base)).kind !== "pointer") makePlaceMutable(checker, base);
}

export function applyAdjustments(checker: Checker, expression: Expression, steps: readonly Adjustment[]): void {
  const last = steps.at(-1);
  if (!last) return;
  if (last.kind === "neverToAny" && isTypeVariable(shallowResolve(checker.infer, last.target))) {
    checker.divergingVariables.push(last.target);
  }
  const { adjustments } = checker.results;
  const earlier = adjustments.get(expression) ?? [];
  const neverReturns = earlier[0]?.kind === "neverToAny";
  adjustments.set(expression, neverReturns ? [{ kind: "neverToAny", target: last.target }] : [...earlier, ...steps]);
  if (steps.some((step) => (step.kind === "borrow" || step.kind === "rawBorrow") && step.mutable)) {
    makePlaceMutable(checker, expression);
  }
}
