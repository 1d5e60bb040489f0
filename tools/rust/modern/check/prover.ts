/** Proves predicates about an item's declaration, under what that item may assume. */
import type { Span } from "../../common/span.ts";
import { wellFormedPredicates } from "../collect/collect.ts";
import { createInfer, type Infer, type ParamEnv } from "../infer/infer.ts";
import {
  createFulfillment,
  normalize,
  normalizedObligation,
  type Obligation,
  register,
  reportTraitError,
  selectAll,
  type TraitError,
} from "../traits/traits.ts";
import type { Context } from "../types/context.ts";
import { eraseRegions } from "../types/fold.ts";
import type { GenericArg, Predicate, Type } from "../types/type.ts";

export interface Prover {
  infer: Infer;
  require: (predicate: Predicate, span: Span) => void;
  requireWellFormed: (type: GenericArg, span: Span) => void;
  normalized: (type: Type, span: Span) => Type;
}

/** Gives what could not be proved. Outlives predicates are left to the borrow checker. */
export function unproved(
  cx: Context,
  env: ParamEnv,
  state: (prover: Prover) => void,
): { infer: Infer; errors: TraitError[] } {
  const infer = createInfer(cx, env);
  const fulfillment = createFulfillment(infer);
  function require(predicate: Predicate, span: Span): void {
    if (predicate.kind !== "trait" && predicate.kind !== "projection") return;
    const nested: Obligation[] = [];
    for (const each of [normalizedObligation(infer, predicate, span, nested), ...nested]) register(fulfillment, each);
  }
  state({
    infer,
    require,
    requireWellFormed(type, span) {
      for (const predicate of wellFormedPredicates(cx, type, span)) require(predicate, span);
    },
    normalized(type, span) {
      const obligations: Obligation[] = [];
      const result = normalize(infer, eraseRegions(type), span, obligations);
      for (const each of obligations) register(fulfillment, each);
      return result;
    },
  });
  return { infer, errors: selectAll(fulfillment) };
}

export function prove(cx: Context, env: ParamEnv, state: (prover: Prover) => void): void {
  const errorsBefore = cx.errorCount();
  const { infer, errors } = unproved(cx, env, state);
  for (const error of errors) {
    if (error.kind !== "ambiguous" || cx.errorCount() === errorsBefore) reportTraitError(infer, error);
  }
}
