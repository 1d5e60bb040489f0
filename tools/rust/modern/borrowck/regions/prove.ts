/** Finds what a predicate asks of regions, given that it holds when they are ignored. */
import { predicatesOf } from "../../collect/collect.ts";
import type { Definition, GenericParam } from "../../hir/hir.ts";
import { exactKey } from "../../traits/cache.ts";
import { aliasBounds, callTraitOf, implSourceOf, langNameOf, objectTraits } from "../../traits/traits.ts";
import { flagsOf, predicateParts } from "../../types/children.ts";
import {
  ERASE_FREE_REGIONS,
  foldArgs,
  foldPredicate,
  instantiatePredicate,
  substitutePredicate,
} from "../../types/fold.ts";
import { typeAt } from "../../types/intern.ts";
import {
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_FREE_REGION,
  HAS_PARAM,
  type Predicate,
  type TraitRef,
} from "../../types/type.ts";
import { type Cause, idOf, newRegion, type Regions } from "./graph.ts";
import {
  bestAssumption,
  clauseAt,
  instantiateCallable,
  instantiateImpl,
  instantiationToFit,
  isSameButForRegions,
  proveBinding,
  regionNormalizer,
} from "./normalize.ts";
import { asOutlives, requireTypeOutlives } from "./outlives.ts";
import { equateArgs } from "./relate.ts";

/** The deepest nesting of a proof. Only an inductive cycle goes deeper, and type checking reports those. */
const DEEPEST_PROOF = 128;

export function proveClausesOf(regions: Regions, def: Definition, args: GenericArgs, cause: Cause, depth = 0): void {
  for (const clause of predicatesOf(regions.cx, def)) {
    if (!isIndifferentToRegions(regions, clause)) prove(regions, substitutePredicate(clause, args), cause, depth);
  }
}

function isIndifferentToRegions({ cx }: Regions, predicate: Predicate): boolean {
  return predicate.kind === "trait" && (predicate.trait.item().isAuto || langNameOf(cx, predicate.trait) === "sized");
}

/** Proves a predicate, which need not be normalised. */
export function prove(regions: Regions, general: Predicate, cause: Cause, depth = 0): void {
  const flags = flagsOf(predicateParts(general));
  if (!(flags & (HAS_FREE_REGION | HAS_BOUND_REGION | HAS_PARAM)) || depth > DEEPEST_PROOF) return;
  if (isIndifferentToRegions(regions, general)) return;
  const instance = instantiatePredicate(general, () =>
    newRegion(regions, { kind: "placeholder", cause, bound: general }),
  );
  const predicate = foldPredicate(instance, regionNormalizer(regions, cause));
  const outlives = asOutlives(predicate);
  if (outlives) requireTypeOutlives(regions, outlives.longer, idOf(outlives.shorter), cause);
  else if (predicate.kind === "projection") proveBinding(regions, predicate, cause);
  else if (predicate.kind === "trait") proveTrait(regions, predicate, cause, depth);
}

function proveTrait(regions: Regions, goal: TraitRef, cause: Cause, depth: number): void {
  const { cx, env, proven } = regions;
  const key = `${exactKey(goal.trait, goal.args)}:${goal.args.map((arg) => (arg.kind === "region" ? arg.id : ""))}`;
  if (proven.has(key)) return;
  proven.add(key);
  const source = implSourceOf(cx, env, { trait: goal.trait, args: foldArgs(goal.args, ERASE_FREE_REGIONS) });
  if (!source) return;
  if (source.kind === "impl") {
    const args = instantiateImpl(regions, source.impl, source.args, goal, cause);
    proveClausesOf(regions, source.impl, args, cause, depth + 1);
  } else if (source.kind === "builtin") {
    if (callTraitOf(cx, goal.trait)) instantiateCallable(regions, goal, cause);
  } else {
    const assumption = bestAssumption(assumptionsFor(regions, goal, source.kind, cause), goal.args);
    if (!assumption) return;
    const fitted = instantiationToFit(regions, assumption.bound, assumption.args, goal.args);
    equateArgs(
      regions,
      foldArgs(foldArgs(assumption.args, fitted), regionNormalizer(regions, cause)),
      goal.args,
      cause,
    );
  }
}

function assumptionsFor(
  regions: Regions,
  goal: TraitRef,
  source: "param" | "aliasBound" | "object",
  cause: Cause,
): { args: GenericArgs; bound: readonly GenericParam[] }[] {
  const { cx, env } = regions;
  const self = typeAt(goal.args, 0);
  const isOfTrait = (predicate: Predicate): boolean => predicate.kind === "trait" && predicate.trait === goal.trait;
  const fits = ({ args }: { args: GenericArgs }): boolean =>
    isSameButForRegions(source === "param" ? args : foldArgs(args, regionNormalizer(regions, cause)), goal.args);
  if (source === "object" && self.kind === "dyn") {
    const provided = objectTraits(cx, self).filter(({ trait }) => trait === goal.trait);
    return provided.map(({ args }) => ({ args, bound: self.bound })).filter(fits);
  }
  const predicates =
    source === "param"
      ? env.predicates.flatMap((clause, index) => (isOfTrait(clause) ? [clauseAt(regions, index)] : []))
      : aliasBounds(cx, self, isOfTrait);
  return predicates.filter((predicate) => predicate.kind === "trait").filter(fits);
}
