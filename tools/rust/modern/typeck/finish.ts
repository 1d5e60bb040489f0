/** What follows the walk over a body: fallback, deferred checks, closures' captures, and the last obligations. */

import { sizedPredicate } from "../collect/bounds.ts";
import { required } from "../diagnostics/diagnostic.ts";
import { resolve, unify } from "../infer/infer.ts";
import { evaluate, reportTraitError, selectAll, traitObligation } from "../traits/traits.ts";
import { constType, ERROR, tupleType, UNIT } from "../types/intern.ts";
import { CLOSURE_KINDS, type Type } from "../types/type.ts";
import { reportAmbiguity } from "./ambiguity.ts";
import { analyzeCaptures } from "./captures/captures.ts";
import { type Checker, hasErrors, requirePredicate, selectObligations } from "./checker.ts";
import { applyFallback } from "./fallback.ts";
import { restoreBuiltinOperators } from "./writeback.ts";

function analyzeClosures(checker: Checker): void {
  const { cx, infer, results } = checker;
  const view = {
    results,
    resolve: (type: Type): Type => resolve(infer, type),
    isCopy: (type: Type): boolean =>
      evaluate(infer, traitObligation(cx.lang("copy"), [type], checker.owner.span)) === "holds",
  };
  for (const { def, expectedKind, deferredCalls } of checker.closures) {
    const type = required(results.closureTypes.get(def), "type of a closure");
    const { kind, captures, upvarTypes } = analyzeCaptures(cx, infer.env, view, def, expectedKind);
    results.captures.set(def, captures);
    if (type.kind === "closure") unify(infer, type.closureKind, constType(CLOSURE_KINDS.indexOf(kind)));
    if (type.kind === "closure" || type.kind === "coroutine") unify(infer, type.upvars, tupleType(upvarTypes));
    for (const finishCall of deferredCalls) finishCall(expectedKind ?? kind);
  }
}

const ALWAYS_SIZED: ReadonlySet<Type["kind"]> = new Set([
  "bool",
  "char",
  "int",
  "float",
  "ref",
  "pointer",
  "never",
  "array",
  "fnItem",
  "fnPointer",
  "closure",
  "coroutine",
  "error",
  "infer",
]);

function requireSizedTypes(checker: Checker): void {
  const seen = new Set<Type>([UNIT]);
  for (const { type: written, span, code } of checker.mustBeSized) {
    const type = resolve(checker.infer, written);
    if (!ALWAYS_SIZED.has(type.kind) && !seen.has(type))
      requirePredicate(checker, sizedPredicate(checker.cx, type, span), span, code ? { code } : {});
    seen.add(type);
  }
}

function reportRemainingObligations(checker: Checker): void {
  const errors = selectAll(checker.fulfillment);
  for (const error of errors) if (error.kind !== "ambiguous") reportTraitError(checker.infer, error);
  if (!hasErrors(checker)) reportAmbiguity(checker, errors);
}

export function finishInference(checker: Checker): void {
  applyFallback(checker);
  for (const check of checker.afterFallback) check();
  selectObligations(checker);
  requireSizedTypes(checker);
  restoreBuiltinOperators(checker);
  const isSound = !hasErrors(checker) && ![...checker.results.types.values()].includes(ERROR);
  if (isSound) analyzeClosures(checker);
  reportRemainingObligations(checker);
}
