/** Proves the predicates that a body relies on once more, now that regions and the contents of futures are known. */
import { predicatesOf } from "../../collect/collect.ts";
import type { Definition } from "../../hir/hir.ts";
import { createInfer } from "../../infer/infer.ts";
import {
  createFulfillment,
  normalizer,
  type Obligation,
  obligation,
  register,
  reportTraitError,
  selectWherePossible,
} from "../../traits/traits.ts";
import { childrenOf, predicateParts } from "../../types/children.ts";
import { ERASE_FREE_REGIONS, foldPredicate, substitutePredicate } from "../../types/fold.ts";
import { type GenericArg, type GenericArgs, HAS_LOCAL, type Predicate } from "../../types/type.ts";
import type { Cause, Regions } from "../regions/graph.ts";
import { prove } from "../regions/prove.ts";

/** Type checking has to assume auto traits for these, since what they hold may not be known until it ends. */
function hidesContents(arg: GenericArg): boolean {
  if (arg.kind === "region" || !(arg.flags & HAS_LOCAL)) return false;
  if (arg.kind === "coroutine" || (arg.kind === "opaque" && arg.def.item().isAsyncFunction)) return true;
  return childrenOf(arg).some(hidesContents);
}

function recheck({ cx, env }: Regions, predicate: Predicate, { span }: Cause): void {
  const infer = createInfer(cx, env);
  const fulfillment = createFulfillment(infer);
  const obligations: Obligation[] = [];
  const erased = foldPredicate(
    { ...foldPredicate(predicate, ERASE_FREE_REGIONS), bound: [] },
    normalizer(infer, span, obligations),
  );
  for (const each of [...obligations, obligation(erased, span)]) register(fulfillment, each);
  for (const error of selectWherePossible(fulfillment)) reportTraitError(infer, error);
}

export function requirePredicate(regions: Regions, predicate: Predicate, cause: Cause): void {
  if (predicate.kind === "trait" && predicateParts(predicate).some(hidesContents)) recheck(regions, predicate, cause);
  prove(regions, predicate, cause);
}

export function requireClausesOf(regions: Regions, def: Definition, args: GenericArgs, cause: Cause): void {
  const sized = regions.cx.lang("sized");
  for (const clause of predicatesOf(regions.cx, def)) {
    if (clause.kind !== "trait" || clause.trait !== sized)
      requirePredicate(regions, substitutePredicate(clause, args), cause);
  }
}
