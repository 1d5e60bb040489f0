/** Turns subtyping between two types of the same shape into constraints between their regions. */
import { capturedArgsOf } from "../../collect/collect.ts";
import type { GenericParam } from "../../hir/hir.ts";
import { haveSameConstructor } from "../../infer/constructors.ts";
import { childrenOf } from "../../types/children.ts";
import { binderInstantiation, binderOf, foldArgs } from "../../types/fold.ts";
import {
  type GenericArg,
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_FREE_REGION,
  type Region,
  type Type,
} from "../../types/type.ts";
import { builtinVariance, composeVariance, type Variance, variancesOf } from "../variance.ts";
import { type Cause, hasRegions, newRegion, type Regions, requireOutlives } from "./graph.ts";

export function subtype(regions: Regions, sub: Type, sup: Type, cause: Cause): void {
  relate(regions, sub, sup, "covariant", cause);
}

export function equateArgs(regions: Regions, left: GenericArgs, right: GenericArgs, cause: Cause): void {
  for (const [index, arg] of left.entries()) relate(regions, arg, right[index], "invariant", cause);
}

/** Type checking has shown that the shapes agree. Where they differ all the same, as around an error, nothing follows. */
export function relate(
  regions: Regions,
  a: GenericArg,
  b: GenericArg | undefined,
  variance: Variance,
  cause: Cause,
): void {
  if (!b || a === b || variance === "bivariant" || !hasRegions(a)) return;
  if (!((a.flags | b.flags) & (HAS_FREE_REGION | HAS_BOUND_REGION))) return;
  if (a.kind === "region" || b.kind === "region") {
    if (a.kind !== "region" || b.kind !== "region") return;
    if (variance !== "contravariant") requireOutlives(regions, a, b, cause);
    if (variance !== "covariant") requireOutlives(regions, b, a, cause);
    return;
  }
  if (!haveSameConstructor(a, b)) return;
  if (binderOf(a).length > 0 || binderOf(b).length > 0) relateHigherRanked(regions, a, b, variance, cause);
  else if (a.kind === "opaque" && b.kind === "opaque") {
    equateArgs(regions, capturedArgsOf(regions.cx, a), capturedArgsOf(regions.cx, b), cause);
  } else relateChildren(regions, a, childrenOf(a), childrenOf(b), variance, cause);
}

function relateChildren(
  regions: Regions,
  type: Type,
  left: GenericArgs,
  right: GenericArgs,
  variance: Variance,
  cause: Cause,
): void {
  const declared = type.kind === "adt" && variance !== "invariant" ? variancesOf(regions.cx, type.def) : null;
  for (const [index, child] of left.entries()) {
    const inner = declared?.[index] ?? builtinVariance(type, index, left.length);
    relate(regions, child, right[index], composeVariance(variance, inner), cause);
  }
}

function instantiatedChildren(type: Type, regionFor: (param: GenericParam) => Region): GenericArgs {
  return foldArgs(childrenOf(type), binderInstantiation(binderOf(type), regionFor));
}

/** `sub` is a subtype of `sup` if, for all choices of the regions that `sup` binds, some choice for `sub` fits. */
function relateHigherRanked(regions: Regions, a: Type, b: Type, variance: Variance, cause: Cause): void {
  const check = (sub: Type, sup: Type): void => {
    const general = instantiatedChildren(sup, () => newRegion(regions, { kind: "placeholder", cause, bound: null }));
    const chosen = instantiatedChildren(sub, () => newRegion(regions));
    relateChildren(regions, sub, chosen, general, variance === "invariant" ? variance : "covariant", cause);
  };
  if (variance !== "contravariant") check(a, b);
  if (variance !== "covariant") check(b, a);
}
