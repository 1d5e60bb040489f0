/** Proves the predicates that a body relies on once more, now that regions and the contents of futures are known. */
import { predicatesOf } from "../../collect/collect.ts";
import type { Definition } from "../../hir/hir.ts";
import { createInfer } from "../../infer/infer.ts";
import {
  callTraitOf,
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
import { checkNotLending } from "./lending.ts";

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
  const { cx } = regions;
  // A direct call goes through `Fn` or `FnMut` whatever sort of closure it calls.
  const isDirectCall = def.parent?.kind === "trait" && callTraitOf(cx, def.parent) !== null;
  for (const clause of predicatesOf(cx, def)) {
    if (clause.kind === "trait" && clause.trait === cx.lang("sized")) continue;
    const predicate = substitutePredicate(clause, args);
    if (!isDirectCall) checkNotLending(cx, predicate);
    requirePredicate(regions, predicate, cause);
  }
}
