/** Whether two impls could ever apply to the same types. */
import type { ImplDef } from "../hir/hir.ts";
import { haveSameConstructor } from "../infer/constructors.ts";
import { createInfer, freshArgs } from "../infer/infer.ts";
import { childrenOf, flagsOf } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import { binderOf, foldArgs, substituteArgs } from "../types/fold.ts";
import { type GenericArg, type GenericArgs, HAS_ERROR } from "../types/type.ts";
import { EMPTY_ENV } from "./cache.ts";
import { evaluateAll, solverFor } from "./evaluate.ts";
import { headerOf, matchImpl, requireImplClauses } from "./impls.ts";
import type { Obligation } from "./obligation.ts";

/** They overlap if their headers unify, unless a where-clause fails in a way that no other crate can change. */
export function implsOverlap(cx: Context, a: ImplDef, b: ImplDef): boolean {
  const headers = [headerOf(cx, a), headerOf(cx, b)] as const;
  if (flagsOf(headers.flat()) & HAS_ERROR || differInBinders(...headers)) return false;
  const infer = { ...createInfer(cx, EMPTY_ENV), isCoherence: true };
  const solver = solverFor(infer);
  const cause = { span: b.span, depth: 0 };
  const nested: Obligation[] = [];
  const argsOfA = freshArgs(infer, a, a.span);
  const header = foldArgs(substituteArgs(headers[0], argsOfA), solver.normalizer(solver, cause, nested));
  const argsOfB = matchImpl(solver, b, { args: header, cause }, nested);
  if (!argsOfB) return false;
  requireImplClauses(solver, a, argsOfA, cause, nested);
  requireImplClauses(solver, b, argsOfB, cause, nested);
  return evaluateAll(solver, nested) !== "fails";
}

/** `fn(&T)` and `fn(T)` are different types whatever `T` is, though unification takes no notice of their regions. */
function differInBinders(left: GenericArgs, right: GenericArgs): boolean {
  return left.some((a, index) => {
    const b: GenericArg | undefined = right[index];
    if (!b || a.kind === "region" || b.kind === "region" || !haveSameConstructor(a, b)) return false;
    return (binderOf(a).length === 0) !== (binderOf(b).length === 0) || differInBinders(childrenOf(a), childrenOf(b));
  });
}
